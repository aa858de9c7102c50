// Loggers that collect their lines.

const { pino } = require("derive-fmt/pino");
const { createLogger } = require("derive-fmt/winston");
const winston = require("winston");

function pinoLines(use, options, create = pino) {
  const lines = [];
  use(create({ base: null, timestamp: false, ...options }, { write: (line) => lines.push(line) }));
  return lines.join("");
}

function winstonLines(use, options, create = createLogger) {
  const lines = [];
  const log = (info, done) => (lines.push(`${info[Symbol.for("message")]}\n`), done());
  use(create({ ...options, transports: [new winston.Transport({ log })] }));
  return lines.join("");
}

module.exports = { pinoLines, winstonLines };
