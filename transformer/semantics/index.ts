// The only module that asks the type checker. The rest of the transformer sees these answers alone.

import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";
import { Bindings } from "./bindings.js";
import { Types } from "./types.js";

export type { Contents, EnumMember, StaticType, TypeKind } from "./static-type.js";

export interface Checker {
  readonly bindings: Bindings;
  readonly types: Types;
}

const checkers = new WeakMap<ts.Program, Checker>();

export function checkerOf(ts: TypeScript, program: ts.Program): Checker {
  let checker = checkers.get(program);
  if (checker === undefined) {
    const typeChecker = program.getTypeChecker();
    const bindings = new Bindings(ts, program, typeChecker);
    checkers.set(program, (checker = { bindings, types: new Types(ts, program, typeChecker, bindings) }));
  }
  return checker;
}
