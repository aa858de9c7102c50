import { infoOf, isHandWritten, type ClassInfo } from "../account/class-info.js";
import { contentsOf, hidesEntry, hookOf, visitArray } from "../account/contents.js";
import { thrownText } from "../account/errors.js";
import type { Field } from "../account/fields.js";
import { callHook } from "../account/hooks.js";
import {
  CYCLE,
  HIDDEN,
  isMarker,
  isStackOverflow,
  primitiveText,
  REDACTED,
  shownValue,
  UNREADABLE,
  valueOrMarker,
} from "../account/leaves.js";
import type { Contents } from "../account/model.js";
import { isObject, traitMethod } from "../account/reflect.js";
import { Writer } from "../layout/writer.js";
import { itemShape, type Shape } from "../shared/shape.js";
import { shared } from "../shared/state.js";
import { Debug, type TraitMethod } from "../shared/traits.js";
import { DEBUG } from "../spec/spec.js";
import { keyText } from "../strings/escape.js";
import { MAX_DEPTH, TRUNCATED, truncate } from "../strings/limits.js";
import type { Limits } from "../to-text/laid-out.js";
import { debugText, displayText, Printer } from "../to-text/printer.js";
import { writeContents } from "../to-text/write-contents.js";
import { captureBuilder } from "./capture.js";

export type Plain = string | number | boolean | null | Plain[] | { [key: string]: Plain };

type PlainObject = Record<string, Plain>;

/** Ends a collection that has more than `maxItems` entries. */
const MORE = "..";
/** What a value costs of `maxLength` besides its text: about a separator and a short number. */
const COST_OF_A_VALUE = 4;

/** Assigning to `__proto__` would set the prototype. */
function put(object: PlainObject, key: string, value: Plain): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** An array that grew by `push` keeps spare room, which is most of the memory of a tree of short lists. */
function fitted(items: Plain[]): Plain[] {
  return items.slice();
}

/** One conversion of a value to what Debug would show of it, as data. */
export class Conversion {
  private readonly maxDepth: number;
  private room: number;

  constructor(private readonly limits: Limits) {
    this.maxDepth = Math.min(MAX_DEPTH, shared.ancestors.length + limits.maxDepth);
    this.room = limits.maxLength;
  }

  value(value: unknown, shape: Shape | undefined): Plain {
    this.room -= COST_OF_A_VALUE;
    if (shape?.hide === "redact") value = HIDDEN;
    if (isObject(value)) return this.object(value, shape);
    const member = shape?.names?.get(value);
    if (member !== undefined) return this.text(member);
    if (typeof value === "string") return this.text(value);
    const isJson =
      typeof value === "number" ? Number.isFinite(value) && !Object.is(value, -0) : typeof value === "boolean";
    return isJson || value === null ? (value as Plain) : this.text(primitiveText(value));
  }

  private text(text: string): string {
    const cut = truncate(text, Math.max(this.room, TRUNCATED.length));
    this.room -= cut.length;
    return cut;
  }

  private object(object: object, shape: Shape | undefined): Plain {
    const { ancestors } = shared;
    const depth = ancestors.length;
    if (ancestors.includes(object)) return CYCLE;
    if (depth >= this.maxDepth || this.room < 0) return TRUNCATED;
    if (depth === 0) shared.spent = 0;
    ancestors.push(object);
    try {
      const result = this.asAuthorWants(object, shape);
      ancestors.pop();
      return result;
    } catch (error) {
      ancestors.length = depth;
      return isStackOverflow(error) ? TRUNCATED : UNREADABLE;
    }
  }

  private asAuthorWants(object: object, shape: Shape | undefined): Plain {
    const found = traitMethod(object, Debug);
    const info = isHandWritten(found) ? undefined : infoOf(object, found);
    const method = found ?? info!.debugMethod;
    if (isHandWritten(method)) return this.userCode(() => this.written(object, method, shape));
    const hook = hookOf(object, info!);
    if (hook === undefined) return this.contents(object, info!, shape);
    return this.userCode(() => {
      const f = this.printer();
      const result = callHook(hook, object, this.maxDepth - shared.ancestors.length, f, (inner) =>
        writeContents(object, info!, inner, shape),
      );
      return result === object ? this.contents(object, info!, shape) : this.value(result, shape);
    });
  }

  private printer(): Printer {
    const { maxItems } = this.limits;
    return new Printer(Object.assign(new Writer(), { maxDepth: this.maxDepth, maxItems }), DEBUG, false);
  }

  private userCode(run: () => Plain): Plain {
    try {
      return run();
    } catch (thrown) {
      return this.thrown(thrown);
    }
  }

  private thrown(thrown: unknown): Plain {
    if (isStackOverflow(thrown)) throw thrown;
    return this.text(thrownText(thrown, (value) => debugText(value, DEBUG)));
  }

  /** A hand-written Debug that only uses one builder gives data; any other gives its text. */
  private written(object: object, method: TraitMethod, shape: Shape | undefined): Plain {
    const contents = captureBuilder(method, object, Math.min(this.limits.maxItems, this.room) + 1);
    if (contents !== undefined)
      return "kind" in contents
        ? this.collection(contents, undefined, undefined)
        : this.contents(object, contents, shape);
    const f = this.printer();
    f.shape = shape;
    method.call(object, f);
    return this.text(f.out.finish());
  }

  private contents(object: object, info: ClassInfo, shape: Shape | undefined): Plain {
    const contents = contentsOf(object, info, shape);
    if (contents.kind === "text") return this.text(contents.text);
    if (contents.kind === "toString") return this.userCode(() => this.text(String(contents.method.call(object))));
    if (contents.kind === "array") return this.array(object as unknown[], shape);
    if (contents.kind !== "fields") return this.collection(contents, info, shape);

    const { fields } = contents;
    if (info.style === "transparent" && fields.length === 1) return this.field(object, fields[0]!);
    if (fields.length === 0 && contents.more && !info.fields.hasSkipped) return this.text(`${info.name} { .. }`);
    const result: PlainObject = {};
    if (info.builtIn === "Error") result.name = this.errorName(object, info);
    const most = info.name === "" ? this.limits.maxItems : Infinity;
    for (let index = 0; index < fields.length; index++) {
      const ending = this.ending(index, most);
      if (ending !== undefined) return Object.assign(result, { [MORE]: ending });
      const { name } = fields[index]!;
      const key = typeof name === "string" ? name : keyText(name);
      this.room -= key.length;
      put(result, key, this.field(object, fields[index]!));
    }
    if (info.builtIn === "Error") this.addStack(result, object, info, fields);
    return result;
  }

  /** As in Debug, an error goes by its class's name unless it has one of its own. */
  private errorName(error: object, info: ClassInfo): Plain {
    const name = info.fields.field("name").hide ? undefined : valueOrMarker(error, "name");
    return this.text(typeof name === "string" && name !== "Error" ? name : info.name);
  }

  /** A stack begins with the message, and so is hidden with it. */
  private addStack(result: PlainObject, error: object, info: ClassInfo, fields: readonly Field[]): void {
    const { hide } = info.fields.field("stack");
    if (hide === "skip") return;
    const showsMessage = fields.some((field) => field.key === "message" && !field.hide);
    result.stack =
      hide || !showsMessage ? REDACTED : this.userCode(() => this.value((error as Error).stack ?? "", undefined));
  }

  private field(object: object, field: Field): Plain {
    const { spec, mask } = field;
    try {
      const value = shownValue(object, field);
      const shape = mask ? undefined : field.shape;
      if (spec === undefined || isMarker(value)) return this.value(value, shape);
      return this.text(spec.debug ? debugText(value, spec, shape) : displayText(value, spec));
    } catch (thrown) {
      return this.thrown(thrown);
    }
  }

  /** What stands in place of this entry and the rest, if a limit is reached. */
  private ending(count: number, most = this.limits.maxItems): string | undefined {
    return this.room < 0 ? TRUNCATED : count >= most ? MORE : undefined;
  }

  private array(array: readonly unknown[], shape: Shape | undefined): Plain {
    const result: Plain[] = [];
    visitArray(array, (index, holes) => {
      const ending = this.ending(result.length);
      const item = ending ?? (holes > 0 ? `<${holes} empty>` : undefined);
      result.push(item ?? this.value(valueOrMarker(array, index), shape && itemShape(shape, index)));
      return ending === undefined;
    });
    return fitted(result);
  }

  private collection(contents: Contents, info: ClassInfo | undefined, shape: Shape | undefined): Plain {
    if (contents.kind === "value") return this.value(contents.value, shape?.items);
    const result: Plain[] = [];
    let ending: string | undefined;
    const keys = new Set<unknown>();
    for (const item of (contents as { items: Iterable<unknown> }).items) {
      if ((ending = this.ending(result.length)) !== undefined) break;
      if (contents.kind === "pairs") {
        const [key, value] = item as readonly [unknown, unknown];
        const pair = [this.value(key, shape?.keys), this.value(hidesEntry(key, info) ? HIDDEN : value, shape?.values)];
        if (typeof key === "string") keys.add(pair[0]);
        result.push(pair);
      } else result.push(this.value(item, shape?.items));
    }
    // A form or a list of headers that has a key twice stays a list of pairs.
    if (contents.kind !== "pairs" || keys.size < result.length)
      return ending === undefined ? fitted(result) : [...result, ending];
    if (ending !== undefined) result.push([MORE, ending]);
    return Object.fromEntries(result as [string, Plain][]);
  }
}
