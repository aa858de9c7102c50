import { dirname, relative } from "node:path";
import type * as ts from "typescript";
import type { CallPlan, ShapeTable } from "../plan.js";
import { userPath } from "../syntax.js";
import type { Context } from "./context.js";
import { hidesAnything } from "./hiding.js";
import { shapeOf } from "./shapes.js";

/** `src/app.ts:3:9`, from the directory of the tsconfig, so that no path of the build machine is emitted. */
function locationOf({ file, compilerOptions }: Context, node: ts.Node): string {
  const { configFilePath } = compilerOptions;
  const path = relative(typeof configFilePath === "string" ? dirname(configFilePath) : "", userPath(file.fileName));
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${path.replaceAll("\\", "/")}:${line + 1}:${character + 1}`;
}

/** `dbg` always gains from compiling; the others only where the type has enums to name or fields to hide. */
export function checkCall(context: Context, api: string, call: ts.CallExpression): CallPlan | undefined {
  const args = call.arguments;
  if (api === "assertCompiled" && args.length === 0) return { kind: api };
  if (args[0] === undefined || args.some(context.ts.isSpreadElement)) return undefined;
  const shapeAt = (index: number): ShapeTable => args[index] && shapeOf(context.types.of(args[index]));
  if (api === "dbg" && args.length === 1) {
    const source = args[0].getText().replace(/\s*[\r\n]\s*/g, " ");
    return { kind: api, location: locationOf(context, call), source, shape: shapeAt(0) };
  }
  if (api === "inspect" || api === "toPlain") {
    const shape = shapeAt(0);
    return shape && { kind: api, shape };
  }
  if (api !== "assertEq" && api !== "assertNe") return undefined;
  // The two sides are meant to be alike, so what the type of one hides is hidden in both.
  const both = args.slice(0, 2).flatMap((side) => context.types.of(side));
  const shapes = hidesAnything(both)
    ? Array<ShapeTable>(2).fill(shapeOf(both.filter(({ kind }) => kind !== "any" && kind !== "unknown")))
    : [shapeAt(0), shapeAt(1)];
  return shapes.some(Boolean) ? { kind: api, shapes } : undefined;
}
