// One log call, with a derived record and a few plain fields, up to the finished line. Nothing is written anywhere.

import assert from "node:assert/strict";
import { Debug, derive } from "derive-fmt";
import { pino } from "derive-fmt/pino";
import { createLogger } from "derive-fmt/winston";
import stockPino from "pino";
import winston from "winston";
import { Account, Address } from "./dist/compiled.js";
import { orderFields } from "./inputs.mjs";
import { race } from "./race.mjs";

const inputs = orderFields.map(([[id, name, email, total, tags], address], index) => ({
  account: new Account(id, name, email, tags, new Address(...address)),
  requestId: `req-${index}`,
  status: 200 + (id % 5),
  elapsed: total,
}));

function throughPino(create, options) {
  let last;
  const logger = create(options, { write: (line) => (last = line) });
  return (fields) => (logger.info(fields, "logged in"), last);
}

function throughWinston(create) {
  let last;
  const log = (info, done) => ((last = info[Symbol.for("message")]), done());
  const logger = create({ transports: [new winston.Transport({ log })] });
  return (fields) => (logger.info("logged in", fields), last);
}

const LOGGERS = {
  pino: {
    ours: throughPino(pino, {}),
    "pino with one `redact` path": throughPino(stockPino, { redact: ["account.password"] }),
    'pino with `redact: ["*.password", "*.*.password"]`': throughPino(stockPino, {
      redact: ["*.password", "*.*.password"],
    }),
  },
  winston: { ours: throughWinston(createLogger), "stock winston": throughWinston(winston.createLogger) },
};

export async function* measureLoggers() {
  // A winston logger only starts to flow once the current tick is over.
  await new Promise(setImmediate);
  for (const [name, contenders] of Object.entries(LOGGERS)) {
    assert.match(contenders.ours(inputs[0]), /"password":"<redacted>".*"req-0"/);
    const { ours, ...others } = await race(inputs, contenders);
    for (const [peer, { nanoseconds, ratio }] of Object.entries(others)) {
      yield { name, peer, ours: ours.nanoseconds, theirs: nanoseconds, ratio };
    }
  }
}

class Row {
  constructor(id) {
    this.id = id;
    this.password = `password ${id}`;
  }
  toJSON() {
    return { ...this };
  }
}
derive(Debug, { redact: ["password"] })(Row);
const Failure = derive(Debug, { redact: ["message"] })(class Failure extends Error {});

const CROWDS = {
  "redacted instances with `toJSON`": (id) => new Row(id),
  "errors with hidden messages": (id) => Object.assign(new Failure(`query ${id} failed`), { table: `table ${id}` }),
};

/** The time for 20,000 objects in one line, over that for 2,000. */
export async function* measureLoggerGrowth() {
  for (const [name, make] of Object.entries(CROWDS)) {
    for (const [logger, { ours }] of Object.entries(LOGGERS)) {
      const [small, large] = [2000, 20_000].map((length) => {
        const crowd = Array.from({ length }, (_, id) => make(id));
        return () => ours({ crowd });
      });
      yield { name: `${name}, in ${logger}`, ratio: (await race([undefined], { small, large }, 7)).large.ratio };
    }
  }
}
