import { Debug, assertEq, derive, fmt, format, inspect, join } from "derive-fmt";
import { Level, type Alarm } from "./support/imported";
import { gives, lie, throws } from "./support/table";

enum Role {
  Guest,
  Admin,
  Root = Admin,
  "read only" = -1,
}
enum Colour {
  Red = "r",
  Blue = "b",
}
const enum Side {
  Left,
  Right,
  Both,
}
const role = lie<Role>(1);

gives(
  () => fmt`${role}{:?} ${Colour.Red}{:?} ${Side.Right}{:?} ${Level.High}{:?}`,
  "Role.Admin Colour.Red Side.Right Level.High",
  '1 "r" 1 20',
);
gives(() => fmt`${role} ${Colour.Red} ${role}{:02}`, "1 r 01");
gives(() => fmt`${lie<Role>(7)}{:?} ${lie<Role>("1")}{:?} ${lie<Colour>("x")}{:?}`, '7 "1" "x"');
gives(() => fmt`${lie<Role>(-1)}{:?} ${lie<Role.Guest>(1)}{:?}`, 'Role["read only"] Role.Admin', "-1 1");
gives(() => fmt`${role}{:>12?}|`, "  Role.Admin|", "           1|");
gives(() => fmt`${lie<readonly Role[][]>([[0, 1]])}{:?}`, "[[Role.Guest, Role.Admin]]", "[[0, 1]]");
gives(
  () => fmt`${lie<[number, Role, ...Side[]]>([1, 1, 1, 0])}{:?}`,
  "[1, Role.Admin, Side.Right, Side.Left]",
  "[1, 1, 1, 0]",
);
gives(
  () => fmt`${new Map([[role, new Set([Colour.Blue])]])}{:?}`,
  "Map {Role.Admin: Set {Colour.Blue}}",
  'Map {1: Set {"b"}}',
);
gives(() => fmt`${lie<(Role | undefined | null)[]>([1, undefined])}{:?}`, "[Role.Admin, undefined]", "[1, undefined]");
gives(
  () => fmt`${lie<Partial<Alarm> & { n: number }>({ level: 10, n: 10 })}{:?}`,
  "{ level: Level.Low, n: 10 }",
  "{ level: 10, n: 10 }",
);
gives(() => fmt`${lie<Record<string, Role>>({ ann: 1 })}{:?}`, "{ ann: Role.Admin }", "{ ann: 1 }");
gives(() => fmt`${lie<Role & { brand: 1 }>(1)}{:?}`, "Role.Admin", "1");
gives(() => (<Item extends Role>(item: Item) => fmt`${item}{:?}`)(role), "Role.Admin", "1");
gives(
  () => fmt`${join([role], ",")}{:?} ${format("{r:?}", { r: role })} ${inspect([role])}`,
  "Role.Admin Role.Admin [Role.Admin]",
  "1 1 [1]",
);
throws(
  () => assertEq(role, Role.Guest),
  "assertion `left == right` failed\n  left: Role.Admin\n right: Role.Guest",
  "assertion `left == right` failed\n  left: 1\n right: 0",
);

interface Tree {
  role: Role;
  children: Tree[];
}
gives(
  () => fmt`${lie<Tree>({ role: 0, children: [{ role: 1, children: [] }] })}{:?}`,
  "{ role: Role.Guest, children: [{ role: Role.Admin, children: [] }] }",
  "{ role: 0, children: [{ role: 1, children: [] }] }",
);
interface Expanding<Item> {
  item: Item;
  next?: Expanding<Item[]>;
  other?: Expanding<Set<Item>>;
}
gives(
  () => fmt`${lie<Expanding<Role>>({ item: 1, next: { item: [0] } })}{:?}`,
  "{ item: Role.Admin, next: { item: [Role.Guest] } }",
  "{ item: 1, next: { item: [0] } }",
);

// Unions: a value that two alternatives share prints as the value
gives(() => fmt`${lie<(Role | Side)[]>([1, 2])}{:?}`, "[1, Side.Both]", "[1, 2]");
gives(() => fmt`${lie<(Role | Colour)[]>([1, "r"])}{:?}`, "[Role.Admin, Colour.Red]", '[1, "r"]');
gives(() => fmt`${lie<Role[] | number[]>([1])}{:?} ${lie<{ a: Role } | { a: unknown }>({ a: 1 })}{:?}`, "[1] { a: 1 }");
gives(() => fmt`${lie<{ a: Role } | { b: Side }>({ b: 1 })}{:?}`, "{ b: Side.Right }", "{ b: 1 }");

@derive(Debug)
class Box<Item> {
  alarms: Alarm[] = [{ level: Level.Low }];
  constructor(readonly item: Item) {}
}
gives(
  () => fmt`${new Box(role)}{:?}`,
  "Box { item: Role.Admin, alarms: [{ level: Level.Low }] }",
  "Box { item: 1, alarms: [{ level: 10 }] }",
);
gives(
  () => fmt`${lie<unknown>(new Box(role))}{:?}`,
  "Box { item: 1, alarms: [{ level: Level.Low }] }",
  "Box { item: 1, alarms: [{ level: 10 }] }",
);

class Account {
  role = role;
}
@derive(Debug)
class Staff extends Account {
  boss: Staff | undefined = undefined;
}
gives(
  () => fmt`${Object.assign(new Staff(), { boss: new Staff() })}{:?}`,
  "Staff { role: Role.Admin, boss: Staff { role: Role.Admin, boss: undefined } }",
  "Staff { role: 1, boss: Staff { role: 1, boss: undefined } }",
);

// A parsed body has a derived class's type, and not its prototype.
@derive(Debug)
class Invitation {
  role = role;
  others: { role: Role }[] = [];
}
const invitation: Invitation = JSON.parse('{ "role": 1, "others": [{ "role": 0 }] }');
gives(
  () => fmt`${invitation}{:?} ${{ invitation }}{:?}`,
  "{ role: Role.Admin, others: [{ role: Role.Guest }] } { invitation: { role: Role.Admin, others: [{ role: Role.Guest }] } }",
  "{ role: 1, others: [{ role: 0 }] } { invitation: { role: 1, others: [{ role: 0 }] } }",
);
