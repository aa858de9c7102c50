// Each logger is an optional peer. Importing our adapter never fails; making a logger says what to install.

export interface Peer<Module> {
  /** Undefined if it could not be loaded. */
  readonly module: Module | undefined;
  /** The module. It throws if that is missing, or is not as the adapter needs it. */
  need(isUsable: (module: Module) => boolean): Module;
}

/** `load` has the `require`, with the name written out, so that bundlers follow it. */
export function loadPeer<Module>(name: string, versions: string, load: () => Module): Peer<Module> {
  let module: Module | undefined;
  let failure: unknown;
  let isChecked = false;
  try {
    module = load();
  } catch (error) {
    failure = error;
  }
  const advice = `run \`npm install ${name}@${versions.split(" ").at(-1)!}\``;
  return {
    module,
    need(isUsable) {
      if (module === undefined) {
        const { code, message } = failure as NodeJS.ErrnoException;
        const isMissing = code === "MODULE_NOT_FOUND" && message.includes(`'${name}'`);
        const cause = isMissing ? "is not installed" : `could not be loaded (${message.split("\n")[0]!})`;
        throw new Error(`derive-fmt: ${name} ${cause}; ${advice}`, { cause: failure });
      }
      isChecked ||= isUsable(module);
      if (isChecked) return module;
      throw new Error(`derive-fmt: this ${name} cannot be made to keep secrets, as ${versions} can; ${advice}`);
    },
  };
}

/** Whether a version is the given one or later. */
export function isAtLeast(version: unknown, major: number, minor = 0): boolean {
  const [ownMajor = 0, ownMinor = 0] = String(version).split(".").map(Number);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

const TRIAL_SECRET = "trial-secret";

/**
 * Logs a secret through a logger of our own, to see that an unknown version still takes the paths that we guard.
 * `log` gives the lines that it wrote.
 */
export function passesTrial(lineCount: number, log: (data: object) => readonly string[]): boolean {
  try {
    const lines = log({ headers: { cookie: TRIAL_SECRET } });
    return lines.length === lineCount && lines.every((line) => line.includes("cookie") && !line.includes(TRIAL_SECRET));
  } catch {
    return false;
  }
}
