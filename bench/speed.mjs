import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { format as d3Format } from "d3-format";
import { fmt } from "derive-fmt";
import { printf } from "fast-printf";
import { format as prettyFormat } from "pretty-format";
import sprintfJs from "sprintf-js";
import { Address, bare, compact, Order, pretty, tableRow } from "./dist/compiled.js";
import { classes } from "./dist/generated/many-classes.js";
import { documents, orderFields, rows } from "./inputs.mjs";
import { race } from "./race.mjs";
import { rustPeer } from "./rust.mjs";

const orders = orderFields.map(([order, address]) => new Order(...order, new Address(...address)));
const mixedOrders = orderFields.map(([order, address], index) => {
  const [SomeOrder, SomeAddress] = classes[index % classes.length];
  return new SomeOrder(...order, new SomeAddress(...address));
});
const lockFile = JSON.parse(readFileSync(new URL("../package-lock.json", import.meta.url), "utf8"));

const ALL = { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity };
const BROKEN = { ...ALL, compact: false };
const MINIMAL = { min: true, printBasicPrototype: false };
const [d3Price, d3Flags] = [d3Format(">10.2f"), d3Format("#06x")];

const byHand = (row) =>
  `${row.name.padEnd(18)} ${row.price.toFixed(2).padStart(10)} 0x${row.flags.toString(16).padStart(4, "0")}`;
const uncompiledRow = (row) => fmt`${row.name}{:<18} ${row.price}{:>10.2} ${row.flags}{:#06x}`;
const stringify = (value) => JSON.stringify(value);
const nodeInspect = (value) => inspect(value, ALL);

/** Each peer comes with the ratio that is required of us, where one is. */
const WORKLOADS = [
  {
    name: "holes with no spec",
    inputs: rows,
    ours: bare,
    isSameText: true,
    peers: { "native template": [(row) => `user ${row.name} has ${row.count} items`, 0.9] },
  },
  {
    name: "table row",
    inputs: rows,
    ours: tableRow,
    isSameText: true,
    rust: "row",
    peers: { "by hand": [byHand, 1.5] },
  },
  {
    name: "table row, uncompiled",
    inputs: rows,
    ours: uncompiledRow,
    isSameText: true,
    peers: {
      "d3-format": [(row) => `${row.name.padEnd(18)} ${d3Price(row.price)} ${d3Flags(row.flags)}`, 1],
      "fast-printf": [(row) => printf("%-18s %10s 0x%04x", row.name, row.price.toFixed(2), row.flags), 1],
      "sprintf-js": [(row) => sprintfJs.sprintf("%-18s %10.2f 0x%04x", row.name, row.price, row.flags), 1],
    },
  },
  {
    name: "derived {:?}",
    inputs: orders,
    ours: compact,
    rust: "record",
    peers: {
      "JSON.stringify": [stringify, 1],
      "util.inspect": [nodeInspect, 6],
      "pretty-format": [(value) => prettyFormat(value, MINIMAL), 6],
    },
  },
  {
    name: "derived {:#?}",
    inputs: orders,
    ours: pretty,
    peers: { "util.inspect": [(value) => inspect(value, BROKEN), 4] },
  },
  { name: "{:?} of parsed JSON", inputs: documents, ours: compact, peers: { "util.inspect": [nodeInspect, 2.5] } },
  { name: "{:?} of a lock file", inputs: [lockFile], ours: compact, peers: { "util.inspect": [nodeInspect, 2.5] } },
  {
    name: `derived {:?}, ${2 * classes.length} classes`,
    inputs: mixedOrders,
    ours: compact,
    peers: { "JSON.stringify": [stringify], "util.inspect": [nodeInspect] },
  },
];

/** One result for each workload and peer. */
export async function* measureSpeed(filter) {
  for (const { name, inputs, ours, peers, isSameText, rust } of WORKLOADS.filter(({ name }) => name.includes(filter))) {
    const contenders = Object.fromEntries(Object.entries(peers).map(([peer, [run]]) => [peer, run]));
    const textsOf = (run) => inputs.map((input) => run(input));
    if (isSameText) for (const run of Object.values(contenders)) assert.deepEqual(textsOf(run), textsOf(ours));

    const inRust = rust && rustPeer(rust);
    if (inRust) {
      assert.deepEqual(inRust.texts, textsOf(ours));
      contenders.Rust = inRust;
    }

    const { ours: own, ...others } = await race(inputs, { ours, ...contenders });
    for (const [peer, { nanoseconds, ratio }] of Object.entries(others)) {
      yield { name, peer, ours: own.nanoseconds, theirs: nanoseconds, ratio, required: peers[peer]?.[1] };
    }
  }
}
