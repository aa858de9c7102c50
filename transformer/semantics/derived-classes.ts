import type * as ts from "typescript";
import type { Hiding } from "../../runtime/shared/shape.js";
import { baseOf, decoratorsOf, literalKey, unwrap } from "../syntax.js";
import type { TypeScript } from "../typescript.js";
import type { Bindings } from "./bindings.js";
import { readComment, type Commented } from "./hiding-comment.js";
import type { Oracle, Sym, Type } from "./oracle.js";

const HIDINGS: Readonly<Record<string, Hiding>> = { skip: "skip", redact: "redact", with: "redact" };

/** What the decorators of a class and of its bases say. */
export interface ClassFacts {
  /** What it prints as, if this very class has `@derive(Debug)`, and that is known. */
  readonly derivedName: string | undefined;
  readonly hidden: ReadonlyMap<string, Hiding>;
  /** Whether it hides fields whose names are only known when it runs. */
  readonly hidesUnknown: boolean;
  /** A declaration file does not say, so there it is true. */
  readonly mayDeriveToString: boolean;
}

/** Reads the decorators of any class that a type leads to, or in a declaration file the comment that stands for them. */
export class DerivedClasses {
  private readonly declarations = new Map<Sym, ts.ClassLikeDeclaration | undefined>();
  private readonly known = new Map<ts.Node, ClassFacts>();

  constructor(
    private readonly ts: TypeScript,
    private readonly oracle: Oracle,
    private readonly bindings: Bindings,
  ) {}

  declarationOf(type: Type): ts.ClassLikeDeclaration | undefined {
    const symbol = this.oracle.symbolOf(type);
    if (symbol === undefined || !(symbol.flags & this.ts.SymbolFlags.Class)) return undefined;
    if (!this.declarations.has(symbol))
      this.declarations.set(symbol, this.oracle.declarationsOf(symbol).find(this.ts.isClassLike));
    return this.declarations.get(symbol);
  }

  /** The classes that have these declarations of a property. A spread, `Partial` or `Pick` keeps its declaration. */
  ownersOf(declarations: readonly ts.Node[]): Commented[] {
    const { ts } = this;
    return declarations.flatMap((node): Commented | [] => {
      if (ts.isPropertyDeclaration(node) || ts.isParameter(node)) return ts.findAncestor(node, ts.isClassLike) ?? [];
      return ts.isTypeLiteralNode(node.parent) && node.getSourceFile().isDeclarationFile ? node.parent : [];
    });
  }

  factsOf(node: Commented): ClassFacts {
    if (!this.known.has(node)) {
      // Set first, so that a class that extends itself ends.
      this.known.set(node, {
        derivedName: undefined,
        hidden: new Map(),
        hidesUnknown: false,
        mayDeriveToString: false,
      });
      this.known.set(node, this.read(node));
    }
    return this.known.get(node)!;
  }

  private read(node: Commented): ClassFacts {
    const { ts, bindings } = this;
    const heritage = ts.isTypeLiteralNode(node) ? undefined : baseOf(ts, node);
    const base = heritage && this.declarationOf(this.oracle.typeAt(heritage));
    const inherited = base && this.factsOf(base);
    const facts = {
      derivedName: undefined as string | undefined,
      hidden: new Map(inherited?.hidden),
      hidesUnknown: inherited?.hidesUnknown ?? false,
      mayDeriveToString: inherited?.mayDeriveToString ?? false,
    };
    const hide = (keys: readonly (string | undefined)[], hiding: Hiding): void => {
      for (const key of keys) {
        if (key === undefined) facts.hidesUnknown = true;
        else if (facts.hidden.get(key) !== "skip") facts.hidden.set(key, hiding);
      }
    };

    if (ts.isTypeLiteralNode(node) || node.getSourceFile().isDeclarationFile) {
      const { name, redact = [], skip = [], unknown = false } = readComment(node) ?? {};
      hide(redact, "redact");
      hide(skip, "skip");
      return {
        derivedName: name,
        hidden: facts.hidden,
        hidesUnknown: facts.hidesUnknown || unknown,
        mayDeriveToString: true,
      };
    }
    for (const member of node.members) {
      for (const { expression } of decoratorsOf(ts, member)) {
        const api = bindings.apiName(ts.isCallExpression(expression) ? expression.expression : expression);
        const hiding = api?.startsWith("debug.") && HIDINGS[api.slice("debug.".length)];
        if (hiding && member.name) hide(this.keysOfName(member.name), hiding);
      }
    }
    for (const { expression: call } of decoratorsOf(ts, node)) {
      if (!ts.isCallExpression(call) || bindings.apiName(call.expression) !== "derive") continue;
      if (call.arguments.some((argument) => bindings.apiName(argument) === "Debug"))
        facts.derivedName ??= node.name?.text;
      facts.mayDeriveToString ||= call.arguments.some((argument) => bindings.apiName(argument) === "ToString");
      const last = call.arguments.at(-1);
      if (last === undefined || bindings.apiName(last) !== undefined) continue;
      const options = this.writtenOut(last);
      for (const option of ts.isObjectLiteralExpression(options) ? options.properties : [undefined]) {
        const name = option?.name && literalKey(ts, option.name);
        if (name === undefined) {
          Object.assign(facts, { hidesUnknown: true, derivedName: undefined });
          continue;
        }
        const value = this.writtenOut(
          ts.isPropertyAssignment(option!) ? option.initializer : (option!.name as ts.Expression),
        );
        if (name === "name") facts.derivedName = ts.isStringLiteralLike(value) ? value.text : undefined;
        else if (Object.hasOwn(HIDINGS, name)) hide(this.keysOfOption(value), HIDINGS[name]!);
      }
    }
    return facts;
  }

  /** Looks through a constant, which is how a list of names is shared. */
  private writtenOut(expression: ts.Expression): ts.Expression {
    const { ts } = this;
    const node = unwrap(ts, expression);
    const variable = ts.isIdentifier(node) ? this.bindings.variableOf(node) : undefined;
    const isConstant =
      variable && ts.isIdentifier(variable.name) && ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const;
    return isConstant && variable.initializer ? unwrap(ts, variable.initializer) : node;
  }

  private keysOfOption(value: ts.Expression): (string | undefined)[] {
    const { ts } = this;
    if (ts.isArrayLiteralExpression(value)) return value.elements.flatMap((element) => this.keysOfExpression(element));
    if (!ts.isObjectLiteralExpression(value)) return [undefined];
    return value.properties.flatMap(({ name }) => (name ? this.keysOfName(name) : [undefined]));
  }

  private keysOfName(name: ts.PropertyName): (string | undefined)[] {
    const key = literalKey(this.ts, name);
    return key === undefined ? this.keysOfExpression((name as ts.ComputedPropertyName).expression) : [key];
  }

  /** None for a symbol, which a static type does not hide. */
  private keysOfExpression(expression: ts.Expression): (string | undefined)[] {
    const { ts } = this;
    if (ts.isStringLiteralLike(expression)) return [expression.text];
    const { flags, value } = this.oracle.typeAt(expression);
    if (flags & ts.TypeFlags.ESSymbolLike) return [];
    return [typeof value === "string" || typeof value === "number" ? `${value}` : undefined];
  }
}
