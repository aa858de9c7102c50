// The ways of hiding that go beyond `@debug.redact`. `redactKeys` has a file of its own, because it cannot be undone.

import { format as consoleText, inspect as nodeInspect } from "node:util";
import { Debug, Secret, assertEq, debug, derive, fmt, inspect, join, toPlain } from "derive-fmt";
import { fail, failure, gives, lie } from "./support/table";

// with
@derive(Debug, { with: { pin: (pin: number) => `${pin}`.length } })
class Payment {
  @debug.with((card: string) => card.slice(-4)) card = "4111111111111234";
  constructor(private pin = 9999) {}
}
const MASKED = 'Payment { pin: 4, card: "1234" }';
gives(() => [fmt`${new Payment()}{:?}`, inspect(new Payment()), consoleText(new Payment())], [MASKED, MASKED, MASKED]);
gives(() => toPlain(new Payment()), { pin: 4, card: "1234" });
gives(() => failure(() => assertEq(new Payment(1111), new Payment(2222))).includes("a hidden place"), true);

@derive(Debug)
class Failing {
  @debug.with((card: string) => fail(new Error(card))) card = "hunter2";
}
@derive(Debug, { with: { card: (card: string) => card } })
class Unmasking extends Payment {}
@derive(Debug, { redact: ["card"] })
class Stricter extends Payment {}
gives(
  () => fmt`${[new Failing(), new Unmasking(), new Stricter()]}{:?}`,
  '[Failing { card: <threw> }, Unmasking { pin: 4, card: "1234" }, Stricter { pin: 4, card: <redacted> }]',
);

// Secret
const secret = new Secret("hunter2");
gives(() => [secret.expose(), new Proxy(secret, {}).expose()], ["hunter2", "hunter2"]);
gives(
  () => [fmt`${secret}{:?}`, `${secret}`, consoleText(secret), toPlain(secret), fmt`${lie<string>(secret)}`],
  Array(5).fill("<redacted>"),
);
gives(() => JSON.stringify([secret, { ...secret }, structuredClone(secret)]), '["<redacted>",{},{}]');
gives(
  () =>
    nodeInspect(Object.assign(new Error("a"), { secret }), {
      customInspect: false,
      showHidden: true,
      getters: true,
      depth: null,
    }).includes("hunter2"),
  false,
);
gives(() => failure(() => assertEq(new Secret([1]), new Secret([1]))), "passed");
gives(
  () => failure(() => assertEq(new Secret([1]), new Secret([2]))),
  "assertion `left == right` failed\n  left: <redacted>\n right: <redacted>\n  note: they differ in a hidden place, which Debug does not show",
);

// By static type
enum Role {
  Guest,
}
@derive(Debug, { skip: ["session"], redact: ["token"] })
class LoginDto {
  user = "ann";
  @debug.redact password = "hunter2";
  session = "s";
  constructor(readonly token = "t") {}
}
const json = '{ "user": "ann", "password": "p", "session": "s", "token": "t" }';
const body: LoginDto = JSON.parse(json);
const RAW = '{ user: "ann", password: "p", session: "s", token: "t" }';
const SHOWN = '{ user: "ann", password: <redacted>, token: <redacted>, .. }';
const hides = (run: () => string, around = "_") => gives(run, around.replace("_", SHOWN), around.replace("_", RAW));

hides(() => fmt`${body}{:?}`);
hides(() => fmt`${{ ...body }}{:?}`);
hides(() => inspect(body));
hides(() => fmt`${lie<Partial<LoginDto>>(body)}{:?}`);
hides(() => fmt`${lie<Readonly<LoginDto> | { user: string; password: string }>(body)}{:?}`);
hides(() => fmt`${{ a: [new Map([[1, body]])] }}{:?}`, "{ a: [Map {1: _}] }");
hides(() => fmt`${lie<Record<string, LoginDto | undefined>>({ a: body })}{:?}`, "{ a: _ }");
hides(() => fmt`${join([body], "")}{:?}`);
hides(() => (<Body extends LoginDto>(given: Body) => fmt`${given}{:?}`)(body));
interface Extended extends LoginDto {
  extra?: number;
}
hides(() => fmt`${lie<Extended>(body)}{:?}`);
class Subclass extends LoginDto {
  override password = "";
}
hides(() => fmt`${lie<Subclass>(body)}{:?}`);

@derive(Debug)
class Command {
  role = Role.Guest;
  constructor(readonly body: LoginDto) {}
}
gives(
  () => nodeInspect(new Command(body), { breakLength: Infinity }),
  `Command { body: ${SHOWN}, role: Role.Guest }`,
  `Command { body: ${RAW}, role: 0 }`,
);
gives(
  () => toPlain({ body }),
  { body: { user: "ann", password: "<redacted>", token: "<redacted>" } },
  { body: JSON.parse(json) },
);
gives(() => failure(() => assertEq(body, { ...JSON.parse(json), user: "bob" })).includes('"p"'), false, true);
gives(() => fmt`${lie<Payment>({ card: "c" })}{:?}`, "{ card: <redacted> }", '{ card: "c" }');

// An instance names its own enums, and a look-alike's class is not trusted to hide.
const command = new Command(body);
gives(() => fmt`${command}{:?}`, `Command { body: ${SHOWN}, role: Role.Guest }`, `Command { body: ${RAW}, role: 0 }`);
@derive(Debug)
class LookAlike {
  role = Role.Guest;
  body: { user: string; role?: Role } = JSON.parse(json);
}
gives(() => fmt`${lie<Command>(new LookAlike())}{:?}`.includes('"p"'), false, true);

const namesAtRunTime = () => ["key"];
@derive(Debug, { redact: namesAtRunTime() })
class Unknowable {
  key = "k";
  shown = 1;
}
gives(
  () => fmt`${new Unknowable()}{:?} ${{ ...new Unknowable() }}{:?}`,
  "Unknowable { key: <redacted>, shown: 1 } { key: <redacted>, shown: <redacted> }",
  'Unknowable { key: <redacted>, shown: 1 } { key: "k", shown: 1 }',
);

// Where the search of a type ends, all that is left is hidden.
interface Nest<Item> {
  body?: LoginDto;
  next?: Nest<Item[]>;
}
const nest = (levels: number): Nest<never> => (levels === 0 ? { body } : { next: nest(levels - 1) });
gives(() => [3, 30].map((levels) => fmt`${nest(levels)}{:?}`.includes('"p"')), [false, false], [true, true]);
