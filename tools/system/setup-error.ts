import { PACKAGE } from "../../transformer/typescript.js";

/** Something that the user must set up. It is shown as one line, without a stack. */
export class SetupError extends Error {
  constructor(message: string) {
    super(`${PACKAGE}: ${message}`);
    this.stack = this.message;
  }
}

/** Peers are optional, so they are loaded when they are needed. */
export function loadPeer(peer: "unplugin"): unknown {
  try {
    require.resolve(peer);
  } catch {
    throw new SetupError(`${peer} is not installed; run \`npm install --save-dev ${peer}\``);
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(peer);
}
