import { join } from "node:path";
import { ROOT, TSPC } from "../scripts/tspc.mjs";
import { OPTIONS, Project } from "./project.mjs";
import { median } from "./race.mjs";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** Whole runs in turns: plain `tsc`, `tspc` with no plugin, and `tspc` with ours. A ratio is taken within a round. */
export function* measureCompileTime(filter) {
  for (const [files, rounds] of [
    [400, 11],
    [4000, 3],
  ].filter(([files]) => `${files} files`.includes(filter))) {
    const project = new Project(files);
    try {
      const plugins = [{ transform: "derive-fmt/transformer", transformProgram: true }];
      project.write("plain.json", { compilerOptions: OPTIONS });
      project.write("patched.json", { compilerOptions: { ...OPTIONS, plugins } });
      const times = Array.from({ length: rounds }, () => ({
        alone: project.seconds(TSPC, "-p", "plain.json"),
        tsc: project.seconds(TSC, "-p", "plain.json"),
        ours: project.seconds(TSPC, "-p", "patched.json"),
      }));
      yield {
        files,
        tsc: median(times.map(({ tsc }) => tsc)),
        alone: median(times.map(({ tsc, alone }) => alone / tsc)),
        ours: median(times.map(({ tsc, ours }) => ours / tsc)),
      };
    } finally {
      project.remove();
    }
  }
}
