// Real packages' values, wherever they run.

import Big from "big.js";
import BigNumber from "bignumber.js";
import { ObjectId } from "bson";
import Decimal from "decimal.js";
import { Debug, assertEq, derive, fmt, toPlain } from "derive-fmt";
import { enableMapSet, produce } from "immer";
import { DateTime } from "luxon";
import { makeAutoObservable, observable } from "mobx";
import moment from "moment";
import { createElement } from "react";
import { Temporal } from "@js-temporal/polyfill";
import { reactive } from "vue";
import { z } from "zod";
import { failure, gives } from "./support/table";

const text = (value: unknown) => fmt`${value}{:?}`;
const areEqual = (left: unknown, right: unknown) => failure(() => assertEq(left, right)) === "passed";

for (const Class of [Decimal, Big, BigNumber]) {
  gives(() => fmt`${new Class("1234.567")}{:.2} ${new Class("1234.565")}{:,.2}`, "1234.57 1,234.57");
  gives(
    () => fmt`${new Class("-1234.5")}{:012,.1} ${new Class("1234.5")}{:+e} ${new Class("1250")}{:.1E}`,
    "-0,001,234.5 +1.2345e3 1.3E3",
  );
  gives(
    () => fmt`${new Class("12345678901234567890.125")}{:>28,.2} ${new Class("1e-30")}{:.1}`,
    "12,345,678,901,234,567,890.13 0.0",
  );
  gives(
    () => [areEqual(new Class("1.5"), new Class("1.5")), areEqual(new Class("1.5"), new Class("1.6"))],
    [true, false],
  );
}
gives(() => fmt`${new (Decimal.clone({ rounding: Decimal.ROUND_DOWN }))("1.999")}{:.2}`, "1.99");
gives(
  () => fmt`${new Decimal("1e900000000")}{:.2} ${new Decimal("1e900000000")}{:.1e} ${new Decimal(1).div(0)}{:.2}`,
  "<truncated> 1.0e900000000 Infinity",
);

const ID = "65a1b2c3d4e5f60718293a4b";
gives(
  () => text([new Decimal("1234.567"), new ObjectId(ID), moment.utc(0)]),
  `[1234.567, new ObjectId("${ID}"), Moment<1970-01-01T00:00:00Z>]`,
);
gives(
  () => text(DateTime.fromMillis(0, { zone: "utc", locale: "en" })),
  "DateTime { ts: 1970-01-01T00:00:00.000Z, zone: UTC, locale: en }",
);
gives(
  () => [areEqual(new ObjectId(ID), new ObjectId(ID)), areEqual(new ObjectId(ID), new ObjectId(ID.replace("6", "7")))],
  [true, false],
);

const day = (written: string) => Temporal.PlainDate.from(written);
gives(() => text(day("2026-01-02")), 'PlainDate("2026-01-02")');
gives(
  () => [areEqual(day("2026-01-02"), day("2026-01-02")), areEqual(day("2026-01-02"), day("2026-01-03"))],
  [true, false],
);

@derive(Debug)
class Store {
  list = [1];
  byName = new Map([["a", 1]]);
  tags = new Set(["t"]);
  constructor(public count: number) {
    makeAutoObservable(this);
  }
  get doubled() {
    return this.count * 2;
  }
}
gives(() => text(new Store(1)), 'Store { count: 1, list: [1], byName: Map {"a": 1}, tags: Set {"t"} }');
gives(() => toPlain(new Store(1)), { count: 1, list: [1], byName: { a: 1 }, tags: ["t"] });
gives(() => [areEqual(new Store(1), new Store(1)), areEqual(new Store(1), new Store(2))], [true, false]);
gives(
  () => [areEqual(observable({ a: 1 }), observable({ a: 1 })), areEqual(observable({ a: 1 }), observable({ a: 2 }))],
  [true, false],
);

const zodError = (value: unknown) => z.string().safeParse(value).error;
gives(() => /^ZodError \{ message: "\[.*expected string, received number/.test(text(zodError(1))), true);
gives(() => [areEqual(zodError(1), zodError(2)), areEqual(zodError(1), zodError(true))], [true, false]);

gives(() => text([reactive(new Map([["a", 1]])), reactive(new Set([{ b: 1 }]))]), '[Map {"a": 1}, Set {{ b: 1 }}]');
gives(() => areEqual(reactive(new Map([["a", 1]])), reactive(new Map([["a", 2]]))), false);
gives(() => {
  enableMapSet();
  let drafts;
  produce([new Map([["a", 1]]), new Set([1])], (draft: unknown) => void (drafts = text(draft)));
  return drafts;
}, '[Map {"a": 1}, Set {1}]');

gives(
  () => text({ ...createElement("p", { id: "a" }), _owner: { state: "hunter2" } }).replace(/Symbol\(.*?\)/, "…"),
  '{ $$typeof: …, type: "p", key: null, props: { id: "a" }, .. }',
);
