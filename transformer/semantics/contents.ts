import type * as ts from "typescript";
import type { Contents, StaticType, TypeKind } from "./static-type.js";

interface Types {
  readonly ts: typeof ts;
  readonly checker: ts.TypeChecker;
  alternatives(type: ts.Type): readonly StaticType[];
  declaredIn(type: ts.Type, member: string): string;
  isStandard(declaration: ts.Node): boolean;
}

export function contentsOf(types: Types, type: ts.Type, kind: TypeKind): Contents {
  const { ts, checker } = types;
  if (checker.isTupleType(type)) return tupleContents(types, type as ts.TupleTypeReference);
  if (kind === "list" || kind === "map") {
    // `forEach` says what any array, set or map holds, however it was subclassed.
    const [visitor] = signatureOf(types, type, "forEach")?.parameters ?? [];
    const [value, key] = (visitor && checker.getTypeOfSymbol(visitor).getCallSignatures()[0]?.parameters) ?? [];
    const typesOf = (symbol?: ts.Symbol): readonly StaticType[] =>
      symbol ? types.alternatives(checker.getTypeOfSymbol(symbol)) : [];
    return kind === "map" ? { keys: typesOf(key), values: typesOf(value) } : { items: typesOf(value) };
  }
  if (types.declaredIn(type, "deref") === "WeakRef") {
    return { items: types.alternatives(signatureOf(types, type, "deref")!.getReturnType()) };
  }
  const symbol = type.getSymbol();
  const isPlatformType =
    symbol && symbol.flags & ts.SymbolFlags.Interface && types.isStandard(symbol.declarations![0]!);
  if (kind === "function" || kind === "bytes" || (isPlatformType && !hasTypeArguments(type))) return {};

  const fields = new Map<string, readonly StaticType[]>();
  for (const property of type.getProperties()) {
    const isField = !(property.flags & ts.SymbolFlags.Method) && !property.name.startsWith("__@");
    if (isField && !fields.has(property.name))
      fields.set(property.name, types.alternatives(checker.getTypeOfSymbol(property)));
  }
  return { fields, others: checker.getIndexInfosOfType(type).flatMap((index) => types.alternatives(index.type)) };
}

function hasTypeArguments(type: ts.Type): boolean {
  return ((type as ts.TypeReference).target as ts.GenericType | undefined)?.typeParameters?.length !== undefined;
}

function signatureOf({ checker }: Types, type: ts.Type, method: string): ts.Signature | undefined {
  const symbol = type.getProperty(method);
  return symbol && checker.getTypeOfSymbol(symbol).getCallSignatures()[0];
}

/** From a rest element on, no position is fixed. */
function tupleContents(types: Types, type: ts.TupleTypeReference): Contents {
  const { elementFlags, fixedLength } = type.target;
  const elements = types.checker.getTypeArguments(type).slice(0, elementFlags.length);
  const places = elements.map((element, index) => {
    const alternatives = types.alternatives(element);
    const isSpread = elementFlags[index]! & types.ts.ElementFlags.Variadic;
    return isSpread ? alternatives.flatMap((list) => list.contents().items ?? list) : alternatives;
  });
  return { tuple: places.slice(0, fixedLength), items: places.slice(fixedLength).flat() };
}
