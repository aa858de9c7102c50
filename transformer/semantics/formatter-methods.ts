import type * as ts from "typescript";
import { cached } from "../collections.js";
import type { TypeScript } from "../typescript.js";
import type { Bindings } from "./bindings.js";
import type { Oracle, Sym } from "./oracle.js";

/** Knows our Formatter by the package's export of that name, and its builders as what the Formatter's methods return. */
export class FormatterMethods {
  private interfaces: ReadonlySet<Sym> | undefined;
  private readonly names = new Map<Sym, string | undefined>();

  constructor(
    private readonly ts: TypeScript,
    private readonly oracle: Oracle,
    private readonly bindings: Bindings,
  ) {}

  /** For a method of the Formatter or of a builder, its interface and its name: `DebugStruct.field`. */
  at(name: ts.MemberName): string | undefined {
    const method = this.oracle.symbolAt(name);
    if (method === undefined) return undefined;
    return cached(this.names, method, () => {
      const owner = this.oracle.isStandard(method) ? undefined : this.oracle.parentOf(method);
      const isOurs = owner !== undefined && (this.interfaces ??= this.findInterfaces()).has(owner);
      return isOurs ? `${owner.name}.${method.name}` : undefined;
    });
  }

  private findInterfaces(): Set<Sym> {
    const { ts, oracle } = this;
    const formatters = this.bindings.symbolsOfApi("Formatter").filter(({ flags }) => flags & ts.SymbolFlags.Interface);
    const builders = formatters
      .flatMap((formatter) => oracle.declarationsOf(formatter) as ts.InterfaceDeclaration[])
      .flatMap(({ members }) => members.flatMap((member) => (member as ts.MethodSignature).type ?? []))
      .filter((result) => ts.isTypeReferenceNode(result))
      .flatMap(({ typeName }) => oracle.symbolAt(typeName) ?? []);
    return new Set([...formatters, ...builders]);
  }
}
