// Prints the bytes that one call allocates. The young generation is made too large for a collection to intervene.

import { median } from "./race.mjs";
import { GROWING } from "./scaling.mjs";

const { run, make } = GROWING[process.argv[2]];
const value = make(Number(process.argv[3]));

function once() {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  run(value).charCodeAt(0);
  return process.memoryUsage().heapUsed - before;
}

process.stdout.write(`${median(Array.from({ length: 7 }, once))}`);
