// One project twice: `tsc` builds one copy and `derive-fmt tsc` the other, so that the two can be compared.

const { readdirSync, readFileSync, statSync } = require("node:fs");
const { basename, join, relative } = require("node:path");
const { Sandbox } = require("./sandbox.js");

/** Every file outside node_modules, by its path from the sandbox. */
function filesOf(sandbox, read = (path) => readFileSync(path, "utf8"), directory = sandbox.directory) {
  const entries = readdirSync(directory, { withFileTypes: true }).filter(({ name }) => name !== "node_modules");
  return Object.assign(
    {},
    ...entries.map((entry) => {
      const path = join(directory, entry.name);
      return entry.isDirectory() ? filesOf(sandbox, read, path) : { [relative(sandbox.directory, path)]: read(path) };
    }),
  );
}

const timesOf = (sandbox) => filesOf(sandbox, (path) => statSync(path).mtimeMs);

const TIMING = /\d\d?:\d\d:\d\d\s[AP]M|newest input '.*?'/g;
const NOTE = / ?\/\* derive-fmt: .*? \*\//g;

class Twins {
  /** `compiled` matches the outputs that may differ: the JavaScript of files with uses, and its maps. */
  constructor(files, compiled, prepare) {
    [this.theirs, this.ours] = [new Sandbox(files), new Sandbox(files)];
    this.compiled = compiled;
    this.each(prepare);
  }

  each(action) {
    [this.theirs, this.ours].forEach((sandbox) => action(sandbox));
    return this;
  }

  write(files) {
    return this.each((sandbox) => sandbox.write(files));
  }

  /** With what must differ taken out: the directory, what depends on the clock, and the promised change. */
  observe(sandbox, ...command) {
    const neutral = (text) => text.replaceAll(basename(sandbox.directory), "").replace(TIMING, "");
    const { status, stdout, stderr } = sandbox.run(...command);
    const files = Object.entries(filesOf(sandbox)).map(([name, text]) => [
      name,
      this.compiled.test(name) ? text.startsWith("\uFEFF") : neutral(text).replace(NOTE, ""),
    ]);
    return { status, stdout: neutral(stdout), stderr: neutral(stderr), files: Object.fromEntries(files) };
  }

  /** Runs both, expects the same, and gives what was observed. */
  expectSame(...args) {
    const ours = this.observe(this.ours, "derive-fmt", "tsc", ...args);
    expect(ours).toEqual(this.observe(this.theirs, "tsc", ...args));
    return ours;
  }
}

module.exports = { filesOf, timesOf, Twins };
