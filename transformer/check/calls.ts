import { dirname, relative } from "node:path";
import type * as ts from "typescript";
import type { CallPlan } from "../plan.js";
import type { StaticType } from "../semantics/static-type.js";
import { hidesAnything } from "../shapes/hiding.js";
import type { ShapePlan } from "../shapes/shape-plan.js";
import { shapeOf } from "../shapes/shapes.js";
import { userPath } from "../syntax.js";
import type { Context } from "./context.js";
import { hasPlainDisplay } from "./templates/trust.js";
import { planWords } from "./templates/worded.js";

/** `src/app.ts:3:9`, from the directory of the tsconfig, so that no path of the build machine is emitted. */
function locationOf({ file, compilerOptions }: Context, node: ts.Node): string {
  const { configFilePath } = compilerOptions;
  const path = relative(typeof configFilePath === "string" ? dirname(configFilePath) : "", userPath(file.fileName));
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${path.replaceAll("\\", "/")}:${line + 1}:${character + 1}`;
}

/** `dbg` always gains from compiling; the others only where the type adds something. */
export function checkCall(context: Context, api: string, call: ts.CallExpression): CallPlan | undefined {
  const args = call.arguments;
  if (api === "assertCompiled" && args.length === 0) return { kind: api };
  if (args[0] === undefined || args.some(context.ts.isSpreadElement)) return undefined;
  if (api === "join" || api === "columns") {
    const itemsOf = (): StaticType[] => context.types.of(call).flatMap(({ joined = [] }) => joined);
    const words = context.wordings.areInProgram
      ? planWords(context, api === "join" ? itemsOf() : context.types.printedAt(args[0]))
      : undefined;
    const isTrusted =
      api === "join" &&
      args.length === 2 &&
      context.settings.trustTypes === "all" &&
      hasPlainDisplay(context, context.types.of(call), false);
    return isTrusted ? { kind: "trustedJoin", words } : words && { kind: api, words };
  }
  const shapeAt = (index: number): ShapePlan | undefined =>
    args[index] && shapeOf(context, context.types.printedAt(args[index]));
  if (api === "dbg" && args.length <= 2) {
    const source = args[0].getText().replace(/\s*[\r\n]\s*/g, " ");
    return { kind: api, location: locationOf(context, call), source, shape: shapeAt(0) };
  }
  if (api === "inspect" || api === "toPlain") {
    const shape = shapeAt(0);
    return shape && { kind: api, shape };
  }
  if (api !== "assertEq" && api !== "assertNe") return undefined;
  const shapes = shapesOfSides(
    context,
    args.slice(0, 2).map((side) => context.types.printedAt(side)),
  );
  return shapes.some(Boolean) ? { kind: api, shapes } : undefined;
}

/** The two sides of an assertion are meant to be alike, so what the type of one hides or names holds for both. */
function shapesOfSides(context: Context, sides: readonly (readonly StaticType[])[]): (ShapePlan | undefined)[] {
  const shapes = sides.map((side) => shapeOf(context, side));
  const marked = shapes.findIndex((shape) => shape?.hasMarks);
  const hides = sides.map((side) => hidesAnything(side));
  if (marked >= 0 && !shapes[1 - marked]?.hasMarks && !hides[1 - marked]) return [shapes[marked], shapes[marked]];
  if (!hides.includes(true)) return shapes;
  const merged = shapeOf(
    context,
    sides.flat().filter(({ kind }) => kind !== "any" && kind !== "unknown"),
  );
  return [merged, merged];
}
