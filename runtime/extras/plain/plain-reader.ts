// The reader that makes plain data: what Debug would show, in a form that any JSON logger can take.

import { keyText } from "../../format/escape.js";
import { MAX_DEPTH, TRUNCATED, truncate } from "../../format/limits.js";
import { DEBUG, type Spec } from "../../format/spec.js";
import { realm } from "../../shared/realm.js";
import { itemShape, type Shape } from "../../shared/shape.js";
import type { TraitMethod } from "../../shared/traits.js";
import type { Limits } from "../../text/budget.js";
import { Output } from "../../text/output.js";
import { debugText, displayText, Printer, textWithin } from "../../text/printer.js";
import type { Account, AsFields } from "../../value/account.js";
import type { ClassInfo } from "../../value/class-info.js";
import { errorMessage, errorName } from "../../value/error-text.js";
import { shownValue, type Field } from "../../value/field.js";
import { onOneLine } from "../../value/hooks.js";
import { visitArray } from "../../value/indices.js";
import type { Contents, Fields, MapEntry } from "../../value/kinds.js";
import { lineageFrom } from "../../value/lineage.js";
import { primitiveText, REDACTED, valueOrMarker } from "../../value/markers.js";
import { Parts } from "../../value/parts.js";
import { Reader, type Limit } from "../../value/reader.js";
import { dataOf, quietly } from "../../value/reflect.js";
import type { Hidden } from "../data/hidden.js";
import {
  inCommon,
  inCommonWithText,
  isPlainObject,
  namesKey,
  put,
  type Plain,
  type PlainObject,
} from "../data/plain.js";
import { writtenBy } from "../data/written.js";
import { GivenToJson } from "./given-to-json.js";
import { toJsonOf, type ToJson } from "./to-json.js";

/** Ends a collection that has more than `maxItems` entries. */
const MORE = "..";
/** What a value costs of `maxLength` besides its text: about a separator and a short number. */
const COST_OF_A_VALUE = 4;

class Room implements Limit {
  maxDepth: number;
  readonly maxItems: number;
  readonly getters: boolean | undefined;
  /** The characters that are left. */
  length: number;

  constructor({ maxDepth, maxItems, maxLength, getters }: Limits) {
    this.maxDepth = Math.min(MAX_DEPTH, realm.ancestors.length + maxDepth);
    this.maxItems = maxItems;
    this.getters = getters;
    this.length = maxLength;
  }

  isSpent(): boolean {
    return this.length < 0;
  }

  /** What stands in place of a collection's next entry and the rest, if a limit is reached. */
  endingAfter(count: number, maxItems = this.maxItems): string | undefined {
    return this.isSpent() ? TRUNCATED : count >= maxItems ? MORE : undefined;
  }
}

export class PlainReader extends Reader<Plain> {
  readonly limit: Room;
  /** While what `toJSON` methods have made is read: what they were given. */
  private given: readonly GivenToJson[] = [];

  constructor(limits: Limits) {
    super();
    this.limit = new Room(limits);
  }

  override read(value: unknown, shape?: Shape): Plain {
    this.limit.length -= COST_OF_A_VALUE;
    return super.read(value, shape);
  }

  /** Nothing is written before a field's value is known, so a getter needs no preparing for until it has thrown. */
  override readField(object: object, given: Field): Plain {
    const field = this.asRead(object, given);
    if (field.spec !== undefined || field.mask !== undefined) return super.readField(object, field);
    let value: unknown;
    try {
      value = shownValue(object, field);
    } catch (thrown) {
      return this.runUserCode(() => {
        throw thrown;
      });
    }
    return this.read(value, field.shape);
  }

  /** What a getter gives in a `toJSON`'s result could not be told from a copy of a hidden field. */
  protected override asRead(object: object, field: Field): Field {
    return this.given.length > 0 ? field : super.asRead(object, field);
  }

  textOf(value: unknown, levels?: number, asFields?: AsFields): string {
    return textWithin(this.limit, value, levels, asFields);
  }

  protected primitive(value: unknown): Plain {
    if (typeof value === "string") return this.text(value);
    const isJsonNumber = typeof value === "number" && Number.isFinite(value) && !Object.is(value, -0);
    return isJsonNumber || typeof value === "boolean" || value === null ? value : this.text(primitiveText(value));
  }

  protected word(text: string): Plain {
    return this.text(text);
  }

  protected formatted(value: unknown, spec: Spec, shape: Shape | undefined): Plain {
    return this.runUserCode(() => this.text(spec.debug ? debugText(value, spec, shape) : displayText(value, spec)));
  }

  /** A hand-written Debug that makes one call gives what it passed, as data. Any other gives its text. */
  protected handWritten(object: object, method: TraitMethod, shape: Shape | undefined): Plain {
    const written = writtenBy(method, object, shape, Math.min(this.limit.maxItems, this.limit.length) + 1);
    switch (written.kind) {
      case "contents":
        return this.readAccount(object, written, shape);
      case "wrapper":
        return this.read(written.value, written.shape);
      case "struct":
      case "map":
        return this.entries(written.entries);
      case "tuple":
      case "list":
      case "set":
        return this.items(written.entries, ({ value, shape: own }) => this.read(value, own));
      case "text": {
        const { maxDepth, maxItems, getters } = this.limit;
        const printer = new Printer(new Output({ maxDepth, maxItems, getters }), DEBUG, false);
        printer.shape = shape;
        written.writeTo(printer);
        return this.text(printer.out.finish());
      }
    }
  }

  /** An object that `toJSON` was given is read as it would be anywhere, under the type that it had there. */
  protected override readObject(object: object, shape: Shape | undefined): Plain {
    const place = this.given.length === 0 ? undefined : this.given.map((each) => each.placeOf(object)).find(Boolean);
    if (place === undefined) return super.readObject(object, shape);
    return this.madeFrom([], () => super.readObject(object, place.shape ?? shape));
  }

  private madeFrom(given: readonly GivenToJson[], read: () => Plain): Plain {
    const outer = this.given;
    this.given = given;
    try {
      return read();
    } finally {
      this.given = outer;
    }
  }

  private readJson(object: object, json: unknown, shape: Shape | undefined): Plain {
    const given = new GivenToJson(object, shape, (each) => this.madeFrom([], () => this.read(each)));
    return this.madeFrom([...this.given, given], () => this.read(this.withoutQuotes(json), shape));
  }

  /** A text that `toJSON` has made may quote a hidden field. */
  private withoutQuotes(value: unknown): unknown {
    return typeof value === "string" ? this.given.reduce((text, each) => each.hideIn(text), value) : value;
  }

  protected override readAccount(object: object, account: Account, shape: Shape | undefined): Plain {
    const toJSON = toJsonOf(object, account);
    const data = toJSON ? this.json(object, toJSON, account, shape) : super.readAccount(object, account, shape);
    const isError = account.kind !== "hand-written" && account.info.builtIn === "Error";
    return isError ? this.asError(object, account.info, data, shape) : data;
  }

  /** What `toJSON` gives. If the object has a hook too, each may hide something that the other shows. */
  private json(object: object, toJSON: ToJson, account: Account, shape: Shape | undefined): Plain {
    const byHook = account.kind === "hook" ? super.readAccount(object, account, shape) : undefined;
    if (typeof byHook === "string") {
      // The hook's text stands if `toJSON` fails, since it then leaves nothing out.
      const data = quietly(() => this.readJson(object, toJSON.call(object, ""), shape));
      const isFieldDump =
        isPlainObject(data) && [...Object.keys(data), ...Object.keys(object)].some((key) => namesKey(byHook, key));
      return isFieldDump ? inCommonWithText(data, byHook) : byHook;
    }
    return this.runUserCode(() => {
      const json = toJSON.call(object, "");
      if (json === object) return byHook ?? super.readAccount(object, account, shape);
      const data = this.readJson(object, json, shape);
      return byHook === undefined ? data : inCommon(data, byHook);
    });
  }

  protected contents(object: object, info: ClassInfo, contents: Contents, shape: Shape | undefined): Plain {
    switch (contents.kind) {
      case "wrapper":
        return this.read(contents.value, contents.shape);
      case "text":
        return this.text(contents.text);
      case "fields":
        return this.fields(object, info, contents);
      case "array":
        return this.array(object as unknown[], shape);
      case "list":
      case "set":
        return this.items(contents.items, (item) => this.read(item, shape?.items));
      case "map":
        return this.entries(contents.entries);
    }
  }

  private text(text: string): string {
    const cut = truncate(text, Math.max(this.limit.length, TRUNCATED.length));
    this.limit.length -= cut.length;
    return cut;
  }

  private fields(object: object, info: ClassInfo, { fields, hasMore, marked }: Fields): Plain {
    if (info.style === "transparent" && fields.length === 1) return this.readField(object, fields[0]!);
    if (fields.length === 0 && hasMore && !info.fields.hasSkipped && !marked) return this.text(`${info.name} { .. }`);
    const result: PlainObject = {};
    // As in Debug, `maxItems` cuts a plain object short, but never a class's fields.
    const maxItems = info.name === "" ? this.limit.maxItems : Infinity;
    for (let index = 0; index < fields.length; index++) {
      const ending = this.limit.endingAfter(index, maxItems);
      if (ending !== undefined) return Object.assign(result, { [MORE]: ending });
      const field = fields[index]!;
      const hidden = this.given.length > 0 ? this.copiedIn(object, field) : undefined;
      if (hidden?.isSkipped) continue;
      const key = freeKeyOf(field, fields, result);
      this.limit.length -= key.length;
      put(result, key, hidden ? this.madeFrom([], () => this.read(hidden.shown)) : this.readField(object, field));
    }
    return result;
  }

  private copiedIn(copy: object, { key, hide }: Field): Hidden | undefined {
    const value = hide === undefined ? dataOf(copy, key) : undefined;
    return value === undefined ? undefined : this.given.map((each) => each.recognize(copy, key, value)).find(Boolean);
  }

  private array(array: readonly unknown[], shape: Shape | undefined): Plain {
    const result: Plain[] = [];
    visitArray(array, (index, holes) => {
      const ending = this.limit.endingAfter(result.length);
      const word = ending ?? (holes > 0 ? `<${holes} empty>` : undefined);
      const value = word ?? this.withoutQuotes(valueOrMarker(array, index));
      result.push(word ?? this.readElement(array, index, value, shape && itemShape(shape, index)));
      return ending === undefined;
    });
    return trimmed(result);
  }

  private items<Item>(items: Iterable<Item>, read: (item: Item) => Plain): Plain {
    const result: Plain[] = [];
    for (const item of items) {
      const ending = this.limit.endingAfter(result.length);
      result.push(ending ?? read(item));
      if (ending !== undefined) break;
    }
    return trimmed(result);
  }

  /** An object if the keys are distinct strings, and else a list of pairs. A form may have a key twice. */
  private entries(entries: Iterable<MapEntry>): Plain {
    const pairs: Plain[][] = [];
    const stringKeys = new Set<Plain>();
    let ending: string | undefined;
    for (const { key, keyShape, value, shape } of entries) {
      if ((ending = this.limit.endingAfter(pairs.length)) !== undefined) break;
      const plainKey = this.read(key, keyShape);
      if (typeof key === "string") stringKeys.add(plainKey);
      pairs.push([plainKey, this.read(value, shape)]);
    }
    if (stringKeys.size < pairs.length) return ending === undefined ? trimmed(pairs) : [...pairs, ending];
    return Object.fromEntries(ending === undefined ? pairs : [...pairs, [MORE, ending]]) as PlainObject;
  }

  /** Adds an error's name, message and stack to its data, but for what its author hides. */
  private asError(error: object, info: ClassInfo, data: Plain, shape: Shape | undefined): Plain {
    const hideOf = (key: string): unknown => new Parts(error, info, shape).field(key).hide;
    const lineage = lineageFrom(info.prototype);
    const message = errorMessage(error, lineage, primitiveText);
    // A hook's text stands. Only if that text shows the message is it safe to take the error apart.
    const isText = typeof data === "string" && message !== "" && data.includes(onOneLine(message).trim());
    if ((!isPlainObject(data) && !isText) || info.style === "transparent") return data;

    const given = isPlainObject(data) ? data : {};
    // A derived class has said what becomes of the message: it may be renamed, or among its base's hidden fields.
    const addsMessage = !info.isDerived && !hideOf("message") && !Object.hasOwn(given, "message");
    const result: PlainObject = {
      name: this.text(errorName(error, lineage, !!hideOf("name"))),
      ...(addsMessage && { message: this.text(message) }),
      ...given,
    };
    if (hideOf("stack") === "skip" || Object.hasOwn(given, "stack")) return result;
    // A stack begins with the message, and so is hidden with it.
    const showsMessage = !hideOf("message") && !info.onlyFields && (info.isDerived || result.message === message);
    const showsStack = showsMessage && !hideOf("stack");
    result.stack = showsStack ? this.runUserCode(() => this.read((error as Error).stack ?? "")) : REDACTED;
    return result;
  }
}

/** Data holds one value under a key. So a renamed field leaves its name to the field that has it, and a repeat is numbered. */
function freeKeyOf({ key, name }: Field, all: readonly Field[], taken: PlainObject): string {
  const wanted = name !== key && all.some((other) => other.key === name && other.name === name) ? key : name;
  const text = typeof wanted === "string" ? wanted : keyText(wanted);
  let free = text;
  for (let count = 2; Object.hasOwn(taken, free); count++) free = `${text} (${count})`;
  return free;
}

/** An array that grew by `push` keeps spare room, which is most of the memory of a tree of short lists. */
function trimmed(items: Plain[]): Plain[] {
  return items.slice();
}
