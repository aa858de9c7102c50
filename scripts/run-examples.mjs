import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, tspc } from "./tspc.mjs";

const examples = join(ROOT, "examples");
tspc(examples);
for (const name of readdirSync(examples).filter((file) => file.endsWith(".ts"))) {
  const output = execFileSync(process.execPath, [join(examples, "dist", name.replace(/ts$/, "js"))]);
  process.stdout.write(`== examples/${name}\n${output}\n`);
}
