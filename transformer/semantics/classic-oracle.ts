import type * as ts from "typescript";
import { cached } from "../collections.js";
import { mayHaveMarkedAlias } from "../marks/comments.js";
import { isPackage, specifiersOf } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import type { Oracle, Sym, Type } from "./oracle.js";

const asSymbol = (symbol: Sym): ts.Symbol => symbol as ts.Symbol;
const asType = (type: Type): ts.Type => type as ts.Type;

/** Programs share the files that an edit has left alone. */
const searched = new WeakMap<ts.SourceFile, boolean>();
const hasMarkedAlias = (file: ts.SourceFile): boolean => cached(searched, file, () => mayHaveMarkedAlias(file.text));

/** TypeScript 5 and 6, in this process. */
export function classicOracle(ts: TypeScript, program: ts.Program): Oracle {
  const checker = program.getTypeChecker();
  const declarationsOf = (symbol: Sym): readonly ts.Node[] => asSymbol(symbol).declarations ?? [];
  const isReference = (type: Type): boolean => ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
  return {
    symbolAt: (node) =>
      ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node),
    variableInScope: (name, place) => checker.resolveName(name, place, ts.SymbolFlags.Value, true),
    declarationsOf,
    sourceDeclarationsOf: (symbol) => declarationsOf(symbol).filter((node) => !node.getSourceFile().isDeclarationFile),
    pathsOf: (symbol) => declarationsOf(symbol).map((node) => node.getSourceFile().fileName),
    isStandard: (symbol) =>
      declarationsOf(symbol).some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile())),
    parentOf(member) {
      const name = ts.getNameOfDeclaration(declarationsOf(member)[0]?.parent as ts.Declaration | undefined);
      return name && checker.getSymbolAtLocation(name);
    },
    rootsOf: (property) => checker.getRootSymbols(asSymbol(property)),
    aliasTarget: (alias) => checker.getImmediateAliasedSymbol(asSymbol(alias)),
    exportOf: (module, name) => checker.tryGetMemberInModuleExports(name, asSymbol(module)),
    exportsOf(file) {
      const module = checker.getSymbolAtLocation(file);
      return module ? checker.getExportsOfModule(module) : [];
    },
    areModules: (paths) =>
      paths.map((path) => {
        const file = program.getSourceFile(path) as (ts.SourceFile & { symbol?: unknown }) | undefined;
        return file?.symbol !== undefined;
      }),
    ownFiles: () => program.getSourceFiles().filter((file) => !file.isDeclarationFile),
    filesWithMarkedAliases: () =>
      program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file) && hasMarkedAlias(file)),
    fileAt: (path) => program.getSourceFile(path),
    packageExports() {
      const specifiers = program.getSourceFiles().flatMap((file) => specifiersOf(file).filter(isPackage));
      const modules = new Set(specifiers.map((specifier) => checker.getSymbolAtLocation(specifier)));
      return [...modules].flatMap((module) => (module ? checker.getExportsOfModule(module) : []));
    },
    constantOf: (member) => checker.getConstantValue(member),

    typeAt: (node) => checker.getTypeAtLocation(node),
    typeOf: (symbol) => checker.getTypeOfSymbol(asSymbol(symbol)),
    symbolOf: (type) => asType(type).getSymbol(),
    aliasOf: (type) => asType(type).aliasSymbol,
    isTrue: (literal) => (literal as { intrinsicName?: string }).intrinsicName === "true",
    originOf: (type) => asType(type).aliasSymbol ?? asType(type).getSymbol() ?? type,
    membersOf: (type) => (type as ts.UnionType).types,
    partsOf(union) {
      const { origin, types } = union as ts.UnionType & { origin?: ts.Type };
      return origin?.isUnion() ? origin.types : types;
    },
    constraintOf: (type) => checker.getBaseConstraintOfType(asType(type)),
    propertiesOf: (type) => asType(type).getProperties(),
    isCallable: (type) => asType(type).getCallSignatures().length + asType(type).getConstructSignatures().length > 0,
    signatureOf(type) {
      const [signature] = asType(type).getCallSignatures();
      return signature && { parameters: signature.parameters, returnType: signature.getReturnType() };
    },
    parametersAt: (call) => checker.getResolvedSignature(call)?.parameters ?? [],
    indexesOf: (type) =>
      checker.getIndexInfosOfType(asType(type)).map((index) => ({ key: index.keyType, value: index.type })),
    typeArgumentsOf: (type) => (isReference(type) ? checker.getTypeArguments(type as ts.TypeReference) : []),
    aliasArgumentsOf: (type) => asType(type).aliasTypeArguments ?? [],
    tupleOf: (type) => (checker.isTupleType(asType(type)) ? (type as ts.TupleTypeReference).target : undefined),
    isAssignable: (source, target) => checker.isTypeAssignableTo(asType(source), asType(target)),
    textOf: (type) => checker.typeToString(checker.getBaseTypeOfLiteralType(asType(type))),
  };
}
