import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as ts from "typescript";
import type * as native from "typescript-7/sync" with { "resolution-mode": "import" };
import type { Oracle, Sym, Type } from "../../transformer/semantics/oracle.js";
import { isCodePath, isDeclarationPath } from "../../transformer/syntax.js";
import { PACKAGE, type TypeScript } from "../../transformer/typescript.js";
import { ownManifest } from "../system/manifest.js";

/** Fetching ahead is only a saving, so it stops where a type's graph goes on. */
const MAX_WAVES = 100;
const MAX_PER_WAVE = 10_000;

const asSymbol = (symbol: Sym): native.Symbol => symbol as never;
const asType = (type: Type): native.Type => type as never;

/** A question whose answers are kept, and which can be put for many things in one trip. */
class Question<Subject, Answer> {
  private readonly answers = new Map<Subject, Answer>();

  constructor(private readonly askAll: (subjects: Subject[]) => readonly Answer[]) {}

  all(subjects: readonly Subject[]): Answer[] {
    const open = [...new Set(subjects.filter((subject) => !this.answers.has(subject)))];
    if (open.length > 0) this.askAll(open).forEach((answer, index) => this.answers.set(open[index]!, answer));
    return subjects.map((subject) => this.answers.get(subject)!);
  }

  readonly one = (subject: Subject): Answer => this.answers.get(subject) ?? this.all([subject])[0]!;
}

/** Whether the file is the declarations of the main entry, in any copy of this package. */
function isOurEntry(path: string): boolean {
  const entry = ownManifest().types.slice(".".length);
  if (!path.endsWith(entry)) return false;
  const manifest = readFileSync(join(path.slice(0, -entry.length), "package.json"), "utf8");
  return (JSON.parse(manifest) as { name?: string }).name === PACKAGE;
}

/** TypeScript 7.1 and later, in a process of its own. */
export function nativeOracle(
  ts: TypeScript,
  api: native.API,
  { checker, program }: native.Project,
  pathsWithMarkedAliases: () => readonly string[],
): Oracle {
  const { ObjectFlags, SymbolFlags, TypeFlags } = ts;
  const batched = <Subject, Answer>(request: (subject: Subject) => unknown): Question<Subject, Answer> =>
    new Question((subjects) => api.batch(...(subjects.map(request) as never[])));
  const objectFlags = (type: Type): number => (type as ts.ObjectType).objectFlags;

  const symbolAt = new Question<ts.Node, Sym | undefined>(
    (nodes) => checker.getSymbolAtLocation(nodes as never[]) as never,
  );
  const typeAt = new Question<ts.Node, Type>((nodes) => checker.getTypeAtLocation(nodes as never[]) as never);
  const typeOf = new Question<Sym, Type>((symbols) => checker.getTypeOfSymbol(symbols.map(asSymbol)) as never);
  const aliasTarget = batched<Sym, Sym | undefined>((alias) => checker.getImmediateAliasedSymbol.gen(asSymbol(alias)));
  const symbolOf = batched<Type, Sym | undefined>((type) => asType(type).getSymbol.gen());
  const aliasOf = batched<Type, Sym | undefined>((type) => asType(type).getAliasSymbol.gen());
  const membersOf = batched<Type, readonly Type[]>((type) => (asType(type) as native.UnionType).getTypes.gen());
  const propertiesOf = batched<Type, readonly Sym[]>((type) => asType(type).getProperties.gen());
  const constraintOf = batched<Type, Type | undefined>((type) => checker.getBaseConstraintOfType.gen(asType(type)));
  const typeArguments = batched<Type, readonly Type[]>((type) => checker.getTypeArguments.gen(type as never));
  const calls = batched<Type, readonly native.Signature[]>((type) => asType(type).getCallSignatures.gen());
  const constructs = batched<Type, readonly unknown[]>((type) => asType(type).getConstructSignatures.gen());
  const indexInfos = batched<Type, readonly native.IndexInfo[]>((type) => asType(type).getIndexInfos.gen());
  // A file that calls one member of a module mostly calls many, so they are fetched together.
  const exportsIn = new Question<Sym, ReadonlyMap<string, Sym>>((modules) =>
    modules.map(
      (module) => new Map(checker.getExportsOfModule(asSymbol(module)).map((each) => [each.name, each as never])),
    ),
  );
  const exportsOf = (module: Sym | undefined): Sym[] => (module ? [...exportsIn.one(module).values()] : []);
  const standardFiles = new Question<string, boolean>((paths) =>
    paths.map(
      (path) => /\/lib\.[^/]*d\.ts$/.test(path) && program.getSourceFileMetadataByPath(path as never)!.isDefaultLibrary,
    ),
  );

  let fileNames: Map<string, string> | undefined;
  const namesByKey = (): Map<string, string> =>
    (fileNames ??= new Map(program.getSourceFileNames().map((name) => [api.getCanonicalFileName(name), name])));

  const filesAt = (paths: readonly string[]): ts.SourceFile[] =>
    paths.map((path) => program.getSourceFile(path)) as never;
  const resolve = (handles: readonly native.NodeHandle[]): ts.Node[] =>
    handles.flatMap((handle) => (handle.resolve() as ts.Node | undefined) ?? []);
  const sourceDeclarationsOf = (symbol: Sym): ts.Node[] =>
    resolve(asSymbol(symbol).declarations.filter(({ path }) => !isDeclarationPath(path)));
  const isStandard = (symbol: Sym): boolean =>
    asSymbol(symbol).declarations.some(({ path }) => standardFiles.one(path));

  /** The source of a plain class or interface shows that it has no signatures, which saves three questions. */
  const withoutSignatures = new Question<Sym, boolean>((symbols) =>
    symbols.map((symbol) => {
      const nodes = sourceDeclarationsOf(symbol);
      const isPlain = (node: ts.Node): boolean =>
        (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) &&
        !node.heritageClauses?.length &&
        node.members.every((member) => member.name !== undefined || ts.isConstructorDeclaration(member));
      return nodes.length === asSymbol(symbol).declarations.length && nodes.every(isPlain);
    }),
  );
  const hasNoSignatures = (type: Type): boolean =>
    (objectFlags(type) & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)) !== 0 &&
    symbolOf.one(type) !== undefined &&
    withoutSignatures.one(symbolOf.one(type)!);
  const isInstantiated = (type: Type): boolean =>
    (objectFlags(type) & ObjectFlags.Reference) !== 0 && (objectFlags(type) & ObjectFlags.ClassOrInterface) === 0;

  /** Breadth first, so that each level of all the types costs a few trips. */
  function prefetchTypes(nodes: readonly ts.Node[], isDeep: boolean): void {
    const seen = new Set<Type>();
    let wave: Type[] = typeAt.all(nodes);
    for (let count = 0; count < MAX_WAVES && wave.length > 0; count++) {
      const fresh = wave.filter((type) => !seen.has(type) && seen.add(type)).slice(0, MAX_PER_WAVE);
      const having = (flags: number): Type[] => fresh.filter((type) => type.flags & flags);
      const objects = having(TypeFlags.Object);
      symbolOf.all([...objects, ...(isDeep ? having(TypeFlags.EnumLike) : [])]);
      const users = objects.filter((type) => !symbolOf.one(type) || !isStandard(symbolOf.one(type)!));
      wave = membersOf.all(having(TypeFlags.UnionOrIntersection)).flat();
      // A check asks which properties a hole's value has. Only a plan looks into them.
      if (!isDeep) {
        propertiesOf.all(users);
        continue;
      }
      aliasOf.all(objects);
      const unknown = users.filter((type) => !hasNoSignatures(type));
      constructs.all(unknown);
      indexInfos.all(unknown);
      calls.all(unknown);
      const data = users.filter(
        (type) => hasNoSignatures(type) || calls.one(type).length + constructs.one(type).length === 0,
      );
      const fields = propertiesOf.all(data).flatMap((all) => all.filter(({ flags }) => !(flags & SymbolFlags.Method)));
      wave = [...wave, ...typeArguments.all(objects.filter(isInstantiated)).flat(), ...typeOf.all(fields)];
    }
  }

  return {
    symbolAt: (node) =>
      ts.isShorthandPropertyAssignment(node.parent)
        ? (checker.getShorthandAssignmentValueSymbol(node.parent as never) as never)
        : symbolAt.one(node),
    variableInScope: (name, place) =>
      checker.resolveName(name, SymbolFlags.Value as never, place as never, true) as never,
    declarationsOf: (symbol) => resolve(asSymbol(symbol).declarations),
    sourceDeclarationsOf,
    // A handle's path may be in lower case.
    pathsOf: (symbol) => asSymbol(symbol).declarations.map(({ path }) => namesByKey().get(path) ?? path),
    isStandard,
    parentOf: (member) => asSymbol(member).getParent() as never,
    rootsOf: batched<Sym, readonly Sym[]>((property) => checker.getRootSymbols.gen(asSymbol(property))).one,
    aliasTarget: aliasTarget.one,
    exportOf: (module, name) => exportsIn.one(module).get(name),
    exportsOf(file) {
      const module = checker.getSymbolOfSourceFile(file.fileName);
      return exportsOf(module as Sym | undefined);
    },
    areModules: (paths) => checker.getSymbolOfSourceFile(paths).map((symbol) => symbol !== undefined),
    ownFiles: () => filesAt(program.getSourceFileNames().filter(isCodePath)),
    filesWithMarkedAliases: () => filesAt(pathsWithMarkedAliases()),
    fileAt: (path) => program.getSourceFile(path) as never,
    // Looking for imports of the package would mean fetching every library's syntax tree.
    packageExports() {
      const modules = checker.getSymbolOfSourceFile(program.getSourceFileNames().filter(isOurEntry));
      const exported = modules.flatMap((module) => exportsOf(module as Sym | undefined));
      aliasTarget.all(exported.filter(({ flags }) => flags & SymbolFlags.Alias));
      return exported;
    },
    constantOf: (member) => checker.getConstantValue(member as never),

    typeAt: typeAt.one,
    typeOf: typeOf.one,
    symbolOf: symbolOf.one,
    aliasOf: aliasOf.one,
    isTrue: ({ value }) => value === true,
    originOf: (type) => aliasOf.one(type) ?? symbolOf.one(type) ?? type,
    membersOf: membersOf.one,
    partsOf(union) {
      const origin = (asType(union) as native.UnionType).getOrigin() as Type | undefined;
      return membersOf.one(origin && origin.flags & TypeFlags.Union ? origin : union);
    },
    constraintOf: constraintOf.one,
    propertiesOf: propertiesOf.one,
    isCallable: (type) => !hasNoSignatures(type) && calls.one(type).length + constructs.one(type).length > 0,
    signatureOf(type) {
      const [signature] = calls.one(type);
      return (
        signature && {
          parameters: signature.getParameters() as never,
          returnType: checker.getReturnTypeOfSignature(signature) as never,
        }
      );
    },
    parametersAt: (call) => (checker.getResolvedSignature(call as never)?.getParameters() ?? []) as never,
    indexesOf: (type) =>
      hasNoSignatures(type)
        ? []
        : indexInfos.one(type).map(({ keyType, valueType }) => ({ key: keyType, value: valueType }) as never),
    typeArgumentsOf: (type) => (objectFlags(type) & ObjectFlags.Reference ? typeArguments.one(type) : []),
    aliasArgumentsOf: batched<Type, readonly Type[]>((type) => asType(type).getAliasTypeArguments.gen()).one,
    tupleOf(type) {
      const tuple = asType(type);
      return tuple.isTupleType() ? (tuple.getTarget() as never) : undefined;
    },
    isAssignable: (source, target) => checker.isTypeAssignableTo(asType(source), asType(target)),
    textOf: (type) => checker.typeToString(checker.getBaseTypeOfLiteralType(asType(type))),

    prefetch: {
      symbols(nodes) {
        let symbols = symbolAt.all(nodes);
        for (let count = 0; count < MAX_WAVES && symbols.length > 0; count++) {
          symbols = aliasTarget.all(
            symbols.flatMap((symbol) => (symbol && symbol.flags & SymbolFlags.Alias ? symbol : [])),
          );
        }
      },
      types: prefetchTypes,
      declaredTypes: (names) => void typeOf.all(symbolAt.all(names).filter((symbol) => symbol !== undefined)),
    },
  };
}
