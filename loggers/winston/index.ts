// `derive-fmt/winston`: winston's `createLogger`, with a guard in each logger that it makes.

import { Writable } from "node:stream";
import type * as Winston from "winston";
import { isAtLeast, loadPeer, passesTrial } from "../peer.js";
import { guardLogger } from "./guard-logger.js";
import { teachTextFormats } from "./text-formats.js";

// eslint-disable-next-line @typescript-eslint/no-require-imports
const peer = loadPeer("winston", "3.3 and any later 3", () => require("winston") as typeof Winston);

function isUsable(stock: typeof Winston): boolean {
  if (!isAtLeast(stock.version, 3, 3)) return false;
  return passesTrial(1, (data) => {
    teachTextFormats(stock.format);
    const lines: string[] = [];
    const stream = new Writable({ write: (line, _encoding, done) => (lines.push(String(line)), done()) });
    const transport = new stock.transports.Stream({ stream, format: stock.format.simple() });
    guardLogger(stock.createLogger({ transports: [transport] }))
      .child(data)
      .info("trial");
    return lines;
  });
}

export const createLogger: typeof Winston.createLogger = (options) =>
  guardLogger(peer.need(isUsable).createLogger(options));
