import { fmt, format, formatArgs, join } from "derive-fmt";

class Login {
  user = "ann";
}
declare const login: Login;
declare const maybe: string | undefined;
declare const mystery: unknown;
declare const either: string | Login;
declare function load(): Promise<string>;

fmt`hello ${login}`;
fmt`${login}{:>20}`;
fmt`${[1, 2]}`;
fmt`${new Map<string, number>()}`;
fmt`${Uint8Array.of(1)}`;
fmt`${maybe}`;
fmt`${null}`;
fmt`${load()}`;
fmt`${load}`;
fmt`${mystery}`;
fmt`${Symbol()}`;
fmt`${either}`;
fmt`${join([login], ", ")}`;
formatArgs`${{ a: 1 }}`;
format("{} {user}", login, { user: login });
export const generic = <Item>(item: Item) => fmt`${item}`;

fmt`${login}{:?} ${maybe ?? ""} ${join([1], "")} ${new Date()} ${new Error()} ${JSON.parse("1")} ${{ toString: () => "" }}`;
export const bounded = <Item extends string | URL>(item: Item) => fmt`${item}`;

declare const gaps: (string | null)[];
declare const members: Set<number | undefined>;
declare const price: number | undefined;
declare const tag: { id: number; name: string };
declare const pair: { first: string; last: string };
declare const account: Account;
declare class Account {
  private token: string;
}
declare function find(): Promise<Login[]>;
declare function named(id: number): string;

export async function advice() {
  fmt`${gaps}`;
  fmt`${members}`;
  fmt`${[login]}`;
  fmt`${price}{:>6.1}`;
  fmt`${tag}`;
  fmt`${pair}`;
  fmt`${account}`;
  fmt`${find()}`;
  fmt`${named}`;
  fmt`${pair}{?}`;
  await load().catch((reason: unknown) => fmt`${reason}{:>8}`);
  try {
    fmt`${/a/} ${{ [Symbol.toPrimitive]: () => 1 }}`;
  } catch (error) {
    fmt`failed: ${error}`;
    format("failed: {}", error);
    fmt`failed: ${error}{:#}`;
  }
}
