// Does what `derive-fmt init` prints, as a newcomer would, taking each snippet from its text.

const jsonc = require("jsonc-parser");

function edit(project, name, change) {
  project.write({ [name]: change(project.has(name) ? project.read(name) : "") });
}

function editJson(project, name, path, value) {
  edit(project, name, (text) => jsonc.applyEdits(text, jsonc.modify(text, path, value, {})));
}

const member = (snippet) => Object.entries(JSON.parse(`{${snippet}}`))[0];

/** Each takes the file that the step names, and its snippets. */
const ACTIONS = [
  [/: write `/, (project, name, lines) => void project.write({ [name]: `${lines.join("\n")}\n` })],
  [
    /first in `(esbuildPlugins|\w+\.[\w.]+)`/,
    (project, name, [line, call, list]) => {
      const option = list.split(".").reduceRight((inner, key) => `{ ${key}: ${inner} }`, `[${call}]`);
      edit(project, name, (text) => `${line}\n${text.replace(/define(Nuxt)?Config\(\{/, `$& ...${option},`)}`);
    },
  ],
  [
    /and the option/,
    (project, name, [line, option]) =>
      edit(project, name, (text) => `${line}\n${text.replace("defineConfig({", `$& ${option},`)}`),
  ],
  [
    /the transform\./,
    (project, name, [old, ours]) =>
      edit(project, name, (text) => text.replace(new RegExp(`(: ["'])${old}`), `$1${ours}`)),
  ],
  [
    /set `preset/,
    (project, name, [option]) =>
      void project.write({ [name.replace(/js$/, "cjs")]: `module.exports = { ${option} };\n` }),
  ],
  [
    /: set `"/,
    (project, name, entries) => entries.map(member).forEach(([key, value]) => editJson(project, name, [key], value)),
  ],
  [
    /first in `plugins`/,
    (project, name, [line, call]) =>
      edit(
        project,
        name,
        (text) =>
          `${line}\n${/plugins: \[/.test(text) ? text.replace("plugins: [", `$&${call}, `) : text.replace("defineConfig({", `$& plugins: [${call}],`)}`,
      ),
  ],
  [
    /wrap the export/,
    (project, name, [line, wrapped]) =>
      edit(project, name, (text) => `${line}\n${text.replace(/^export default .*/m, wrapped)}`),
  ],
  [
    /: under `/,
    (project, name, [holder, entry, command]) => {
      editJson(project, name, [holder, member(entry)[0]], member(entry)[1]);
      if (command) project.succeed("sh", "-c", command);
    },
  ],
  [
    /again under/,
    (project, name, [line, table]) => edit(project, name, (text) => `${line}\n${text}\n${table}\n${line}\n`),
  ],
  [
    /and list `/,
    (project, name, [line, config]) =>
      edit(project, name, (text) => `${line}\n${text.replace("defineConfig([", `$&${config},`)}`),
  ],
  [
    /and the rule/,
    (project, name, [plugins, rule]) => {
      editJson(project, name, [member(plugins)[0]], member(plugins)[1]);
      editJson(project, name, ["rules", member(rule)[0]], member(rule)[1]);
    },
  ],
];

/** Gives the commands that it says to run. A step that is neither an edit nor a command is an error. */
function followInit(project) {
  const printed = project.succeed("derive-fmt", "init");
  const install = /^Install: (.*)/m.exec(printed)?.[1];
  if (install) project.succeed("sh", "-c", install);
  return [...printed.matchAll(/^- (.*)/gm)].flatMap(([, step]) => {
    const snippets = [...step.matchAll(/`(.*?)`/g)].map((match) => match[1]);
    const action = ACTIONS.find(([pattern]) => pattern.test(step))?.[1];
    if (action) return action(project, /\b[Ii]n (\S+):/.exec(step)[1], snippets) ?? [];
    const command = snippets.find((snippet) => /^(npx|node) /.test(snippet));
    if (command === undefined && !step.startsWith("Under ")) throw new Error(`cannot follow: ${step}`);
    return command ?? [];
  });
}

module.exports = { followInit };
