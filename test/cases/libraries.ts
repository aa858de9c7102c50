// Real packages' values, wherever they run.

import * as angular from "@angular/core";
import { parseDate } from "@internationalized/date";
import Big from "big.js";
import BigNumber from "bignumber.js";
import { ObjectId } from "bson";
import Decimal from "decimal.js";
import { Debug, assertEq, debug, derive, fmt, toPlain } from "derive-fmt";
import * as Effect4 from "effect";
import * as Effect3 from "effect-3";
import { enableMapSet, produce } from "immer";
import { List, OrderedMap } from "immutable";
import Long from "long";
import { DateTime } from "luxon";
import { makeAutoObservable, observable } from "mobx";
import moment from "moment";
import { Just } from "purify-ts";
import { createElement } from "react";
import { Temporal } from "@js-temporal/polyfill";
import * as signals from "@preact/signals-core";
import { Cookie } from "tough-cookie";
import { computed, customRef, reactive, ref, shallowRef, toRef, watchEffect } from "vue";
import { z } from "zod";
import { failure, gives } from "./support/table";
import { hasEngine, notesOn, tellsApart, verdict } from "./support/verdicts";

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

// Number classes
gives(() => text([Long.fromString("3000000000"), new Big("1.50")]), "[Long(3000000000), Big(1.5)]");
gives(() => toPlain([Long.fromString("3000000000"), new Big("1.50")]), ["3000000000", "1.5"]);
gives(
  () => [areEqual(Long.fromInt(1), Long.fromInt(1)), areEqual(Long.fromInt(1), Long.fromInt(1, true))],
  [true, false],
);
class Price {
  cents = 150;
  toFixed() {}
  toString() {
    return "$1.50";
  }
}
gives(() => text(new Price()), "Price { cents: 150 }");

// Refs and signals
const REACTIVE = [
  { make: ref, derive: computed, watch: watchEffect },
  { make: shallowRef, derive: computed, watch: watchEffect },
  { make: signals.signal, derive: signals.computed, watch: signals.effect },
];
for (const { make, derive, watch } of REACTIVE) {
  gives(() => {
    const [watched, other] = [make(1), make("hunter2")];
    watch(() => void [watched.value, other.value]);
    return [text(watched), toPlain({ watched }), verdict(watched, make(1)), verdict(watched, make(2))];
  }, ["1", { watched: 1 }, "equal", "unequal"]);
  gives(() => {
    let runs = 0;
    const source = make(1);
    const doubled = derive(() => (runs++, source.value * 2));
    const more = derive(() => doubled.value + 1);
    const look = () => text([doubled, more]).replace(/\w+ \{ \.\. \}/g, "stale");
    const seen = [look(), more.value, look()];
    source.value = 2;
    return [...seen, look(), /\{ \.\. \}$/.test(`${toPlain(doubled)}`), verdict(doubled, more), runs];
  }, ["[stale, stale]", 3, "[2, 3]", "[stale, stale]", true, "doubt", 1]);
  gives(() => {
    let runs = 0;
    const source = make(1);
    watch(() => void (runs++, text(source)), { flush: "sync" });
    source.value = 2;
    return runs;
  }, 1);
}
gives(
  () => text([toRef(reactive({ a: 1 }), "a"), toRef(() => 1), customRef(() => ({ get: () => 1, set() {} }))]),
  "[1, GetterRefImpl { .. }, CustomRefImpl { .. }]",
);
@derive(Debug)
class Account {
  @debug.redact key = "hunter2";
}
gives(
  () => text([ref(new Account()), signals.signal(new Account())]),
  "[Account { key: <redacted> }, Account { key: <redacted> }]",
);

gives(() => {
  const [one, other] = [angular.signal({ n: 1 }), angular.signal({ n: 1 })];
  return [text([one, one.asReadonly()]), toPlain(one), verdict(one, other), verdict(one, angular.signal({ n: 2 }))];
}, ["[{ n: 1 }, { n: 1 }]", { n: 1 }, "equal", "unequal"]);
gives(() => {
  let runs = 0;
  const source = angular.signal(1);
  const doubled = angular.computed(() => (runs++, source() * 2));
  const more = angular.computed(() => doubled() + 1);
  const seen = [text(more), more(), text([doubled, more])];
  source.set(2);
  return [...seen, text([doubled, more]), verdict(doubled, more), runs];
}, ["Signal { .. }", 3, "[2, 3]", "[Signal { .. }, Signal { .. }]", "doubt", 1]);
gives(
  () =>
    fmt`${angular.signal<Account>({ key: "hunter2" })}{:?} ${angular.signal<Account>({ key: "hunter2" }).asReadonly()}{:?}`,
  "{ key: <redacted> } { key: <redacted> }",
  '{ key: "hunter2" } { key: "hunter2" }',
);

// Their own equality compares what they hold by identity.
tellsApart((n) => List([{ a: n }]));
tellsApart((n) => OrderedMap({ a: { n } }));
tellsApart((n) => Just({ a: n }));

tellsApart((n) => parseDate(`2026-01-0${n}`));
gives(
  () => notesOn(...([1, 2].map(() => new Cookie({ key: "a", creation: new Date(0) })) as [object, object])),
  [
    "at .creationIndex, a property that Debug does not show differs; if that does not matter, compare the parts that do",
  ],
);

// Effect
tellsApart((n) => Effect4.DateTime.makeZonedUnsafe(n, { timeZone: "Europe/Paris" }));
tellsApart((n) => Effect3.DateTime.unsafeMakeZoned(n, { timeZone: "Europe/Paris" }));
class Empty extends Effect4.Data.Class {}
gives(() => {
  const used = new Empty();
  return [verdict(used, new Empty()), verdict(used, new Empty())];
}, ["equal", "equal"]);
for (const { Data, Exit, Option, Redacted } of [Effect3, Effect4]) {
  gives(
    () => [
      verdict(Redacted.make("a"), Redacted.make("b")),
      verdict(Redacted.make("a"), Redacted.make("a")),
      verdict(Exit.fail(new Error("a")), Exit.fail(new Error("b"))),
      verdict(Exit.fail("a"), Exit.fail("a")),
      verdict(Option.some({ a: [1] }), Option.some({ a: [1] })),
      verdict(Option.some(Redacted.make("a")), Option.some(Redacted.make("b"))),
    ],
    ["unequal", hasEngine ? "equal" : "doubt", "unequal", "equal", "equal", "unequal"],
  );
  // On Bun, the hook of Effect 3 gives a text without the fields. In Firefox, a stack has nothing but frames.
  const fields = "Bun" in globalThis && Data === Effect3.Data ? {} : { id: 7, _tag: "NotFound" };
  const hasMessageInStack = new Error("gone").stack!.includes("gone");
  gives(() => {
    const { stack, ...rest } = toPlain(
      new (Data.TaggedError("NotFound"))({ id: 7, message: "gone" }),
    ) as never as Error;
    return [rest, stack!.includes("gone"), /:\d+:\d+/.test(stack!)];
  }, [{ name: "NotFound", message: "gone", ...fields }, hasMessageInStack, true]);
}

tellsApart((n) => toRef(reactive({}), "a", n));
gives(() => {
  const state = reactive({ a: { b: 1 } });
  const texts: string[] = [];
  watchEffect(() => texts.push(text(toRef(state, "a", { b: 42 }))), { flush: "sync" });
  state.a.b = 2;
  delete state.a;
  return [...texts, text(toRef(state, "a", { b: 42 }))];
}, ["{ b: 1 }", "{ b: 42 }"]);
