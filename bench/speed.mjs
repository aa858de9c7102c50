import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { format as d3Format } from "d3-format";
import { fmt, toPlain } from "derive-fmt";
import fastJson from "fast-json-stringify";
import { printf } from "fast-printf";
import { format as prettyFormat } from "pretty-format";
import sprintfJs from "sprintf-js";
import {
  Address,
  bare,
  compact,
  invoice,
  Invoice,
  markedTree,
  Order,
  percentage,
  pretty,
  significant,
  tableRow,
  worded,
  wordedByHand,
} from "./dist/compiled.js";
import { classes } from "./dist/generated/many-classes.js";
import { documents, measurements, orderFields, rows, shares, syntaxTree } from "./inputs.mjs";
import { race } from "./race.mjs";
import { rustPeer } from "./rust.mjs";

const orders = orderFields.map(([order, address]) => new Order(...order, new Address(...address)));
const mixedOrders = orderFields.map(([order, address], index) => {
  const [SomeOrder, SomeAddress] = classes[index % classes.length];
  return new SomeOrder(...order, new SomeAddress(...address));
});
const lockFile = JSON.parse(readFileSync(new URL("../package-lock.json", import.meta.url), "utf8"));

const ALL = { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity, customInspect: false };
const BROKEN = { ...ALL, compact: false };
const MINIMAL = { min: true, printBasicPrototype: false };
const [d3Price, d3Flags] = [d3Format(">10.2f"), d3Format("#06x")];

const byHand = (row) =>
  `${row.name.padEnd(18)} ${row.price.toFixed(2).padStart(10)} 0x${row.flags.toString(16).padStart(4, "0")}`;
const uncompiledRow = (row) => fmt`${row.name}{:<18} ${row.price}{:>10.2} ${row.flags}{:#06x}`;
const stringify = (value) => JSON.stringify(value);
const nodeInspect = (value) => inspect(value, ALL);

const string = { type: "string" };
const object = (properties) => ({ type: "object", properties });
const stringifyOrder = fastJson(
  object({
    id: { type: "integer" },
    customer: string,
    email: string,
    total: { type: "number" },
    tags: { type: "array", items: string },
    address: object({ city: string, zip: { type: "integer" } }),
  }),
);

const invoices = orderFields.map(([order]) => new Invoice(...order));
const visibleInvoices = invoices.map((value) => value.visible());

const failures = rows.map(({ name, count }, index) => {
  const simple = [
    { kind: "unknown-user", name },
    { kind: "too-big", most: count, unit: index % 2 },
    { kind: "closed" },
  ];
  const last = simple[index % simple.length];
  return index % 4 === 0 ? { kind: "gave-up", tries: count % 9, last } : last;
});

/** A peer is a function, or a function with inputs of its own. */
const WORKLOADS = [
  {
    name: "holes with no spec",
    inputs: rows,
    ours: bare,
    isSameText: true,
    peers: { "native template": (row) => `user ${row.name} has ${row.count} items` },
  },
  { name: "table row", inputs: rows, ours: tableRow, isSameText: true, rust: "row", peers: { "by hand": byHand } },
  { name: "{:.1%}", inputs: shares, ours: percentage, peers: { "toFixed by hand": (x) => (x * 100).toFixed(1) + "%" } },
  { name: "{:.3g}", inputs: measurements, ours: significant, peers: { toPrecision: (x) => x.toPrecision(3) } },
  {
    name: "@display of a union",
    inputs: failures,
    ours: worded,
    isSameText: true,
    peers: { "a switch over tags": wordedByHand },
  },
  {
    name: "table row, uncompiled",
    inputs: rows,
    ours: uncompiledRow,
    isSameText: true,
    peers: {
      "d3-format": (row) => `${row.name.padEnd(18)} ${d3Price(row.price)} ${d3Flags(row.flags)}`,
      "fast-printf": (row) => printf("%-18s %10s 0x%04x", row.name, row.price.toFixed(2), row.flags),
      "sprintf-js": (row) => sprintfJs.sprintf("%-18s %10.2f 0x%04x", row.name, row.price, row.flags),
    },
  },
  {
    name: "derived {:?}",
    inputs: orders,
    ours: compact,
    rust: "record",
    peers: {
      "JSON.stringify": stringify,
      "fast-json-stringify": (value) => stringifyOrder(value),
      "util.inspect": nodeInspect,
      "pretty-format": (value) => prettyFormat(value, MINIMAL),
    },
  },
  { name: "derived {:#?}", inputs: orders, ours: pretty, peers: { "util.inspect": (value) => inspect(value, BROKEN) } },
  {
    name: "derived {:?}, mixed fields",
    inputs: invoices,
    ours: invoice,
    peers: {
      "JSON.stringify": { inputs: visibleInvoices, run: stringify },
      "util.inspect": { inputs: visibleInvoices, run: nodeInspect },
    },
  },
  {
    name: `derived {:?}, ${2 * classes.length} classes`,
    inputs: mixedOrders,
    ours: compact,
    peers: { "JSON.stringify": stringify, "util.inspect": nodeInspect },
  },
  { name: "{:?} of parsed JSON", inputs: documents, ours: compact, peers: { "util.inspect": nodeInspect } },
  { name: "{:?} of a lock file", inputs: [lockFile], ours: compact, peers: { "util.inspect": nodeInspect } },
  {
    name: "{:?} of a marked tree of 10,000 nodes",
    inputs: [syntaxTree(10_000)],
    ours: markedTree,
    peers: { "util.inspect": nodeInspect },
  },
  {
    name: "toPlain of the record",
    inputs: orders,
    ours: (value) => toPlain(value).email,
    peers: { structuredClone: (value) => structuredClone(value).email },
  },
];

/** One result for each workload and peer. */
export async function* measureSpeed(filter) {
  for (const { name, inputs, ours, peers, isSameText, rust } of WORKLOADS.filter(({ name }) => name.includes(filter))) {
    const contenders = { ...peers };
    const textsOf = (run) => inputs.map((input) => run(input));
    if (isSameText) for (const run of Object.values(contenders)) assert.deepEqual(textsOf(run), textsOf(ours));

    const inRust = rust && rustPeer(rust);
    if (inRust) {
      assert.deepEqual(inRust.texts, textsOf(ours));
      contenders.Rust = inRust;
    }

    const { ours: own, ...others } = await race(inputs, { ours, ...contenders });
    for (const [peer, { nanoseconds, ratio }] of Object.entries(others)) {
      yield { name, peer, ours: own.nanoseconds, theirs: nanoseconds, ratio };
    }
  }
}
