// A mark on an alias marks what it names.

import { assertEq, fmt, inspect, toPlain } from "derive-fmt";
import type Settings from "./support/default-interface";
import type * as library from "./support/library";
import "./support/marks-relay";
import { failure, gives, lie } from "./support/table";
import { printUnmarked } from "./support/unmarked";

const schema = lie<never>({ parse: (input: unknown) => input });
const { object, of } = lie<typeof library>({ object: () => schema, of: () => schema });

// Object types and brands
const UserId = of<string & { readonly brand: "UserId" }>();
/** @derive(Debug) */
export type UserId = library.Infer<typeof UserId>;
const Login = object({ user: UserId, tries: of<number>() });
/** @derive(Debug) @debug.skip("tries") */
export type Login = library.Infer<typeof Login>;
const Session = object({ login: Login });
const ann = { user: "ann", tries: 1 };
const ANN = '{ user: "ann", tries: 1 }';
gives(
  () => fmt`${Login.parse(ann)}{:?} ${Session.parse({ login: ann })}{:?}`,
  'Login { user: UserId("ann"), .. } { login: Login { user: UserId("ann"), .. } }',
  `${ANN} { login: ${ANN} }`,
);
gives(() => toPlain(Login.parse(ann)), { user: "ann" }, ann);
// Another type with the same fields is not it, until a declaration says so.
const annotated: Login = lie<{ user: UserId; tries: number }>(ann);
gives(
  () => fmt`${ann}{:?} ${lie<{ user: string; tries: number }>(ann)}{:?} ${annotated}{:?}`,
  `${ANN} ${ANN} Login { user: UserId("ann"), .. }`,
  `${ANN} ${ANN} ${ANN}`,
);
gives(() => fmt`${lie<Settings>({ port: 1 })}{:?}`, "Settings { port: 1 }", "{ port: 1 }");

/** @derive(Debug) */
type OrderId = number & { readonly brand: "OrderId" };
/** @derive(Debug) */
type Key<Of> = string & { readonly of: Of };
gives(
  async () => {
    const all = await Promise.all([lie<Promise<OrderId>>(1), lie<UserId>("a")]);
    const present = lie<[NonNullable<OrderId | null>, NonNullable<UserId | null>, NonNullable<Key<1>>]>([1, "a", "k"]);
    return fmt`${all}{:?} ${present}{:?} ${lie<Awaited<OrderId>>(1)}{:?}`;
  },
  '[OrderId(1), UserId("a")] [OrderId(1), UserId("a"), Key("k")] OrderId(1)',
  '[1, "a"] [1, "a", "k"] 1',
);

// The type's own mark wins, and the alias still skips.
/** @derive(Debug) */
interface Point {
  x: number;
  y: number;
}
/** @derive(Debug) @debug.skip("y") */
export type Spot = Point;
gives(() => fmt`${lie<Spot>({ x: 1, y: 2 })}{:?}`, "Point { x: 1, .. }", "{ x: 1, y: 2 }");

// A library's union, marked in a file that this one imports at a remove
const name = lie<library.Name>({ type: "Name", start: 0, end: 1, text: "f" });
const call = lie<library.Call>({ type: "Call", start: 0, end: 3, callee: name, optional: false });
const NAME = '{ type: "Name", start: 0, end: 1, text: "f" }';
gives(
  () => inspect([call, { ...name }], { width: 200 }),
  '[Call { callee: Name { text: "f", .. }, optional: false, .. }, Name { text: "f", .. }]',
  `[{ type: "Call", start: 0, end: 3, callee: ${NAME}, optional: false }, ${NAME}]`,
);
gives(() => printUnmarked(name), NAME);
gives(
  () => failure(() => assertEq(name, { ...name, text: "g" })).split("\n")[2],
  ' right: Name { text: "g", .. }',
  ` right: ${NAME.replace('"f"', '"g"')}`,
);

// One instance of a generic union is not the others.
/** @derive(Debug) */
type Parsed = library.Result<number, string>;
gives(
  () => fmt`${lie<Parsed>({ ok: true, value: 1 })}{:?} ${lie<library.Result<1n, 2n>>({ ok: true, value: 1n })}{:?}`,
  "Ok { value: 1 } { ok: true, value: 1 }",
  "{ ok: true, value: 1 } { ok: true, value: 1 }",
);

// The values of an `as const` object
const Status = { Pending: 0, Paid: 1 } as const;
/** @derive(Debug) */
type Status = (typeof Status)[keyof typeof Status];
interface Order {
  status: Status;
  earlier?: Status;
  next: Status | null;
  bit: 0 | 1;
}
const order: Order = { status: Status.Paid, earlier: 0, next: 1, bit: 1 };
gives(
  () => [fmt`${order}{:?} ${lie<Partial<Order>>({ status: 1 })}{:?} ${order.status}`, toPlain(order.status)],
  [
    "{ status: Status.Paid, earlier: Status.Pending, next: Status.Paid, bit: 1 } { status: Status.Paid } 1",
    "Status.Paid",
  ],
  ["{ status: 1, earlier: 0, next: 1, bit: 1 } { status: 1 } 1", 1],
);
function narrowed(status: Status | undefined, bit: 0 | 1): string | false {
  const assigned: Status = 0;
  return (
    status === 1 &&
    bit === 1 &&
    order.status === 1 &&
    fmt`${status}{:?} ${order.status}{:?} ${assigned}{:?} ${{ status, bit }}{:?} ${bit}{:?}`
  );
}
gives(
  () => narrowed(1, 1),
  "Status.Paid Status.Paid Status.Pending { status: Status.Paid, bit: 1 } 1",
  "1 1 0 { status: 1, bit: 1 } 1",
);

type ValueOf<Of> = Of[keyof Of];
export const Access = { Read: 1, Write: 2, Exec: 4 } as const;
/** @derive(Debug) @debug.flags */
type Rights = ValueOf<typeof Access>;
/** @derive(Debug) */
export type Paint = library.Colour;
gives(
  () => fmt`${lie<Rights[]>([5, 8])}{:?} ${lie<library.Colour>("RED")}{:?} ${lie<"RED" | "GREEN">("RED")}{:?}`,
  '[Access.Read | Access.Exec, 8] Colour.Red "RED"',
  '[5, 8] "RED" "RED"',
);
