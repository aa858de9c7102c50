// Makes our `pino` function from the stock one, and refuses a version that the guard does not fit.

import type * as Pino from "pino";
import { isAtLeast, loadPeer } from "../peer.js";
import { createGuardedLogger, SYMBOLS, type Symbols } from "./guard-logger.js";

export type Stock = typeof Pino.pino;

function isUsable(stock: Stock): boolean {
  // Only pino's build for browsers has no destinations. It hands objects to the console, and makes no line to check.
  if (stock.destination === undefined && stock.levels !== undefined && stock.version === undefined) {
    throw new Error(
      'derive-fmt: pino\'s browser build cannot be guarded; import "pino" there, and log `toPlain(value)`',
    );
  }
  // Before 9.14, pino's own `redact` changes objects in place, which a checked copy's `toJSON` would not see.
  return isAtLeast(stock.version, 9, 14) && SYMBOLS.every((name) => name in stock.symbols);
}

/**
 * Whether an unknown version still makes its lines in the method that we guard. It is tried on a view of the logger
 * that has no stream, no hooks and no mixin, so that nothing is logged, and nobody who listens to pino hears of it.
 */
function makesLinesAsKnown(logger: Pino.Logger, symbols: Symbols): boolean {
  let isReached = false;
  const view = Object.create(logger, {
    [symbols.asJsonSym]: { value: () => ((isReached = true), "") },
    [symbols.streamSym]: { value: { write() {} } },
    [symbols.timeSym]: { value: () => "" },
    [symbols.hooksSym]: { value: {} },
    [symbols.mixinSym]: { value: undefined },
  }) as Record<symbol, ((fields: object, message: string, level: number) => void) | undefined>;
  view[symbols.writeSym]?.({}, "", 30);
  return isReached;
}

/** As pino tells its first argument from options. */
function isDestination(first: unknown): boolean {
  const { writable, _writableState } = Object(first) as { writable?: unknown; _writableState?: unknown };
  return typeof first === "string" || Boolean(writable ?? _writableState) || first?.constructor?.name === "SonicBoom";
}

export function adapt(load: () => Stock): Stock {
  const peer = loadPeer("pino", "9.14 and 10", load);
  function pino(first?: unknown, second?: unknown): Pino.Logger {
    const stock = peer.need();
    if (!isUsable(stock)) throw peer.unusable();
    const [options = {}, stream] = isDestination(first) ? [{}, first] : [first, second];
    const logger = createGuardedLogger(stock, options as Pino.LoggerOptions, stream as Pino.DestinationStream);
    if (!makesLinesAsKnown(logger, stock.symbols)) throw peer.unusable();
    return logger;
  }
  return Object.assign(pino, peer.module, { pino, default: pino });
}
