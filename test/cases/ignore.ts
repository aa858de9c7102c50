// The options of the assertions.

import { assertEq, assertNe, Debug, derive, fromFn, Secret, type Formatter } from "derive-fmt";
import { failure, gives, lie, throws } from "./support/table";

const ignoring = (left: unknown, right: unknown) => failure(() => assertEq(left, right, { ignore: ["loc"] }));
/** Whether a difference under `loc` alone passes, and whether one beside it does. */
const onlyIgnores = (make: (loc: number, id: number) => unknown) =>
  gives(() => [make(2, 1), make(2, 2)].map((right) => ignoring(make(1, 1), right) === "passed"), [true, false]);

@derive(Debug)
class Token {
  constructor(
    readonly loc: number,
    readonly id: number,
  ) {}
}
class ByHand extends Token {
  [Debug](f: Formatter) {
    f.debugStruct("ByHand").field("loc", this.loc).field("id", this.id).finish();
  }
}
onlyIgnores((loc, id) => ({ body: [{ id, loc: { line: loc } }], loc }));
onlyIgnores((loc, id) => (loc === 1 ? { id } : { id, loc }));
onlyIgnores((loc, id) => (loc === 1 ? [id, {}] : [id, { loc }]));
onlyIgnores((loc, id) => new Token(loc, id));
onlyIgnores((loc, id) => new ByHand(loc, id));
onlyIgnores((loc, id) => new Secret({ loc, id }));
onlyIgnores((loc, id) => Object.assign(new Error(`${id}`), { loc }));
onlyIgnores((loc, id) => Object.assign([id], { loc }));
onlyIgnores((loc, id) => new Map([[{ loc }, { id, loc }]]));
onlyIgnores((loc, id) => new Set(Array.from({ length: 30 }, (_, n) => ({ id: ((n + loc) % 30) * id, loc }))));

// A map's key is data, and no field.
gives(() => ignoring(new Map([["loc", 1]]), new Map([["loc", 2]])) === "passed", false);

gives(
  () => ignoring([{ loc: 1, id: 1 }, new ByHand(1, 1)], [{ loc: 2, id: 2 }, new ByHand(2, 1)]),
  "assertion `left == right` failed\n  left: [{ id: 1 }, ByHand { id: 1 }]\n right: [{ id: 2 }, ByHand { id: 1 }]",
);
const tree = (loc: number, name: string) => ({
  loc,
  padding: { loc, text: "x".repeat(50) },
  body: [{ loc, name, rest: "y".repeat(20) }],
});
gives(() => ignoring(tree(1, "a"), tree(2, "b")).split("\n")[1], "  - left, + right; first at .body[0].name");
gives(() => ignoring(tree(1, "a"), tree(2, "b")).includes("loc"), false);

const title = (run: () => void) => failure(run).split("\n")[0];
gives(
  () => title(() => assertNe({ loc: 1 }, { loc: 2 }, { message: "moved", ignore: ["loc"] })),
  "assertion `left != right` failed: moved",
);
gives(() => title(() => assertEq(1, 2, {})), "assertion `left == right` failed");
gives(
  () =>
    title(() =>
      assertEq(
        1,
        2,
        fromFn((f) => f.write("lazy")),
      ),
    ),
  "assertion `left == right` failed: lazy",
);
gives(() => title(() => assertEq(1, 2, new Error("boom"))), "assertion `left == right` failed: boom");
throws(
  () => assertEq(1, 1, { ignore: lie("loc") }),
  '`ignore` is "loc"; pass a list of field names, as in { ignore: ["loc"] }',
);

// The diff shows a renamed field by its label, so that name serves too.
@derive(Debug, { rename: { position: "loc" } })
class Relabelled {
  constructor(
    readonly position: number,
    readonly id: number,
  ) {}
}
onlyIgnores((loc, id) => new Relabelled(loc, id));
onlyIgnores((loc, id) => new Set([new Relabelled(loc, id)]));
