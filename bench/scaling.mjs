// Below the limits, time and memory must grow in line with the output.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { inspect, toPlain } from "derive-fmt";
import { Address, compact, pretty } from "./dist/compiled.js";
import { orderFields } from "./inputs.mjs";
import { race } from "./race.mjs";

const records = (count) =>
  Array.from({ length: count }, (_, index) => new Address(...orderFields[index % orderFields.length][1]));
const nested = (depth) => (depth === 0 ? "leaf" : { level: depth, inner: nested(depth - 1) });

/** Its nodes have the keys of class-validator's issues. */
function tree(count) {
  const root = { property: "root", children: [], parent: undefined };
  for (let index = 0; index < count; index++) root.children.push({ property: `p${index}`, children: [], parent: root });
  return root;
}

export const GROWING = [
  { name: "{:?} of a tree of 3,000 and 30,000 nodes with parents", run: compact, make: tree, sizes: [3000, 30_000] },
  { name: "{:?} of 10,000 and 100,000 records", run: compact, make: records, sizes: [10_000, 100_000] },
  { name: "inspect of the same", run: (value) => inspect(value), make: records, sizes: [10_000, 100_000] },
  {
    name: "toPlain of the same, stringified",
    run: (value) => JSON.stringify(toPlain(value)),
    make: records,
    sizes: [10_000, 100_000],
  },
  { name: "{:#?} 20 and 200 levels deep", run: pretty, make: nested, sizes: [20, 200] },
];

/** In a process of its own, where nothing else allocates. */
function allocatedBytes(index, size) {
  const script = fileURLToPath(new URL("allocation.mjs", import.meta.url));
  const flags = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512"];
  return Number(execFileSync(process.execPath, [...flags, script, index, size]));
}

/** How many times more each takes at the larger size. */
export async function* measureScaling() {
  for (const [index, { name, run, make, sizes }] of GROWING.entries()) {
    const [small, large] = sizes.map(make);
    const times = await race([undefined], { small: () => run(small), large: () => run(large) });
    const [fewer, more] = sizes.map((size) => allocatedBytes(index, size));
    yield {
      name,
      output: run(large).length / run(small).length,
      time: times.large.ratio,
      memory: more / fewer,
    };
  }
}
