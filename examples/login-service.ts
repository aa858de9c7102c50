// A Fastify service that logs a login. Only the import of pino is ours: the password and the cookie stay out of the log.

import { Debug, debug, derive } from "derive-fmt";
import { pino } from "derive-fmt/pino";
import { fastify } from "fastify";

@derive(Debug)
class Login {
  user = "";
  @debug.redact password = "";
}

// These options only make the output the same on each run.
const logger = pino({ base: null, timestamp: false, redact: { paths: ["responseTime"], remove: true } });
const app = fastify({ loggerInstance: logger });

app.post("/login", (request) => {
  const login = Object.assign(new Login(), request.body);
  request.log.info({ login, headers: request.headers }, "logging in");
  return { welcome: login.user };
});

await app.inject({
  method: "POST",
  url: "/login",
  headers: { cookie: "session=1f3a" },
  body: { user: "ann", password: "hunter2" },
});
await app.close();
