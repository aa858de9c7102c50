import type { Survey } from "./survey.js";

/** One thing for the user to do. */
export interface Step {
  readonly text: string;
  readonly needs?: "ts-patch" | "compiler";
  /** Whether it gets the program itself compiled, and not just its tests. */
  readonly builds?: boolean;
  readonly isDone?: boolean;
}

export interface Tool {
  /** The commands that its steps take care of. */
  readonly programs: readonly string[];
  /** False if the project does not have it. */
  steps(project: Survey): Step | readonly Step[] | false;
}

/** For a bundler's config file. `list` is where its plugins go, and `name` what the file is to call ours. */
export function pluginStep(project: Survey, bundler: string, file: string, list = "plugins", name = "deriveFmt"): Step {
  const entry = `derive-fmt/${bundler}`;
  return {
    text: `In ${file}: add \`import ${name} from "${entry}";\`, and put \`${name}()\` first in \`${list}\`.`,
    needs: "compiler",
    builds: true,
    isDone: project.says(file, entry),
  };
}

/** The files that are called `start.…`, or else the name to give a new one. */
export function configFiles(project: Survey, start: string, extension = "ts"): string[] {
  const found = project.files(start);
  return found.length > 0 ? found : [`${start}.${extension}`];
}

export function registerStep(project: Survey, text: string): Step {
  return { text, needs: "compiler", builds: true, isDone: project.says("package.json", "derive-fmt/register") };
}

export function checkStep(project: Survey, text: string): Step {
  return { text, needs: "compiler", isDone: project.runs("derive-fmt").some(({ args }) => args[0] === "check") };
}
