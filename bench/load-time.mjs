import { COMMAND, inTurns, OPTIONS, Project } from "./project.mjs";

const PROGRAMS = {
  "prints a derived class and a spec": `import { Debug, derive, fmt } from "derive-fmt";
    @derive(Debug) class Point { x = 1; y = 2; }
    export const text = fmt\`\${new Point()}{:?} \${1.5}{:>8.2}\`;`,
  "imports everything": 'import "derive-fmt";\nimport "derive-fmt/internal";',
  empty: "export {};",
};
const FORMATS = { ESM: "m", CommonJS: "c" };

/** A whole run of a compiled program, beside one of an empty program. */
export function* measureLoad() {
  const project = new Project(0, "typescript-7");
  const names = Object.keys(PROGRAMS);
  try {
    for (const letter of Object.values(FORMATS))
      names.forEach((name, index) => project.write(`src/${index}.${letter}ts`, PROGRAMS[name]));
    project.write("tsconfig.json", { compilerOptions: { ...OPTIONS, types: [] } });
    project.run(COMMAND, "tsc");
    for (const name of names.slice(0, -1)) {
      for (const [format, letter] of Object.entries(FORMATS)) {
        const [ours, theirs] = [name, "empty"].map(
          (each) => () => project.seconds(`out/${names.indexOf(each)}.${letter}js`),
        );
        yield { name: `${name}, as ${format}`, ...inTurns(101, ours, theirs) };
      }
    }
  } finally {
    project.remove();
  }
}
