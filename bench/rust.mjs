import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { orderFields, rows } from "./inputs.mjs";

const SOURCE = fileURLToPath(new URL("peer.rs", import.meta.url));
const PROGRAM = fileURLToPath(new URL("dist/peer", import.meta.url));

/** Rust on the same inputs: its texts, and a way to time a round. Undefined where rustc is not installed. */
export function rustPeer(workload) {
  if (spawnSync("rustc", ["--version"]).status !== 0) return undefined;
  if (!existsSync(PROGRAM)) execFileSync("rustc", ["-O", "--edition=2021", SOURCE, "-o", PROGRAM]);
  const records =
    workload === "row"
      ? rows.map(({ name, price, flags }) => [name, price, flags])
      : orderFields.map((fields) => fields.flat());
  const input = records.map((fields) => fields.join("\t")).join("\n");
  const ask = (question) =>
    execFileSync(PROGRAM, [workload, question], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  return { texts: ask("texts").trimEnd().split("\n"), timeRound: () => Number(ask("time")) };
}
