import { inTurns, Project } from "./project.mjs";

const PROGRAMS = [
  ["ESM", "mjs", 'import "derive-fmt";\nimport "derive-fmt/internal";'],
  ["CommonJS", "cjs", 'require("derive-fmt");\nrequire("derive-fmt/internal");'],
];

/** A whole run of a program that only imports the runtime, beside one of an empty program. */
export function* measureLoad() {
  const project = new Project(0, "typescript-7");
  try {
    for (const [name, extension, text] of PROGRAMS) {
      project.write(`ours.${extension}`, text);
      project.write(`empty.${extension}`, "");
      const [ours, theirs] = ["ours", "empty"].map((file) => () => project.seconds(`${file}.${extension}`));
      yield { name, ...inTurns(41, ours, theirs) };
    }
  } finally {
    project.remove();
  }
}
