// `derive-fmt/pino`: pino, with a guard in each logger that it makes.

import type * as Pino from "pino";
import { isAtLeast, loadPeer, passesTrial } from "../peer.js";
import { createGuardedLogger, SYMBOLS } from "./guard-logger.js";

type Stock = typeof Pino.pino;

// eslint-disable-next-line @typescript-eslint/no-require-imports
const peer = loadPeer("pino", "9.14 and 10", () => require("pino") as Stock);

function isUsable(stock: Stock): boolean {
  // Only pino's build for browsers has no destinations. It hands objects to the console, and makes no line to check.
  if (stock.destination === undefined && stock.levels !== undefined && stock.version === undefined) {
    throw new Error(
      'derive-fmt: pino\'s browser build cannot be guarded; import "pino" there, and log `toPlain(value)`',
    );
  }
  // Before 9.14, pino's own `redact` changes objects in place, which a checked copy's `toJSON` would not see.
  if (!isAtLeast(stock.version, 9, 14) || !SYMBOLS.every((name) => name in stock.symbols)) return false;
  return passesTrial(4, (data) => {
    const lines: string[] = [];
    const create = (base: object | null): Pino.Logger =>
      createGuardedLogger(stock, { base }, { write: (line) => lines.push(line) });
    create(data).info("base");
    create(null).child(data).info("child");
    create(null).info(data);
    create(null).info("%j", data);
    return lines;
  });
}

/** As pino tells its first argument from options. */
function isDestination(first: unknown): boolean {
  const { writable, _writableState } = Object(first) as { writable?: unknown; _writableState?: unknown };
  return typeof first === "string" || Boolean(writable ?? _writableState) || first?.constructor?.name === "SonicBoom";
}

function pino(first?: unknown, second?: unknown): Pino.Logger {
  const [options = {}, stream] = isDestination(first) ? [{}, first] : [first, second];
  return createGuardedLogger(peer.need(isUsable), options as Pino.LoggerOptions, stream as Pino.DestinationStream);
}

export = Object.assign(pino, peer.module, { pino, default: pino });
