import { PACKAGE } from "../typescript.js";

/** Something that the user must set up. It is shown as one line, without a stack. */
export class SetupError extends Error {
  constructor(message: string) {
    super(`${PACKAGE}: ${message}`);
    this.stack = this.message;
  }
}

type Peer = "ts-morph" | "unplugin";

function isInstalled(peer: Peer): boolean {
  try {
    return Boolean(require.resolve(peer));
  } catch {
    return false;
  }
}

/** Says in one message how to install all that is missing. */
export function requirePeers(...peers: Peer[]): void {
  const missing = peers.filter((peer) => !isInstalled(peer));
  if (missing.length === 0) return;
  const verb = missing.length === 1 ? "is" : "are";
  throw new SetupError(
    `${missing.join(" and ")} ${verb} not installed; run \`npm install --save-dev ${missing.join(" ")}\``,
  );
}

/** Peers are optional, so they are loaded when they are needed. */
export function loadPeer(peer: Peer): unknown {
  requirePeers(peer);
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(peer);
}
