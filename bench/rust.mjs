import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { orderFields, rows } from "./inputs.mjs";

const SOURCE = fileURLToPath(new URL("peer.rs", import.meta.url));
const PROGRAM = fileURLToPath(new URL("dist/peer", import.meta.url));

/** Rust's time and texts for the same inputs; undefined where rustc is not installed. */
export function askRust(workload) {
  if (spawnSync("rustc", ["--version"]).status !== 0) return undefined;
  if (!existsSync(PROGRAM)) execFileSync("rustc", ["-O", "--edition=2021", SOURCE, "-o", PROGRAM]);
  const records =
    workload === "row"
      ? rows.map(({ name, price, flags }) => [name, price, flags])
      : orderFields.map((fields) => fields.flat());
  const input = records.map((fields) => fields.join("\t")).join("\n");
  const [time, ...texts] = execFileSync(PROGRAM, [workload], { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .trimEnd()
    .split("\n");
  return { nanoseconds: Number(time), texts };
}
