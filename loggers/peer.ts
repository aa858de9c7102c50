// Each logger is an optional peer. Importing our adapter never fails; making a logger says what to install.

export interface Peer<Module> {
  /** Undefined if it could not be loaded. */
  readonly module: Module | undefined;
  /** The module. It throws if that is missing. */
  need(): Module;
  /** For where the module is not as the adapter needs it. */
  unusable(): Error;
}

/** `load` has the `require`, with the name written out, so that bundlers follow it. */
export function loadPeer<Module>(name: string, versions: string, load: () => Module): Peer<Module> {
  let module: Module | undefined;
  let failure: unknown;
  try {
    module = load();
  } catch (error) {
    failure = error;
  }
  const advice = `run \`npm install ${name}@${versions.split(" ").at(-1)!}\``;
  return {
    module,
    need() {
      if (module !== undefined) return module;
      const { code, message } = failure as NodeJS.ErrnoException;
      const isMissing = code === "MODULE_NOT_FOUND" && message.includes(`'${name}'`);
      const cause = isMissing ? "is not installed" : `could not be loaded (${message.split("\n")[0]!})`;
      const remedy = message.startsWith("Dynamic require") ? 'add "module" to the bundler\'s conditions' : advice;
      throw new Error(`derive-fmt: ${name} ${cause}; ${remedy}`, { cause: failure });
    },
    unusable: () => new Error(`derive-fmt: this ${name} cannot be made to keep secrets, as ${versions} can; ${advice}`),
  };
}

/** Whether a version is the given one or later. */
export function isAtLeast(version: unknown, major: number, minor = 0): boolean {
  const [ownMajor = 0, ownMinor = 0] = String(version).split(".").map(Number);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}
