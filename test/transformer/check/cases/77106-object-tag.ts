import { derive, Display, ToString, type Formatter } from "derive-fmt";

interface User {
  id: number;
}
class Money {
  [Display](f: Formatter): void {
    f.write("1 EUR");
  }
}
@derive(ToString)
class Price extends Money {}
class Count {
  valueOf(): number {
    return 1;
  }
}
declare const user: User;
declare const users: User[];
declare const either: User | string;
declare const name: string;
declare function html(parts: TemplateStringsArray, ...values: unknown[]): string;

export const wrong = [
  `${name} is ${user}`,
  `${1} of ${users}`,
  "user " + user,
  new Map([[1, 2]]) + name,
  `${either}`,
  `${new Money()}`,
  `${new Count()}`,
];

export const right = [`${name} ${1} ${new Date()} ${new Price()} ${new Error()}`, name + new Count(), html`${user}`];
