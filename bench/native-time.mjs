import { inTurns, OPTIONS, Project } from "./project.mjs";

const TSC = "node_modules/typescript/bin/tsc";
const COMMAND = "node_modules/derive-fmt/dist/cjs/transformer/hosts/command/main.js";

/** Each prints the seconds from loading our entry to having one file compiled. */
const FIRST_FILE = {
  Vite: 'require("derive-fmt/vite")().transform.handler.call({ addWatchFile() {} }, text, path)',
  Jest: `const options = { config: { rootDir: process.cwd() } };
    const transformer = require("derive-fmt/jest").createTransformer();
    transformer.getCacheKey(text, path, options);
    transformer.process(text, path, options)`,
};

function firstFile(project, code) {
  const script = `const path = require("path").resolve("src/m399.ts"), text = require("fs").readFileSync(path, "utf8");
    const start = performance.now();
    ${code};
    console.log((performance.now() - start) / 1000);`;
  return Number(project.run("-e", script));
}

/** Of Node, and then of the compiler's process, which Linux reports while it lives. */
const PEAK = `process.prependListener("exit", () => {
  const read = (path) => require("fs").readFileSync(path, "utf8");
  const children = process.platform === "linux" ? read("/proc/self/task/" + process.pid + "/children").match(/\\d+/g) : [];
  const peaks = children.map((pid) => Number(/VmHWM:\\s*(\\d+)/.exec(read("/proc/" + pid + "/status"))[1]));
  console.log([process.resourceUsage().maxRSS, ...peaks].map((peak) => Math.round(peak / 1024)).join(" + "));
});`;

export function* measureNative(filter) {
  for (const [files, rounds] of [
    [400, 15],
    [4000, 3],
  ].filter(([files]) => `${files} files`.includes(filter))) {
    const [project, older] = [new Project(files, "typescript-7"), new Project(Math.min(files, 400))];
    try {
      // `build` emits these unless it is told not to, so `tsc` must too.
      for (const each of [project, older])
        each.write("tsconfig.json", { compilerOptions: { ...OPTIONS, sourceMap: true, declaration: true } });
      project.write("peak.cjs", PEAK);
      for (const [command, ...flags] of [["build"], ["check", "--noEmit"]]) {
        const times = inTurns(
          rounds,
          () => project.seconds(COMMAND, command),
          () => project.seconds(TSC, ...flags),
        );
        const megabytes = project.run("-r", "./peak.cjs", COMMAND, command).trim();
        yield { name: `derive-fmt ${command}`, files, peer: ["tsc", ...flags].join(" "), megabytes, ...times };
      }
      for (const [tool, code] of files === 400 ? Object.entries(FIRST_FILE) : []) {
        const times = inTurns(
          7,
          () => firstFile(project, code),
          () => firstFile(older, code),
        );
        yield { name: `the first file through ${tool}`, files, peer: "the same on TypeScript 6", ...times };
      }
    } finally {
      project.remove();
      older.remove();
    }
  }
}
