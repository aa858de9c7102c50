import { COMMAND, inTurns, OPTIONS, Project, TSC } from "./project.mjs";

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

export function* measureNative(filter) {
  for (const [files, rounds] of [
    [400, 15],
    [4000, 3],
  ].filter(([files]) => `${files} files`.includes(filter))) {
    const [project, older] = [new Project(files, "typescript-7"), new Project(Math.min(files, 400))];
    try {
      for (const each of [project, older]) each.write("tsconfig.json", { compilerOptions: OPTIONS });
      const times = inTurns(
        rounds,
        () => project.seconds(COMMAND, "check"),
        () => project.seconds(TSC, "--noEmit"),
      );
      yield { name: "derive-fmt check", files, peer: "tsc --noEmit", ...times };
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
