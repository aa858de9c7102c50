// npm run bench -- [speed] [documents] [dbg] [loggers] [assertions] [scaling] [size] [load] [compile] [planning] [tsc] [native] [start] [edit] [lsp] [untagged] [--only TEXT] [--chart FILE]

import { rmSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ROOT, tspc } from "../scripts/tspc.mjs";
import { drawChart } from "./chart.mjs";
import { writeManyClasses } from "./inputs.mjs";

const options = { only: { type: "string", default: "" }, chart: { type: "string" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const nanoseconds = (time) => Math.round(time).toLocaleString("en");
const times = (ratio) => `${ratio.toFixed(2)}×`;

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

// The modules below import compiled code, so they are loaded after it is built.
const SECTIONS = {
  async speed() {
    const { measureSpeed } = await import("./speed.mjs");
    const results = [];
    heading("workload", "beside", "ours, ns", "theirs, ns", "times as fast");
    for await (const result of measureSpeed(values.only)) {
      const { name, peer, ours, theirs, ratio } = result;
      row(name, peer, nanoseconds(ours), nanoseconds(theirs), ratio.toFixed(2));
      results.push(result);
    }
    if (values.chart)
      writeFileSync(
        values.chart,
        drawChart(results, `How many times as fast derive-fmt is (Node ${parseInt(process.versions.node)})`),
      );
  },
  async documents() {
    const { measureDocuments } = await import("./documents.mjs");
    heading("times as fast as `util.inspect`", "`{:?}`", "`inspect`");
    for await (const { name, compact, laidOut } of measureDocuments())
      row(name, compact.toFixed(2), laidOut.toFixed(2));
  },
  async dbg() {
    const { measureDbg } = await import("./real-objects.mjs");
    heading("dbg of", "lines", "first call, ms", "median, ms");
    for (const { name, lines, first, usual } of measureDbg()) row(name, lines, first.toFixed(0), usual.toFixed(1));
  },
  async loggers() {
    const { measureLoggers, measureLoggerGrowth } = await import("./loggers.mjs");
    heading("logger", "beside", "ours, ns", "theirs, ns", "times as fast");
    for await (const { name, peer, ours, theirs, ratio } of measureLoggers())
      row(name, peer, nanoseconds(ours), nanoseconds(theirs), ratio.toFixed(2));
    heading("in one line, from 2,000 to 20,000", "time");
    for await (const { name, ratio } of measureLoggerGrowth()) row(name, `${ratio.toFixed(1)}×`);
  },
  async assertions() {
    const { measureAssertions, measureAssertionGrowth } = await import("./assertions.mjs");
    heading("assertEq on 100,000 records", "ours, ms", "assert.deepStrictEqual, ms", "ours / Node's");
    for await (const { name, ours, theirs, ratio } of measureAssertions())
      row(name, (ours / 1e6).toFixed(1), (theirs / 1e6).toFixed(1), times(ratio));
    heading("assertEq at ten times the size; unless passing, from 10,000 to 100,000", "time");
    for await (const { name, ratio } of measureAssertionGrowth()) row(name, `${ratio.toFixed(1)}×`);
  },
  async scaling() {
    const { measureScaling } = await import("./scaling.mjs");
    heading("growth", "output", "time", "allocation");
    for await (const { name, output, time, memory } of measureScaling())
      row(name, ...[output, time, memory].map((ratio) => `${ratio.toFixed(1)}×`));
  },
  async size() {
    const { measureBundles } = await import("./bundle-size.mjs");
    heading("bundle", "bytes, minified and gzipped");
    for (const { name, bytes } of measureBundles()) row(name, bytes);
  },
  async load() {
    const { measureLoad } = await import("./load-time.mjs");
    heading("a program that", "ours, ms", "an empty one, ms", "ours / empty");
    for (const { name, ours, theirs, ratio } of measureLoad())
      row(name, Math.round(ours * 1000), Math.round(theirs * 1000), times(ratio));
  },
  async compile() {
    const { measureCompileTime } = await import("./compile-time.mjs");
    heading("files", "tsc, s", "ts-patch alone", "with derive-fmt");
    for (const { files, tsc, alone, ours } of measureCompileTime(values.only))
      row(files, tsc.toFixed(1), times(alone), times(ours));
  },
  async planning() {
    const { measurePlanning, measureUnion } = await import("./planning.mjs");
    const { small, ratio } = measurePlanning();
    heading("planning a file whose types reach 400 others, ms", "the same for 1,600");
    row(Math.round(small), times(ratio));
    const { large, time, output } = measureUnion();
    heading("a recursive union of 1,600 members, each with a use, ms", "time, over that of 160", "output");
    row(Math.round(large), times(time), times(output));
  },
  async tsc() {
    const { measureTsc } = await import("./tsc-time.mjs");
    heading("derive-fmt tsc on TypeScript 7", "ours, s", "tsc, s", "ours / tsc", "peak memory, ours / tsc");
    for await (const { name, ours, theirs, ratio, memory } of measureTsc(values.only))
      row(name, ours.toFixed(2), theirs.toFixed(2), times(ratio), memory ? times(memory) : "");
  },
  async native() {
    const { measureNative } = await import("./native-time.mjs");
    heading("on TypeScript 7", "files", "ours, s", "beside", "theirs, s", "ours / theirs");
    for (const { name, files, ours, peer, theirs, ratio } of measureNative(values.only))
      row(name, files, ours.toFixed(2), peer, theirs.toFixed(2), times(ratio));
  },
  async start() {
    const { measureStart } = await import("./start-time.mjs");
    heading("a warm start of 20 files", "ours, ms", "tsx, ms", "ours / tsx");
    for (const { name, ours, theirs, ratio } of measureStart())
      row(name, Math.round(ours * 1000), Math.round(theirs * 1000), times(ratio));
  },
  async edit() {
    const { measureEdits } = await import("./edit-time.mjs");
    heading("after one edit", "ours, ms", "ours / tsx");
    for (const { name, ours, ratio } of measureEdits()) row(name, Math.round(ours * 1000), ratio ? times(ratio) : "");
  },
  async lsp() {
    const { median, slow, first, megabytes } = await (await import("./lsp-time.mjs")).measureKeystrokes();
    heading("2,000 keystrokes: first answer, ms", "median, ms", "95th percentile, ms", "MB after each 500");
    row(...[first, median, slow].map(Math.round), megabytes.map(Math.round).join(", "));
  },
  async untagged() {
    const { ours, theirs, ratio } = (await import("./untagged-time.mjs")).measureUntagged();
    heading("check --untagged on zod's sources, s", "typescript-eslint's three rules, s", "ours / theirs");
    row(ours.toFixed(2), theirs.toFixed(2), times(ratio));
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`${unknown} is not a section; name any of ${Object.keys(SECTIONS).join(", ")}`);

// Node reads these certificates at every start, which would add to both sides of a ratio and flatter it.
delete process.env.NODE_EXTRA_CA_CERTS;
rmSync(join(ROOT, "bench/dist"), { recursive: true, force: true });
writeManyClasses(join(ROOT, "bench/workloads/generated"));
tspc(join(ROOT, "bench"));
tspc(join(ROOT, "bench"), "tsconfig.trusted.json");
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) await SECTIONS[name]();
