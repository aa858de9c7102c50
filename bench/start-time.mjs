import { join } from "node:path";
import { linkPackage, ROOT } from "../scripts/tspc.mjs";
import { inTurns, OPTIONS, Project } from "./project.mjs";

const MODULES = 19;

/** `node --import` with each loader, once both have filled their caches. */
export function* measureStart() {
  for (const type of ["module", "commonjs"]) {
    const project = new Project(MODULES, "typescript-7");
    try {
      linkPackage(project.directory, "tsx", join(ROOT, "node_modules/tsx"));
      project.write("package.json", { type });
      project.write("tsconfig.json", { compilerOptions: OPTIONS });
      const uses = Array.from(
        { length: MODULES },
        (_, n) => `import { Item${n}, report${n} } from "./m${n}.js";\nreport${n}(new Item${n}(1, "a"));`,
      );
      project.write("src/main.ts", uses.join("\n"));
      const [ours, theirs] = ["derive-fmt/register", "tsx"].map(
        (loader) => () => project.seconds("--import", loader, "src/main.ts"),
      );
      inTurns(3, ours, theirs);
      yield { name: type === "module" ? "ESM" : "CommonJS", ...inTurns(15, ours, theirs) };
    } finally {
      project.remove();
    }
  }
}
