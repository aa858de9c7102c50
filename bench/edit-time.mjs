// How long a tool that is already running, or has a warm cache, takes after one edit.

import { join } from "node:path";
import { linkPackage, ROOT } from "../scripts/tspc.mjs";
import { inTurns, moduleText, OPTIONS, Project } from "./project.mjs";
import { median } from "./race.mjs";

/** Prints the seconds that each lint takes, after an edit to the linted file and then to one that it imports. */
const LINT = `const { Linter } = require("eslint"), fs = require("fs");
  const config = [require("derive-fmt/eslint").configs.recommended];
  const path = require("path").resolve("src/m399.ts"), text = fs.readFileSync(path, "utf8");
  const linter = new Linter();
  async function lint(more) {
    // As long as a person pauses, after which the rule looks at every file again.
    await new Promise((resolve) => setTimeout(resolve, 1100));
    const start = performance.now();
    const messages = linter.verify(text + more + "fmt\`\${[1]}\`;", config, path).map(({ message }) => message);
    if (messages.length !== 1 || !messages[0].includes("TS77101")) throw new Error("not the one error: " + messages);
    return (performance.now() - start) / 1000;
  }
  (async () => {
    const times = { own: [], other: [] };
    await lint("");
    for (let edit = 0; edit < 9; edit++) times.own.push(await lint("// " + edit + "\\n"));
    for (let edit = 0; edit < 9; edit++) times.other.push((fs.appendFileSync("src/m49.ts", "// more\\n"), await lint("")));
    console.log(JSON.stringify(times));
  })();`;

function* withProject(files, compiler, measure) {
  const project = new Project(files, compiler);
  try {
    for (const name of ["eslint", "tsx"]) linkPackage(project.directory, name, join(ROOT, "node_modules", name));
    project.write("tsconfig.json", { compilerOptions: OPTIONS });
    yield* measure(project);
  } finally {
    project.remove();
  }
}

function* lintAfterEdits(project) {
  const { own, other } = JSON.parse(project.run("-e", LINT));
  yield { name: "the ESLint rule, on 400 files and TypeScript 7", ours: median(own) };
  yield { name: "the same, where the edit is to an imported file", ours: median(other) };
}

function* startAfterEdits(project, version) {
  let edits = 0;
  const [ours, theirs] = ["derive-fmt/register", "tsx"].map((loader) => () => {
    project.write("src/m2.ts", `import "./m0.js";\nimport "./m1.js";\n${moduleText(2)}// ${edits++}\n`);
    return project.seconds("--import", loader, "src/m2.ts");
  });
  inTurns(2, ours, theirs);
  yield { name: `register, on three files and TypeScript ${version}`, ...inTurns(7, ours, theirs) };
}

export function* measureEdits() {
  yield* withProject(400, "typescript-7", lintAfterEdits);
  yield* withProject(3, "typescript", (project) => startAfterEdits(project, 6));
  yield* withProject(3, "typescript-7", (project) => startAfterEdits(project, 7));
}
