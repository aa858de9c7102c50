// A user's project, in a directory outside the checkout.

const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { delimiter, dirname, join } = require("node:path");
const { bin } = require("../../package.json");

const ROOT = join(__dirname, "../..");
const PLUGIN = { transform: "derive-fmt/transformer", transformProgram: true };
const WAIT_MS = Number(process.env.WAIT_MS ?? 90_000);

/** No tool may call home. */
const QUIET = {
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NG_CLI_ANALYTICS: "false",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  EXPO_NO_TELEMETRY: "1",
  EXPO_OFFLINE: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
  WRANGLER_SEND_METRICS: "false",
};

const sandboxes = [];
afterAll(() => sandboxes.splice(0).forEach((sandbox) => sandbox.dispose()));

class Sandbox {
  children = [];
  /** Where to find tools that are installed elsewhere. The newest versions of many have dropped Node 20. */
  extraPath = process.env.NEWEST ? [join(process.env.DERIVE_FMT_TOOLS, "node-24/bin")] : [];

  constructor(files = {}, parent = tmpdir()) {
    // The space and the accent are there on purpose.
    this.directory = fs.realpathSync(fs.mkdtempSync(join(parent, "derive fmt é-")));
    sandboxes.push(this);
    this.write({ "package.json": { private: true }, ...files });
  }

  /** A project inside the shared install of tools, which has the packed package too. It runs on Node 24. */
  static withTools(files, typescript = "typescript-7") {
    const tools = process.env.DERIVE_FMT_TOOLS;
    const project = new Sandbox(files, tools);
    project.extraPath = [join(tools, "node_modules/.bin"), join(tools, "node-24/bin")];
    return project.linkFrom(join(tools, "node_modules"), join(tools, "node_modules/derive-fmt"), typescript);
  }

  path(name) {
    return join(this.directory, name);
  }

  /** Objects are written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(
        this.path(name),
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
      );
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  remove(name) {
    fs.rmSync(this.path(name), { recursive: true, force: true });
  }

  /** Uses the checkout's build and tools, for tests that need no install. It has "typescript-5" and "typescript-7" too. */
  link(typescript = "typescript") {
    return this.linkFrom(join(ROOT, "node_modules"), ROOT, typescript);
  }

  linkFrom(packages, ours, typescript) {
    fs.mkdirSync(this.path("node_modules/.bin"), { recursive: true });
    fs.symlinkSync(ours, this.path("node_modules/derive-fmt"), "junction");
    fs.symlinkSync(join(packages, typescript), this.path("node_modules/typescript"), "junction");
    fs.symlinkSync(join(packages, typescript, "bin/tsc"), this.path("node_modules/.bin/tsc"));
    fs.symlinkSync(join(packages, "ts-patch/bin/tspc.js"), this.path("node_modules/.bin/tspc"));
    fs.symlinkSync(join(ours, bin["derive-fmt"]), this.path("node_modules/.bin/derive-fmt"));
    return this;
  }

  /** Adds more of the checkout's packages, or whole scopes, after `link`. */
  linkPackages(...names) {
    for (const name of names)
      fs.symlinkSync(join(ROOT, "node_modules", name), this.path(`node_modules/${name}`), "junction");
  }

  /** Installs the packed package beside these. */
  install(...packages) {
    if (!process.env.DERIVE_FMT_TARBALL) throw new Error("nothing is packed; run `npm run test:toolchains`");
    this.succeed(
      "npm",
      "install",
      "--no-audit",
      "--no-fund",
      "--strict-peer-deps",
      process.env.DERIVE_FMT_TARBALL,
      ...packages,
    );
    return this;
  }

  options(env) {
    // Nothing of the test run's own npm or Jest may reach the user's tools.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(JEST_|NODE_ENV$|FORCE_COLOR$|NO_COLOR$|npm_(package|lifecycle|config_local))/.test(name),
    );
    const outside = process.env.PATH.split(delimiter).filter((entry) => !entry.startsWith(ROOT));
    const PATH = [this.path("node_modules/.bin"), ...this.extraPath, ...outside].join(delimiter);
    return { cwd: this.directory, env: { ...Object.fromEntries(inherited), PATH, ...QUIET, ...env } };
  }

  run(command, ...args) {
    const env = typeof args.at(-1) === "object" ? args.pop() : {};
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      ...this.options(env),
      encoding: "utf8",
      timeout: 600_000,
      maxBuffer: 2 ** 28,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  /** The checkout's own Jest, for a project that has only been linked. */
  runJest(...args) {
    return this.run("node", join(ROOT, "node_modules/jest/bin/jest.js"), "--ci", "--runInBand", ...args);
  }

  /** Gives the standard output of a command that must not fail. */
  succeed(...command) {
    const { status, stdout, output } = this.run(...command);
    if (status !== 0) throw new Error(`\`${command.join(" ")}\` exited with ${status}:\n${output}`);
    return stdout;
  }

  /** Starts a command that keeps running. `next(pattern)` gives its output from the last match up to this one. */
  start(command, ...args) {
    const child = spawn(command, args, { ...this.options(), detached: true });
    this.children.push(child);
    let unread = "";
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding("utf8").on("data", (text) => (unread += text));
    const next = async (pattern) => {
      const match = await until(
        () => pattern.exec(unread),
        () => `${pattern} in:\n${unread}`,
      );
      const text = unread.slice(0, match.index + match[0].length);
      unread = unread.slice(text.length);
      return text;
    };
    return { pid: child.pid, next, send: (text) => child.stdin.write(text), stop: () => stop(child) };
  }

  isAlive(pid) {
    return /^[^Z]/.test(this.run("ps", "-o", "stat=", "-p", `${pid}`).stdout);
  }

  /** The process of TypeScript 7's API, which this one has started. */
  compilerOf(pid) {
    return Number(this.succeed("pgrep", "-P", `${pid}`, "--full", "tsc --api"));
  }

  dispose() {
    this.children.forEach(stop);
    fs.rmSync(this.directory, { recursive: true, force: true, maxRetries: 5 });
  }
}

function stop(child) {
  if (child.exitCode === null && child.signalCode === null && !child.isStopped) process.kill(-child.pid, "SIGKILL");
  child.isStopped = true;
}

/** Polls until `look` gives something. */
async function until(look, describe = () => look.toString()) {
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline;) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`gave up waiting for ${describe()}`);
}

function tsconfig(options = {}, rest = {}) {
  const compilerOptions = {
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    strict: true,
    skipLibCheck: true,
    types: [],
    rootDir: "src",
    outDir: "out",
    plugins: [PLUGIN],
  };
  return { compilerOptions: { ...compilerOptions, ...options }, include: ["src"], ...rest };
}

function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

module.exports = { inFolder, PLUGIN, ROOT, Sandbox, tsconfig, until };
