// `derive-fmt tsc` beside TypeScript 7's `tsc`. Each has its own copy of the project, and so its own build info.

import { join } from "node:path";
import { copyZodSources, ZOD_OPTIONS } from "../scripts/zod-sources.cjs";
import { peakMemory } from "./peak-memory.mjs";
import { COMMAND, inTurns, moduleText, OPTIONS, plainModuleText, Project, TSC } from "./project.mjs";
import { tagZod } from "./tagged-zod.mjs";

function zod() {
  const project = new Project(1, "typescript-7");
  copyZodSources(join(project.directory, "src"));
  project.write("tsconfig.json", { compilerOptions: { ...OPTIONS, ...ZOD_OPTIONS } });
  return project;
}

function taggedZod() {
  const project = zod();
  tagZod(project);
  return project;
}

/** One file in `every` has uses. */
function generated(files, every, options = {}) {
  const project = new Project(files, "typescript-7", (n) => ((n + 1) % every === 0 ? moduleText : plainModuleText)(n));
  project.write("tsconfig.json", { compilerOptions: { ...OPTIONS, sourceMap: true, declaration: true, ...options } });
  return project;
}

function workloadsOf(files, rounds) {
  const incremental = () => generated(files, 20, { incremental: true });
  const edit = (project) =>
    project.write(`src/m${files - 1}.ts`, `${moduleText(files - 1)}export const edited = ${performance.now()};\n`);
  return [
    { name: `${files} files, ${files / 20} with uses`, rounds, make: () => generated(files, 20) },
    { name: `${files} files, all with uses`, rounds, make: () => generated(files, 1) },
    { name: `${files} files, incremental, nothing changed`, rounds: 15, make: incremental },
    { name: `${files} files, incremental, one with uses edited`, rounds: 15, make: incremental, prepare: edit },
  ];
}

const WORKLOADS = [
  { name: "zod's sources, and one file with uses", rounds: 11, make: zod },
  { name: "zod's sources, every template tagged", rounds: 11, make: taggedZod },
  { name: "`check` on the same, beside `tsc --noEmit`", rounds: 11, make: taggedZod, isCheck: true },
  ...workloadsOf(400, 15),
  ...workloadsOf(4000, 3),
];

export async function* measureTsc(filter) {
  for (const { name, rounds, make, isCheck, prepare = () => {} } of WORKLOADS.filter(({ name }) =>
    name.includes(filter),
  )) {
    const contenders = [
      { project: make(), args: [COMMAND, isCheck ? "check" : "tsc"] },
      { project: make(), args: isCheck ? [TSC, "--noEmit"] : [TSC] },
    ];
    try {
      const timers = contenders.map(
        ({ project, args }) =>
          () => (prepare(project), project.seconds(...args)),
      );
      for (const warmUp of timers) warmUp();
      const times = inTurns(rounds, ...timers);
      const peaks = [];
      for (const { project, args } of contenders) {
        prepare(project);
        peaks.push(await peakMemory(project.directory, ...args));
      }
      yield { name, ...times, memory: peaks[0] / peaks[1] };
    } finally {
      for (const { project } of contenders) project.remove();
    }
  }
}
