// Makes our `createLogger` from the stock one, and refuses a version that the guard does not fit.

import type * as Winston from "winston";
import { isAtLeast, loadPeer } from "../peer.js";
import { guardLogger } from "./guard-logger.js";
import { teachFormats } from "./text-formats.js";

export function adapt(load: () => typeof Winston): typeof Winston.createLogger {
  const peer = loadPeer("winston", "3.3 and any later 3", load);
  return (options) => {
    const stock = peer.need();
    if (!isAtLeast(stock.version, 3, 3) || isAtLeast(stock.version, 4)) throw peer.unusable();
    teachFormats(stock.format);
    return guardLogger(stock.createLogger(options));
  };
}
