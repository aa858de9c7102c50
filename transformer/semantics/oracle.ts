// The questions that are put to a type checker. Each generation of TypeScript answers them in its own way.

import type * as ts from "typescript";

export interface Sym {
  readonly name: string;
  readonly flags: ts.SymbolFlags;
}

export interface Type {
  readonly flags: ts.TypeFlags;
  /** Of a literal type. */
  readonly value?: unknown;
}

export interface Signature {
  readonly parameters: readonly Sym[];
  readonly returnType: Type;
}

export interface Tuple {
  readonly elementFlags: readonly ts.ElementFlags[];
  readonly fixedLength: number;
}

export interface Oracle {
  /** For the name of a shorthand property, the variable. */
  symbolAt(node: ts.Node): Sym | undefined;
  variableInScope(name: string, place: ts.Node): Sym | undefined;
  declarationsOf(symbol: Sym): readonly ts.Node[];
  /** Those outside declaration files, which alone have decorators. */
  sourceDeclarationsOf(symbol: Sym): readonly ts.Node[];
  /** Of the files that declare it. */
  pathsOf(symbol: Sym): readonly string[];
  /** Whether the standard library declares it. */
  isStandard(symbol: Sym): boolean;
  parentOf(member: Sym): Sym | undefined;
  /** The properties that a spread, an intersection or a mapped type has taken this one from, or else itself. */
  rootsOf(property: Sym): readonly Sym[];
  /** One step along an import or a re-export. */
  aliasTarget(alias: Sym): Sym | undefined;
  exportOf(module: Sym, name: string): Sym | undefined;
  /** With what `export *` adds. None for a script. */
  exportsOf(file: ts.SourceFile): readonly Sym[];
  /** For each file, whether it is a module and not a script. */
  areModules(paths: readonly string[]): boolean[];
  /** All of the program's but declaration files. */
  ownFiles(): readonly ts.SourceFile[];
  /** Those whose text passes `mayHaveMarkedAlias`, declaration files too. */
  filesWithMarkedAliases(): readonly ts.SourceFile[];
  fileAt(path: string): ts.SourceFile | undefined;
  /** Of each copy of this package that the program has. */
  packageExports(): readonly Sym[];
  constantOf(member: ts.EnumMember): string | number | undefined;

  typeAt(node: ts.Node): Type;
  typeOf(symbol: Sym): Type;
  symbolOf(type: Type): Sym | undefined;
  aliasOf(type: Type): Sym | undefined;
  /** The same for `Box<A>` and `Box<B>`. */
  originOf(type: Type): unknown;
  /** Of `true` or `false`. */
  isTrue(literal: Type): boolean;
  /** Of a union or an intersection. */
  membersOf(type: Type): readonly Type[];
  /** The members of a union as they were joined: those of `Status | undefined` are `Status` and `undefined`. */
  partsOf(union: Type): readonly Type[];
  constraintOf(type: Type): Type | undefined;
  propertiesOf(type: Type): readonly Sym[];
  isCallable(type: Type): boolean;
  signatureOf(type: Type): Signature | undefined;
  /** Those of the signature that a call or a `new` resolves to. */
  parametersAt(call: ts.CallExpression | ts.NewExpression): readonly Sym[];
  indexesOf(type: Type): readonly { readonly key: Type; readonly value: Type }[];
  /** Empty unless it is an instance of a generic class, interface or tuple. A `this` type may follow them. */
  typeArgumentsOf(type: Type): readonly Type[];
  aliasArgumentsOf(type: Type): readonly Type[];
  tupleOf(type: Type): Tuple | undefined;
  isAssignable(source: Type, target: Type): boolean;
  /** With literals widened. */
  textOf(type: Type): string;

  /** Where a question costs a trip to another process: asks in bulk what will be asked of these nodes. */
  readonly prefetch?: {
    symbols(nodes: readonly ts.Node[]): void;
    /** `isDeep` goes on into what their values hold. */
    types(nodes: readonly ts.Node[], isDeep: boolean): void;
    /** For names of variables and properties. */
    declaredTypes(names: readonly ts.Node[]): void;
  };
}
