import type { Key } from "../../shared/record.js";
import type { Shape } from "../../shared/shape.js";
import { hiddenByDescription, type Hidden } from "../data/hidden.js";
import type { Plain } from "../data/plain.js";
import { Inventory, type Standing } from "../likeness/inventory.js";

/** For `toPlain`: the object whose `toJSON` has run, with all that it holds. */
export class GivenToJson extends Inventory<Standing> {
  private readonly descriptions = new Map<object, Plain>();

  /** `describe` gives an object's plain data. */
  constructor(
    object: object,
    shape: Shape | undefined,
    private readonly describe: (object: object) => Plain,
  ) {
    super([[object, { shape }]]);
  }

  protected placeIn(_place: Standing, _key: unknown, _value: object, shape: Shape | undefined): Standing {
    return { shape };
  }

  protected hiddenOtherwise(): undefined {
    return undefined;
  }

  /** An object with a `toJSON` of its own says there what its data is. */
  protected override hiddenByAuthor(object: object, key: Key): Hidden | undefined {
    if ("toJSON" in object || typeof key !== "string") return undefined;
    if (!this.descriptions.has(object)) this.descriptions.set(object, this.describe(object));
    return hiddenByDescription(object, key, this.descriptions.get(object)!);
  }
}
